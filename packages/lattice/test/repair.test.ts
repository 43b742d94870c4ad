import { editMarket } from '@stablemate/core';
import {
  allStableMatchings,
  anyPairs,
  indexPairs,
  isStable,
  keyOf,
  namedPairs,
  smallMarkets,
} from '@stablemate/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createMarket, repair } from '../src';
import { inputs, keyOfMatching, range, stableByBruteForce } from './markets';

const withAnyPairs = inputs.chain((input) => fc.tuple(fc.constant(input), fc.noBias(anyPairs(input))));
const names = ({ pairs }) => pairs.map(({ left, right }) => `${left} ${right}`);

it('is judged by a brute force that agrees with the plain one', () => {
  for (const input of fc.sample(smallMarkets(), 100)) {
    expect(stableByBruteForce(input).map(keyOf).sort()).toEqual(allStableMatchings(input).map(keyOf).sort());
  }
});

it('is stable from any pairs, and without ties keeps as many as can be kept', () => {
  fc.assert(
    fc.property(withAnyPairs, fc.nat(), ([input, from], seed) => {
      const market = createMarket(input);
      const { matching, stats } = repair(market, [...from, ['gone', '0'], ['0', 'gone']], { seed });
      const keptBy = (pairs) => pairs.filter(([l, r]) => from.some(([a, b]) => +a === l && +b === r)).length;
      expect(isStable(input, indexPairs(matching))).toBe(true);
      expect(stats.kept).toBe(keptBy(indexPairs(matching)));
      if (!market.hasTies) expect(stats.kept).toBe(Math.max(...stableByBruteForce(input).map(keptBy)));
    }),
  );
});

it('returns every stable matching untouched, whatever the seed', () => {
  fc.assert(
    fc.property(inputs, fc.nat(), (input, seed) => {
      const market = createMarket(input);
      for (const pairs of stableByBruteForce(input)) {
        expect(keyOfMatching(repair(market, namedPairs(pairs), { seed }).matching)).toBe(keyOf(pairs));
      }
    }),
  );
});

it('sends a displaced agent to a free place before an equally good one that is taken', () => {
  const market = createMarket({
    left: { ana: ['closed', ['taken', 'free']], ben: ['taken', 'free'] },
    right: { closed: ['ana'], taken: ['ana', 'ben'], free: ['ana', 'ben'] },
    capacities: { right: { closed: 0 } },
  });
  const from = Object.entries({ ana: 'closed', ben: 'taken' });
  for (const seed of range(20)) {
    expect(names(repair(market, from, { seed }).matching)).toEqual(['ana free', 'ben taken']);
  }
});

it.each([
  ['is unplaced', {}],
  ['lost a place that closed', { ben: 'closed' }],
  ['lost a place that no longer lists them', { ben: 'unwilling' }],
])('gives a vacancy, within a tie, to somebody who %s', (_, more) => {
  const market = createMarket({
    left: { ana: ['vacant', 'second'], ben: ['closed', 'unwilling', 'vacant'] },
    right: { vacant: [['ana', 'ben']], second: ['ana'], closed: ['ben'], unwilling: [] },
    capacities: { right: { closed: 0 } },
  });
  const from = Object.entries({ gone: 'vacant', ana: 'second', ...more });
  for (const seed of range(20)) {
    expect(names(repair(market, from, { seed }).matching)).toEqual(['ana second', 'ben vacant']);
  }
});

it('honours pins and forbidden pairs over the earlier matching', () => {
  const indifferent = range(4).map(() => [range(4)]);
  const market = createMarket({ left: indifferent, right: indifferent });
  const { matching: from } = repair(market, namedPairs(range(4).map((agent) => [agent, agent])));
  const edited = editMarket(market, { pin: [['0', '1']], forbid: [['1', '0']] });
  const { matching, stats } = repair(edited, from);
  expect(names(matching)).toEqual(['0 1', '2 2', '3 3']);
  expect(stats.kept).toBe(2);
  expect(matching.market).toBe(edited);
});

it('keeps a pair that the plain lottery can keep, though favouring partners loses it', () => {
  const market = createMarket({
    left: { a: ['y', 'x', ['w', 'z']], b: ['x', ['z', 'y', 'w']], c: ['z', 'w', 'x', 'y'] },
    right: { w: ['a', 'c', 'b'], x: ['a', 'b', 'c'], y: ['b', 'a', 'c'], z: ['c', 'a', 'b'] },
  });
  expect(repair(market, Object.entries({ a: 'x', b: 'w', c: 'y' }), { seed: 3 }).stats.kept).toBe(1);
});
