import { knownCases, marriageOf, pairsOfMarriage } from '@stablemate/testing';
import { expect, test } from 'vitest';
import { folderWith } from './run';

test.each(knownCases)('solve --trace gives every swap of $name', ({ bimatrix, majumdarGunarto }) => {
  const { json } = folderWith({
    'market.txt': bimatrix.map((row) => row.replace(/\S+/g, '($&)')).join('\n'),
    'start.json': pairsOfMarriage(majumdarGunarto.given?.start ?? []),
  });
  for (const [kind, expected] of Object.entries(majumdarGunarto)) {
    const flag = kind === 'given' ? '--from start.json' : `--side ${kind}`;
    const { trace, stats, stable, ...result } = json(`solve market.txt --trace ${flag}`);
    const swaps = trace.filter(({ type }) => type === 'swap').map(({ left, right }) => `${left} ${right}`);
    expect([swaps, stats.outcome, stable]).toEqual([expected.swaps, expected.outcome, true]);
    if (expected.result) expect(marriageOf(result)).toEqual(expected.result);
  }
});

test('a small trace is drawn, a large one has a line a step, and neither spoils CSV', () => {
  const { run } = folderWith();
  expect(run('solve paper/example-4-1.txt --trace').stdout).toContain(
    'M(0)  b1   b2   b3  (b4)\n      g3   g2  [g1]  g4',
  );
  const large = run('solve - --trace', run('generate --size 20').stdout).stdout;
  expect(large).toMatch(/^Swap 1: b\d+ joins/m);
  expect(large).not.toContain('M(0)');
  const { stdout, stderr } = run('solve paper/example-4-1.txt --trace --format csv');
  expect(stdout.trim().split('\n')).toHaveLength(5);
  expect(stderr).toContain('M(9)');
});

test('without the finish, a cycle is not called stable', () => {
  const { status, stdout, stderr } = folderWith().run(
    'solve paper/cycle-from-greedy-start.txt --no-finish --format json',
  );
  expect(JSON.parse(stdout)).toMatchObject({ stable: false, stats: { outcome: 'cycle', finishSteps: 0 } });
  expect([status, stderr.includes('NOT STABLE')]).toEqual([1, true]);
});

test('verify names the blocking pairs, and the lemmas that show them', () => {
  const line = 'verify paper/example-5-1.txt --matching paper/example-5-1-start.csv --lemmas --format json';
  const { status, stdout } = folderWith().run(line);
  const { valid, stable, blockingPairs, lemmas } = JSON.parse(stdout);
  expect([status, valid, stable]).toEqual([1, true, false]);
  expect(blockingPairs).toEqual(['g3', 'g1'].map((right) => ({ left: 'b2', right })));
  expect(lemmas).toContainEqual(expect.objectContaining({ id: 'Corollary 2.5', status: 'fails' }));
});

test('list counts, limits and numbers the stable matchings', () => {
  const { json, run } = folderWith();
  const { count, complete, matchings } = json('list paper/knuth-4.txt');
  expect([count, complete, new Set(matchings.map((matching) => `${marriageOf(matching)}`)).size]).toEqual([
    '10',
    true,
    10,
  ]);
  expect(run('list paper/knuth-4.txt --count').stdout).toBe('10\n');
  expect(run('list paper/knuth-4.txt --limit 2 --format csv').stdout.match(/^\w+/gm).join(' ')).toBe(
    'matching 1 1 1 1 2 2 2 2',
  );
});

test('compare gives a row for each run, or for each size', () => {
  const { json, run, read } = folderWith();
  expect(json('compare paper/p4-2.txt').runs.map(({ result }) => result)).toEqual(['A', 'B', 'A', 'C']);
  expect(json('compare --random 4,6 --trials 3').rows).toMatchObject(
    [4, 6].map((size) => ({ size, trials: 3 })),
  );
  run('compare --random 4,6 --trials 3 --output figure.svg');
  expect(read('figure.svg').match(/<circle/g)).toHaveLength(4);
});

test.each(['json', 'bimatrix', 'glasgow'])('solve reads the %s that generate writes', (format) => {
  const { run } = folderWith();
  const market = run(`generate --size 6 --seed 3 --format ${format}`).stdout;
  expect(JSON.parse(run('solve - --format json', market).stdout).pairs).toHaveLength(6);
  expect(run(`generate --size 6 --seed 4 --format ${format}`).stdout).not.toBe(market);
});
