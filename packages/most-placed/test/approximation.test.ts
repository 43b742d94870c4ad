import { allStableMatchings, isStable, smallMarkets } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { approximate } from '../src/approximation';
import { graphFor, largestSize } from './helpers';

it('is stable, with at least two thirds of the most pairs', () => {
  fc.assert(
    fc.property(smallMarkets(), (input) => {
      const { graph, pairsIn } = graphFor(input);
      const pairs = pairsIn(approximate(graph));
      expect(isStable(input, pairs)).toBe(true);
      expect(3 * pairs.length).toBeGreaterThanOrEqual(2 * largestSize(allStableMatchings(input)));
    }),
    { numRuns: 300 },
  );
});

it.each([
  ['left', { left: [[[0, 1]], [0]], right: [[0, 1], [0]] }],
  ['right', { left: [[0, 1], [0]], right: [[[0, 1]], [0]] }],
])('makes both pairs where breaking a tie on the %s in list order makes one', (_, input) => {
  expect(approximate(graphFor(input).graph)).toHaveLength(2);
});
