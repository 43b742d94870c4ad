import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const COMMAND = fileURLToPath(new URL('../dist/main.js', import.meta.url));
export const EXAMPLE = 'students.csv projects.csv';

/** A folder with the examples and the given files, in which to run the built command. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'stablemate-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(fileURLToPath(new URL('../../../examples', import.meta.url)), cwd, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  const run = (line, input = '') =>
    spawnSync(process.execPath, [COMMAND, ...line.split(' ')], { cwd, input, encoding: 'utf8' });
  return {
    cwd,
    run,
    json: (line) => JSON.parse(run(`${line} --format json`).stdout),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}
