import { smallMarkets } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMarket, createMatching } from '../src';
import { breakTies } from '../src/solver';
import { listsOf } from './lists-of';

const NAMES = ['ana', 'ben', 'cy', 'dev', 'eli'];
const oneTie = (names) =>
  createMarket({
    left: new Map(names.map((name) => [name, []])),
    right: { x: [names], y: [names.toReversed()] },
  });
const order = (market, seed, list = 'x', favoured = undefined) =>
  listsOf(breakTies(market, seed, favoured), 'right').get(list)[0];

test('the lottery reorders within ties only', () => {
  const sorted = (lists) => [...lists.values()].map((ties) => ties.map((tie) => tie.toSorted()));
  fc.assert(
    fc.property(smallMarkets(), fc.nat(), fc.constantFrom('left', 'right'), (input, seed, side) => {
      const market = createMarket(input);
      expect(sorted(listsOf(breakTies(market, seed), side))).toEqual(sorted(listsOf(market, side)));
    }),
  );
});

test('all lists share one lottery, and adding, removing or reordering rows redraws nobody', () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(NAMES, { minLength: 1 }), fc.nat(), (some, seed) => {
      const expected = order(oneTie(NAMES), seed).filter((name) => some.includes(name));
      expect(order(oneTie(some), seed, 'y')).toEqual(expected);
    }),
  );
});

test('everybody wins about equally often', () => {
  const market = oneTie(NAMES);
  const winners = Array.from({ length: 5000 }, (_, seed) => order(market, seed)[0]);
  for (const name of NAMES)
    expect(winners.filter((winner) => winner === name).length / 5000).toBeCloseTo(0.2, 1);
});

test('a seed draws the same order in every release', () => {
  expect([0, 1].map((seed) => order(oneTie(NAMES), seed).join(' '))).toMatchInlineSnapshot(`
    [
      "cy dev ben eli ana",
      "ben eli cy dev ana",
    ]
  `);
});

test('a current partner comes first in its tie, and the plain lottery is not disturbed', () => {
  const market = oneTie(NAMES);
  const plain = order(market, 0);
  expect(order(market, 0, 'x', createMatching(market, [[plain[4], 'x']]))).toEqual([
    plain[4],
    ...plain.slice(0, 4),
  ]);
  expect(order(market, 0)).toEqual(plain);
});
