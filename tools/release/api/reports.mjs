// `npm run api` rewrites packages/*/api/*.api.md, one report for each entry point. With --check it only compares.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const isCheck = process.argv.includes('--check');

// The extractor's own check would also ask for a comment on every field.
const UNDOCUMENTED_EXPORT = /^\/\/ @public \(undocumented\)\n(export .*)/gm;

/**
 * @param {string} folder
 * @param {string} declarations
 * @returns {ExtractorConfig}
 */
function configOf(folder, declarations) {
  const entryPoint = join(folder, declarations);
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entryPoint,
      compiler: { overrideTsconfig: { extends: './tsconfig.json', files: [entryPoint], include: [] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: basename(declarations, '.d.ts'),
        reportFolder: join(folder, 'api'),
        reportTempFolder: join(import.meta.dirname, 'node_modules', '.reports', basename(folder)),
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
}

/**
 * @param {string} folder
 * @param {string} declarations
 * @returns {string[]}
 */
function faultsOf(folder, declarations) {
  const config = configOf(folder, declarations);
  const { errorCount, apiReportChanged } = Extractor.invoke(config, {
    localBuild: !isCheck,
    printApiReportDiff: isCheck,
    messageCallback(message) {
      message.handled = message.logLevel !== 'error' && message.messageId !== 'console-api-report-diff';
    },
  });
  const report = readFileSync(config.reportTempFilePath, 'utf8');
  const faults = [...report.matchAll(UNDOCUMENTED_EXPORT)].map(([, line]) => `no doc comment on ${line}`);
  if (errorCount > 0) faults.push('the declarations have errors');
  if (isCheck && apiReportChanged) faults.push('the code and the report differ; run `npm run api`');
  return faults;
}

for (const name of readdirSync('packages').filter((name) => !name.startsWith('.'))) {
  const folder = resolve('packages', name);
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  mkdirSync(join(folder, 'api'), { recursive: true });
  for (const [subpath, { types }] of Object.entries(exports)) {
    const faults = faultsOf(folder, types);
    for (const line of faults.length > 0 ? faults : ['ok'])
      console.log(`${name}${subpath.slice(1)}: ${line}`);
    if (faults.length > 0) process.exitCode = 1;
  }
}
