import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { COMMAND, EXAMPLE, folderWith } from './run';

test.each([
  ['solve missing.csv', 'Cannot read missing.csv. There is no such file'],
  ['solve paper', 'It is a folder'],
  ['solve - -', 'named twice'],
  ['solve typo.csv projects.csv', 'Robotcs'],
  ['slove', 'Did you mean solve?'],
  [`solve ${EXAMPLE} --seed 1.5`, 'whole number'],
  [`solve ${EXAMPLE} --capacities -1`, 'whole number'],
  [`solve ${EXAMPLE} --algorithm gs --from allocation.csv`, '--from does not go with gale-shapley'],
  [`solve ${EXAMPLE} --optimize regret --side right`, '--side does not go with --optimize'],
  [`solve ${EXAMPLE} --optimize regret --no-finish`, '--no-finish does not go'],
  [`solve ${EXAMPLE} --optimize weight`, 'needs --weights'],
  [`solve ${EXAMPLE} --effort 2`, 'needs --optimize placed'],
  [`solve ${EXAMPLE} --format xlsx`, 'Add --output'],
  [`solve ${EXAMPLE} --format json --output result.csv`, 'does not go with'],
  [`solve ${EXAMPLE} --output result.pdf`, 'cannot write a .pdf'],
  [`solve ${EXAMPLE} --output nowhere/result.csv`, 'Cannot write nowhere/result.csv'],
  [`solve ${EXAMPLE} --pin pins.csv --forbid pins.csv --output result.csv`, 'both pinned and forbidden'],
  [`explain ${EXAMPLE} --matching allocation.csv --who Jonaz`, 'Jonas'],
  ['explain same.json --matching none.json --who a', '--side'],
  ['compare', '--random'],
  ['compare --random 5 --pin pins.csv', 'does not go with --random'],
  ['generate --size 100000', '--list-length'],
])('%s is refused', (line, words) => {
  const { run, cwd } = folderWith({
    'typo.csv': 'Student,Choice 1\nAna,Robotcs\n',
    'same.json': { left: { a: [] }, right: { a: [] } },
    'none.json': [],
  });
  const before = readdirSync(cwd);
  const { status, stdout, stderr } = run(line);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout, readdirSync(cwd)]).toEqual([2, '', before]);
});

test('an input is never written over, by any of its names, and another file is', () => {
  const { run, read, cwd } = folderWith({ 'old.csv': 'old' });
  linkSync(join(cwd, 'students.csv'), join(cwd, 'alias.csv'));
  for (const name of ['./students.csv', 'alias.csv', 'allocation.csv']) {
    const before = read(name);
    expect(run(`repair ${EXAMPLE} --from allocation.csv --output ${name}`).status).toBe(2);
    expect(read(name)).toBe(before);
  }
  run(`solve ${EXAMPLE} --output old.csv`);
  expect(read('old.csv')).toContain('Ana,Databases,1,6');
});

test('a file over the limit is refused', () => {
  const { run, cwd } = folderWith({ 'huge.csv': '' });
  truncateSync(join(cwd, 'huge.csv'), 257 * 2 ** 20);
  expect(run('solve huge.csv').stderr).toContain('256 MB');
});

test('a closed pipe ends an endless list quietly', async () => {
  const left = Array.from({ length: 120 }, (_, agent) => [`${agent}`, [`${agent}`, `${agent ^ 1}`]]);
  const right = left.map(([name, list]) => [name, list.toReversed()]);
  const { cwd } = folderWith({
    'many.json': { left: Object.fromEntries(left), right: Object.fromEntries(right) },
  });
  const child = spawn(process.execPath, [COMMAND, 'list', 'many.json'], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect(stderr).toContain(String(2n ** 60n));
  expect(status).toBe(0);
});
