import { editMarket, randomMarket } from '@stablemate/core';
import { galeShapley } from '@stablemate/gale-shapley';
import {
  allStableMatchings,
  allValidMatchings,
  indexPairs,
  isStable,
  smallMarkets,
} from '@stablemate/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createMarket, mostPlaced } from '../src';
import { largestSize, randomInput, rankSum, withIndifferentRight } from './helpers';

const efforts = fc.constantFrom(0, 0.1, 1);
const cohort = {
  size: 200,
  rightSize: 20,
  listLength: 4,
  correlation: 0.6,
  ties: 0.6,
  capacities: { right: 10 },
};

it('is stable, has two thirds of the most pairs, and gives a sound bound', () => {
  fc.assert(
    fc.property(smallMarkets(), fc.nat(), efforts, (input, seed, effort) => {
      const { matching, stats } = mostPlaced(createMarket(input), { seed, effort });
      const most = largestSize(allStableMatchings(input));
      expect(isStable(input, indexPairs(matching))).toBe(true);
      expect(3 * matching.size).toBeGreaterThanOrEqual(2 * most);
      expect(stats.upperBound).toBeGreaterThanOrEqual(most);
      expect(stats.upperBound).toBeLessThanOrEqual(largestSize(allValidMatchings(input)));
      expect(stats.optimal).toBe(matching.size === stats.upperBound);
    }),
    { numRuns: 300 },
  );
});

it('is larger than Gale–Shapley with the same seed, or as large with ranks no worse', () => {
  fc.assert(
    fc.property(smallMarkets({ maxSize: 8, maxCapacity: 3 }), fc.nat(), efforts, (input, seed, effort) => {
      const market = createMarket(input);
      const pairs = indexPairs(mostPlaced(market, { seed, effort }).matching);
      const plain = indexPairs(galeShapley(market, { seed }).matching);
      expect(isStable(input, pairs)).toBe(true);
      expect(pairs.length).toBeGreaterThanOrEqual(plain.length);
      if (pairs.length === plain.length)
        expect(rankSum(input, pairs)).toBeLessThanOrEqual(rankSum(input, plain));
    }),
    { numRuns: 200 },
  );
});

it('finds the largest stable matching of small markets where its start falls short', () => {
  const shortStarts = Array.from({ length: 400 }, (_, seed) =>
    randomInput({ size: 6, listLength: 2, ties: 0.5, seed }),
  ).filter((input) => !mostPlaced(createMarket(input), { effort: 0 }).stats.optimal);
  expect(shortStarts.length).toBeGreaterThan(5);
  for (const input of shortStarts) {
    expect(mostPlaced(createMarket(input)).matching.size).toBe(largestSize(allStableMatchings(input)));
  }
});

it('is optimal at once without ties', () => {
  const market = randomMarket({ ...cohort, ties: 0 });
  const { matching } = galeShapley(market);
  const result = mostPlaced(market);
  expect(result.matching.pairs).toEqual(matching.pairs);
  expect(result.stats).toEqual({ upperBound: matching.size, optimal: true, steps: 0 });
});

it('gains by its search, and takes more steps with more effort', () => {
  const input = randomInput(cohort);
  const [none, some, more] = [0, 0.1, 0.4].map((effort) => mostPlaced(createMarket(input), { effort }));
  expect(isStable(input, indexPairs(more.matching))).toBe(true);
  expect(some.matching.size).toBeGreaterThan(none.matching.size);
  expect(more.stats.steps).toBeGreaterThan(some.stats.steps);
});

it('gives the same result for the same seed, and another for another', () => {
  const pairsFor = (seed) => mostPlaced(randomMarket(cohort), { seed, effort: 0.1 }).matching.pairs;
  expect(pairsFor(1)).toEqual(pairsFor(1));
  expect(pairsFor(1)).not.toEqual(pairsFor(2));
});

it('honours pins and forbidden pairs, and is stable otherwise', () => {
  const anyMarket = smallMarkets({ maxSize: 6 });
  const markets = fc.oneof(anyMarket, anyMarket.map(withIndifferentRight));
  fc.assert(
    fc.property(markets, efforts, (input, effort) => {
      fc.pre(input.capacities.left[0] > 0 && input.capacities.right[0] > 0 && input.left.length > 1);
      const market = editMarket(createMarket(input), { pin: [['0', '0']], forbid: [['1', '0']] });
      const { matching, stats } = mostPlaced(market, { effort });
      const pairs = indexPairs(matching);
      expect(pairs).toContainEqual([0, 0]);
      expect(pairs).not.toContainEqual([1, 0]);
      expect(matching.size).toBeLessThanOrEqual(stats.upperBound);

      const without = (list, partner) => list.map((tie) => tie.filter((other) => other !== partner));
      const pinned = (lists) => lists.with(0, [[0], ...without(lists[0], 0)]);
      const left = pinned(input.left).with(1, without(input.left[1], 0));
      expect(isStable({ ...input, left, right: pinned(input.right) }, pairs)).toBe(true);
    }),
  );
});

describe('when the right side has no preferences', () => {
  it('has the most pairs, and the best ranks among those', () => {
    fc.assert(
      fc.property(smallMarkets().map(withIndifferentRight), (input) => {
        const pairs = indexPairs(mostPlaced(createMarket(input)).matching);
        const all = allValidMatchings(input);
        expect(isStable(input, pairs)).toBe(true);
        expect(pairs).toHaveLength(largestSize(all));
        const rivals = all.filter((rival) => rival.length === pairs.length);
        expect(rankSum(input, pairs)).toBe(Math.min(...rivals.map((rival) => rankSum(input, rival))));
      }),
      { numRuns: 200 },
    );
  });

  it('is stable and has the most pairs even with no effort', () => {
    const input = withIndifferentRight(randomInput({ ...cohort, ties: 0 }));
    const { matching, stats } = mostPlaced(createMarket(input), { effort: 0 });
    expect(isStable(input, indexPairs(matching))).toBe(true);
    expect(stats.optimal).toBe(true);
  });
});

it('takes the largest capacity that there is', () => {
  const market = createMarket({
    left: [[[0, 1]], [0, 1], [1]],
    right: [
      [1, 0],
      [[0, 1], 2],
    ],
    capacities: { left: [2 ** 31 - 1, 1, 1], right: [1, 2 ** 31 - 1] },
  });
  expect(mostPlaced(market).stats).toMatchObject({ upperBound: 3, optimal: true });
});

it('reports progress that rises to 1', () => {
  const fractions = [];
  mostPlaced(randomMarket(cohort), { effort: 0.1, onProgress: (fraction) => fractions.push(fraction) });
  expect(fractions.length).toBeGreaterThan(2);
  expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

it('refuses an effort or a seed that is none', () => {
  const market = createMarket({ left: [[0]], right: [[0]] });
  for (const effort of [-1, Number.NaN, Infinity, '2']) {
    expect(() => mostPlaced(market, { effort })).toThrow(/effort is .* a number from 0/);
  }
  expect(() => mostPlaced(market, { seed: 0.5 })).toThrow(/seed is 0.5/);
});

it('does not trade a person for better ranks when the pairs are as many', () => {
  const market = createMarket({
    left: { a: ['w', 'x', 'y'], b: [['y', 'w', 'x']] },
    right: { w: ['a', 'b'], x: [['b', 'a']], y: [['b', 'a']] },
    capacities: { left: { b: 2 }, right: { w: 0 } },
  });
  expect(galeShapley(market).matching.unmatched.left).toEqual([]);
  expect(mostPlaced(market).matching.unmatched.left).toEqual([]);
});
