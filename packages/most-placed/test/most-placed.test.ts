import { galeShapley } from '@stablemate/gale-shapley';
import {
  allStableMatchings,
  allValidMatchings,
  indexPairs,
  isStable,
  smallMarkets,
} from '@stablemate/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createMarket, mostPlaced } from '../src';

const largest = (matchings) => matchings.reduce((most, pairs) => Math.max(most, pairs.length), 0);

it('keeps its guarantees', () => {
  fc.assert(
    fc.property(smallMarkets(), fc.nat(), (input, seed) => {
      const market = createMarket(input);
      const { matching, stats } = mostPlaced(market, { seed });
      const most = largest(allStableMatchings(input));
      expect(isStable(input, indexPairs(matching))).toBe(true);
      expect(3 * matching.size).toBeGreaterThanOrEqual(2 * most);
      expect(matching.size).toBeGreaterThanOrEqual(galeShapley(market, { seed }).matching.size);
      expect(stats.upperBound).toBeGreaterThanOrEqual(most);
      expect(stats.upperBound).toBeLessThanOrEqual(largest(allValidMatchings(input)));
    }),
    { numRuns: 2000 },
  );
});
