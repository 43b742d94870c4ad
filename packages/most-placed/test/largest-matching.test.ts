import { allValidMatchings, isValid, smallMarkets } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { largestMatching } from '../src/largest-matching';
import { graphFor, largestSize } from './helpers';

it('finds a valid matching that no other exceeds', () => {
  fc.assert(
    fc.property(smallMarkets(), (input) => {
      const { graph, pairsIn } = graphFor(input);
      const pairs = pairsIn(largestMatching(graph, []));
      expect(isValid(input, pairs)).toBe(true);
      expect(pairs).toHaveLength(largestSize(allValidMatchings(input)));
    }),
    { numRuns: 200 },
  );
});
