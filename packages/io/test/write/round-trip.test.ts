import { createMarket, createMatching, randomMarket } from '@stablemate/core';
import { smallMarkets } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  matchingTable,
  readPairs,
  terminalSafe,
  writeCsv,
  writeMarket,
  writeTextTable,
  writeWorkbook,
} from '../../src';
import { file, read } from '../files';
import { withAnyNames } from '../names';

/** The order inside a tie means nothing. */
const contents = (market) =>
  [market.left, market.right].map(({ names, capacities, offsets, choices, ranks }) =>
    names.map((name, agent) => {
      const list = [...choices.subarray(offsets[agent], offsets[agent + 1])];
      const ranked = list.map(
        (choice, place) => `${choice} at ${ranks?.[offsets[agent] + place] ?? place + 1}`,
      );
      return [name, capacities[agent], ranked.sort()];
    }),
  );

const named = (input, left, right, capacities) =>
  createMarket({
    ...input,
    capacities,
    names: {
      left: input.left.map((_, agent) => left + (agent + 1)),
      right: input.right.map((_, agent) => right + (agent + 1)),
    },
  });

it.each([
  ['json', withAnyNames(smallMarkets())],
  [
    'bimatrix',
    smallMarkets()
      .filter(({ left, right }) => left.length * right.length > 0)
      .map((input) => named(input, 'b', 'g')),
  ],
  ['glasgow', smallMarkets().map((input) => named(input, '', '', { right: input.capacities.right }))],
])('reads back any market written as %s', async (form, markets) => {
  await fc.assert(
    fc.asyncProperty(markets, async (market) => {
      expect(contents((await read([writeMarket(market, form)])).market)).toEqual(contents(market));
    }),
    { numRuns: 300 },
  );
});

it("numbers the paper's names in Glasgow text, and refuses what a form cannot hold", () => {
  expect(writeMarket(randomMarket({ size: 1 }), 'glasgow')).toBe('1 1\n1 1\n1 1\n');
  const market = createMarket({ left: { Ana: [] }, right: { Art: [] } });
  expect(() => writeMarket(market, 'glasgow')).toThrow(/names.*JSON/);
  expect(() => writeMarket(market, 'bimatrix')).toThrow(/names.*JSON/);
  expect(() => writeMarket(randomMarket({ size: 1, capacities: { right: 2 } }), 'bimatrix')).toThrow(
    /capacities/,
  );
});

const matchings = withAnyNames(smallMarkets()).chain((market) =>
  fc
    .subarray(market.left.names.flatMap((left) => market.right.names.map((right) => [left, right])))
    .map((pairs) => createMatching(market, pairs)),
);

it.each([
  ['CSV', (matching) => writeCsv(matchingTable(matching)), 500],
  ['a text table', (matching) => writeTextTable(matchingTable(matching)), 500],
  ['JSON', (matching) => JSON.stringify(matching), 100],
  [
    'a workbook',
    (matching) =>
      writeWorkbook([
        { name: 'Pairs', table: matchingTable(matching) },
        { name: 'More', table: { columns: ['a'], rows: [[1]] } },
      ]),
    100,
  ],
])('reads back any matching written as %s', async (_, write, numRuns) => {
  await fc.assert(
    fc.asyncProperty(matchings, async (matching) => {
      const { pairs, unplaced } = await readPairs(file(await write(matching)), matching.market);
      expect(pairs).toEqual(matching.pairs.map(({ left, right }) => ({ left, right })));
      expect(unplaced).toEqual(matching.unmatched.left);
    }),
    { numRuns },
  );
});

it('keeps text as text', () => {
  expect(
    writeCsv({
      columns: ['a', 'b'],
      rows: [
        ['=1+1', -1],
        ['\x1b', null],
      ],
    }),
  ).toBe("a,b\n'=1+1,-1\n\\u001b,\n");
  expect(writeCsv({ columns: ['é'], rows: [] })).toBe('\ufeffé\n');
  expect(terminalSafe('a\x1b\x9b\u202e\né')).toBe('a\\u001b\\u009b\\u202e\\u000aé');
});

it('aligns wide characters and numbers', () => {
  expect(
    writeTextTable({
      columns: ['who', 'n'],
      rows: [
        ['山田', 1],
        ['e\u0301', 10],
      ],
    }),
  ).toBe('who    n\n----  --\n山田   1\ne\u0301     10\n');
});
