// Sets the workspace up on a machine that has only Node and npm. Plain JavaScript, since it runs before any install.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** A filter that turbo and pnpm both read. */
export const LIBRARIES = './packages/*';

const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** @type {NodeJS.ProcessEnv} */
const env = {
  // Under `npm install --global`, these would send our own install to the global folder too.
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(path|npm_config_(global|prefix|location))$/i.test(name),
    ),
  ),
  PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: '1',
};

/**
 * Runs a command in the root, and ends this process if it fails.
 * @param {string[]} words
 * @param {{ quiet?: boolean }} options `quiet` shows the output only after a failure, and on standard error.
 * @returns {string} The standard output of a quiet run.
 */
export function run([command, ...args], { quiet = false } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    env,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    shell: process.platform === 'win32',
    maxBuffer: Infinity,
  });
  if (status === 0) return String(stdout ?? '');
  if (quiet || error)
    console.error(error?.message ?? `${stdout}${stderr}`, `\n${command} ${args.join(' ')} failed.`);
  process.exit(status ?? 1);
}

/**
 * @param {string} folder The workspace, or a folder of slow-to-install tools that has a lock file of its own.
 * @returns {void}
 */
export function install(folder = '.') {
  // Without a lock file of its own, a later `npm install` would read pnpm's node_modules, and crash.
  const npmLock = join(root, 'package-lock.json');
  if (!existsSync(npmLock)) writeFileSync(npmLock, '{ "lockfileVersion": 3, "packages": { "": {} } }\n');

  const installed = join(root, folder, 'node_modules', '.pnpm', 'lock.yaml');
  if (existsSync(installed) && textOf(installed) === textOf(join(root, folder, 'pnpm-lock.yaml'))) return;
  console.error('Installing the tools. This takes about half a minute, the first time only.');
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false'];
  if (folder !== '.') flags.push('--dir', folder, '--ignore-workspace');
  run(['npx', '--yes', packageManager, 'install', ...flags], { quiet: true });
}

/**
 * @param {string[]} packages The packages to build; all, if none is given.
 * @returns {void}
 */
export function build(...packages) {
  install();
  console.error(`Building ${packages.join(' and ') || 'everything'}.`);
  run(['turbo', 'run', 'build', ...packages.map((name) => `--filter=${name}`)], { quiet: true });
}

/**
 * @param {string} path
 * @returns {string}
 */
function textOf(path) {
  return readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
}
