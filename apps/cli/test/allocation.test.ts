import { expect, test } from 'vitest';
import { EXAMPLE, folderWith } from './run';

const TIED = { left: { a: [['x', 'y']], b: ['x'] }, right: { x: [['a', 'b']], y: ['a'] } };

test('the result goes to standard output, and a summary to standard error', () => {
  const { status, stdout, stderr } = folderWith().run(`solve ${EXAMPLE}`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Elif +Networks +3 +2$/m);
  for (const words of [
    'students.csv: 10',
    '9 of 10',
    '6 got their first',
    'Jonas',
    'verified stable',
    '--side left',
  ]) {
    expect(stderr).toContain(words);
  }
});

test('a market with one stable matching and no ties gets no tip and no seed', () => {
  expect(folderWith().run('solve paper/example-4-1.txt').stderr).not.toMatch(/Tip|seed/);
});

test('an unlucky lottery reports its seed, and points to the option that places more', () => {
  const { run, json } = folderWith({ 'tied.json': TIED });
  const seed = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].find(
    (seed) => json(`solve tied.json --seed ${seed}`).pairs.length === 1,
  );
  expect(run(`solve tied.json --seed ${seed}`).stderr).toMatch(
    new RegExp(`seed ${seed}.*--optimize placed`, 's'),
  );
  const { stdout, stderr } = run(`solve tied.json --seed ${seed} --optimize placed --format json`);
  expect(JSON.parse(stdout).pairs).toHaveLength(2);
  expect(stderr).toContain('the most possible');
});

test.each(['csv', 'json', 'xlsx', 'txt'])('a result in .%s reads back, whatever the names', (extension) => {
  const names = ['=1+1', 'a, "b"', '007', '__proto__', 'Zoë\u001b[31m'];
  const side = Object.fromEntries(names.map((name) => [name, names]));
  const { run, json } = folderWith({ 'odd.json': { left: side, right: side } });
  const { stdout, stderr } = run(`solve odd.json --output result.${extension}`);
  expect([stdout, stderr.includes('Wrote')]).toEqual(['', true]);
  expect(json(`repair odd.json --from result.${extension}`).changes).toMatchObject({ kept: 5, removed: [] });
});

test('control characters in names reach neither stream raw', () => {
  const name = 'a\u001b]0;x\u0007\u009b';
  const { run } = folderWith({ 'm.json': { left: { [name]: ['x'] }, right: { x: [] } }, 'none.json': [] });
  const lines = [
    'solve m.json --trace',
    'solve m.json --format json',
    `explain m.json --matching none.json --who ${name}`,
  ];
  for (const line of [...lines, `solve ${name}`, `solve m.json --side ${name}`]) {
    const { stdout, stderr } = run(line);
    expect(stdout + stderr).toContain(']0;x');
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]/u);
  }
});

test('repair says who moved, who left and who is new', () => {
  const { changes } = folderWith().json('repair students-late.csv projects-late.csv --from allocation.csv');
  expect(changes).toMatchObject({ kept: 6, departed: { left: ['Greta'], right: [] }, newcomers: ['Kai'] });
  expect(changes.moved).toContainEqual({ name: 'Ben', from: ['Networks'], to: ['Robotics'] });
});

test('pins and forbidden pairs hold, and the pairs that they overrule are named', () => {
  const { run, json } = folderWith({ 'pin.csv': 'Jonas,Robotics\n', 'forbid.csv': 'Chloé,Compilers\n' });
  const edits = '--pin pin.csv --forbid forbid.csv';
  const { pairs, overruled } = json(`solve ${EXAMPLE} ${edits}`);
  expect(pairs).toContainEqual(expect.objectContaining({ left: 'Jonas', right: 'Robotics' }));
  expect(overruled).toContainEqual({ left: 'Chloé', right: 'Compilers' });
  expect(run(`solve ${EXAMPLE} ${edits} --output result.csv`).stderr).toContain('Chloé with Compilers');
  expect(
    [` ${edits}`, ''].map((flags) => run(`verify ${EXAMPLE} --matching result.csv${flags}`).status),
  ).toEqual([0, 1]);
});

test('--optimize finds the least cost, regret and weight', () => {
  const cells = [1, 2, 3].flatMap((b) => [1, 2, 3].map((g) => `b${b},g${g},${b === 1 && g === 1 ? 9 : 1}`));
  const { json } = folderWith({ 'weights.csv': ['left,right,weight', ...cells].join('\n') });
  expect(json('solve paper/knuth-4.txt --optimize egalitarian').stats).toEqual({ cost: 20 });
  expect(json('solve paper/knuth-4.txt --optimize regret').stats).toEqual({ regret: 3 });
  expect(json('solve paper/example-5-1.txt --optimize weight --weights weights.csv').stats).toEqual({
    weight: 3,
  });
});

test('an explanation names other applicants only when asked', () => {
  const { run } = folderWith();
  const line = `explain ${EXAMPLE} --matching allocation.csv --who jonas`;
  expect(run(line).stdout).toContain('Compilers (your 1st choice)');
  expect(run(line).stdout).not.toContain('Greta');
  expect(run(`${line} --reveal-names`).stdout).toContain('Greta');
});
