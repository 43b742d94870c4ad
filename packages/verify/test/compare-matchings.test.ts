import { createMarket } from '@stablemate/core';
import { keyOf, knownCase, pairsOfMarriage, partnersIn, rankOf, smallMarkets } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compareMatchings } from '../src';
import { matchingsOf, numbered } from './arbitraries';

it('finds the order of the stable marriages that section 5 of the paper gives', () => {
  const [best, middle] = [
    [4, 3, 1, 2],
    [3, 4, 1, 2],
  ].map(pairsOfMarriage);
  expect(compareMatchings(knownCase('p4-2').market, best, middle)).toEqual({
    same: false,
    left: { preferA: 2, preferB: 0, indifferent: 2 },
    right: { preferA: 0, preferB: 2, indifferent: 2 },
  });
});

it('agrees with a comparison of sorted ranks', () => {
  const cases = smallMarkets().chain((input) =>
    fc.tuple(fc.constant(input), matchingsOf(input), matchingsOf(input)),
  );
  fc.assert(
    fc.property(cases, ([input, a, b]) => {
      // One character a place: a digit for a rank, "e" for an empty place, "u" for an unlisted partner.
      const lot = (pairs, side, agent) =>
        partnersIn(numbered(pairs), side, agent)
          .map((partner) => String(rankOf(input, side, agent, partner)).replace('Infinity', 'u'))
          .sort()
          .join('')
          .padEnd(4, 'e');
      const preferring = (side, x, y) =>
        input[side].filter((_, agent) => lot(x, side, agent) < lot(y, side, agent)).length;
      const tally = (side) => ({ preferA: preferring(side, a, b), preferB: preferring(side, b, a) });
      expect(compareMatchings(createMarket(input), a, b)).toMatchObject({
        same: keyOf(a) === keyOf(b),
        left: tally('left'),
        right: tally('right'),
      });
    }),
    { numRuns: 300 },
  );
});
