// Runs in the command's folder after its build: puts the licences of the bundled third-party code beside the bundle.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const METAFILE = 'dist/metafile-esm.json';
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`== ${name} ${version}`, ...texts].join('\n\n');
}

const { outputs } = JSON.parse(readFileSync(METAFILE, 'utf8'));
const sources = Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs));
const folders = new Set(sources.flatMap((source) => source.match(PACKAGE_FOLDER) ?? []));
// read-excel-file holds a copy of saxen's parser. pnpm installs the original beside it.
for (const folder of folders) if (folder.endsWith('/read-excel-file')) folders.add(join(folder, '../saxen'));
const notices = [...folders].map(noticeOf).sort();
writeFileSync(
  'dist/THIRD-PARTY-NOTICES.txt',
  `${['The stablemate command contains code from these packages.', ...notices].join('\n\n')}\n`,
);
rmSync(METAFILE);
