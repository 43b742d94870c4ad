// The other `npm run` tasks. Each sets up what it needs; further arguments go to its last tool.
import { build, install, run } from './workspace.mjs';

const [task, ...args] = process.argv.slice(2);

/** @type {Record<string, () => void>} */
const TASKS = {
  build: () => build(...args),
  prepare: () => build('stablemate'),
  test() {
    build();
    run(['vitest', 'run', ...args]);
  },
  lint: () => run(['biome', 'check', '--error-on-warnings', ...args]),
  typecheck() {
    run(['tsc', '--project', '.']);
    run(['tsc', '--project', 'apps/demo']);
  },
  demo() {
    build('@stablemate/demo');
    run(['pnpm', '--silent', '--filter', '@stablemate/demo', 'serve', ...args]);
  },
  bench() {
    build('@stablemate/bench', 'stablemate');
    run(['node', 'apps/bench/dist/main.js', ...args]);
  },
};

install();
TASKS[task]();
