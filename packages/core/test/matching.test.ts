import { anyPairs, indexPairs, partnersIn, rankOf, smallMarkets } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMarket, createMatching } from '../src';

test('any pairs come with their ranks as submitted, their partners and the unmatched', () => {
  const cases = smallMarkets({ maxSize: 6 }).chain((input) => fc.tuple(fc.constant(input), anyPairs(input)));
  fc.assert(
    fc.property(cases, ([input, given]) => {
      const matching = createMatching(createMarket(input), [...given, ...given]);
      const rank = (...args) => (rankOf(input, ...args) === Infinity ? null : rankOf(input, ...args));
      expect(matching.pairs.map(({ left, right }) => [left, right]).sort()).toEqual(given.toSorted());
      for (const { left, right, leftRank, rightRank } of matching.pairs) {
        expect([leftRank, rightRank]).toEqual([rank('left', +left, +right), rank('right', +right, +left)]);
      }
      for (const side of ['left', 'right']) {
        for (const agent of input[side].keys()) {
          const partners = partnersIn(indexPairs(matching), side, agent).map(String);
          expect(matching.partnersOf(side, String(agent))).toEqual(partners);
          expect(matching.unmatched[side].includes(String(agent))).toBe(partners.length === 0);
        }
      }
    }),
  );
});

test('a matching carries over to another market by name, and survives JSON', () => {
  const first = createMarket({ left: { a: ['x'], b: [] }, right: { x: ['a'] } });
  const second = createMarket({ left: { b: [], a: ['x'] }, right: { x: ['b', 'a'] } });
  const saved = JSON.parse(JSON.stringify(createMatching(first, [['a', 'x']])));
  expect(createMatching(second, saved).pairs).toEqual([{ left: 'a', right: 'x', leftRank: 1, rightRank: 2 }]);
});

test('unknown names and things that are not pairs are refused', () => {
  const market = createMarket({ left: { a: [] }, right: { x: [] } });
  expect(() => createMatching(market, [['a', 'y']])).toThrow('"y" is not an agent on the right');
  expect(() => createMatching(market, [[0, 0]])).toThrow('Give two names');
  expect(() => createMatching(market, { a: 'x' })).toThrow('an array of [left, right]');
});
