// `npm start`: builds the command if need be, and runs it where the user stands.
import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, root } from './workspace.mjs';

const EXAMPLE = ['solve', 'examples/students.csv', 'examples/projects.csv'];
const command = join(root, 'apps/cli/dist/main.js');

/** @returns {boolean} */
function isStale() {
  const builtAt = statSync(command, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const packages = readdirSync(join(root, 'packages')).filter((name) => !name.startsWith('.'));
  const sources = ['apps/cli', ...packages.map((name) => `packages/${name}`)].flatMap((folder) =>
    readdirSync(join(root, folder, 'src'), { encoding: 'utf8', recursive: true }).map((file) =>
      join(folder, 'src', file),
    ),
  );
  return ['pnpm-lock.yaml', 'apps/cli/package.json', ...sources].some(
    (file) => statSync(join(root, file)).mtimeMs > builtAt,
  );
}

if (isStale()) {
  build('stablemate');
  // A build that turbo finds unchanged leaves the file's time as it was.
  utimesSync(command, new Date(), new Date());
}
if (process.argv.length > 2) process.chdir(process.env.INIT_CWD ?? '.');
else {
  console.error(`Running: stablemate ${EXAMPLE.join(' ')}\nFor every command: npm start -- --help\n`);
  process.chdir(root);
  process.argv.push(...EXAMPLE);
}
await import(pathToFileURL(command).href);
