import {
  allStableMatchings,
  indexPairs,
  isStable,
  knownCases,
  marriageOf,
  partnersIn,
  rankOf,
  smallMarkets,
} from '@stablemate/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createMarket, galeShapley, traceGaleShapley } from '../src';

const sides = fc.constantFrom('left', 'right');

describe.each(knownCases)('$name', ({ market, galeShapley: expected }) => {
  it.each(['left', 'right'])('has the known result and rejections from the %s', (side) => {
    const { matching, stats } = galeShapley(market, { side });
    expect(marriageOf(matching)).toEqual(expected[side].result);
    expect(stats.rejections).toBe(expected[side].rejections);
    expect(stats.proposals).toBe(stats.rejections + matching.size);
    expect(stats.stages).toBeLessThanOrEqual((market.left.size - 1) ** 2 + 1);
  });
});

it('is stable on markets of every kind', () => {
  fc.assert(
    fc.property(smallMarkets({ maxSize: 6, maxCapacity: 3 }), sides, fc.nat(), (input, side, seed) => {
      expect(isStable(input, indexPairs(galeShapley(createMarket(input), { side, seed }).matching))).toBe(
        true,
      );
    }),
  );
});

it('gives every proposer the best that any stable matching gives', () => {
  fc.assert(
    fc.property(smallMarkets({ ties: false }), sides, (input, side) => {
      const rankSums = (pairs) =>
        input[side].map((_, agent) =>
          partnersIn(pairs, side, agent).reduce(
            (sum, partner) => sum + rankOf(input, side, agent, partner),
            0,
          ),
        );
      const all = allStableMatchings(input).map(rankSums);
      const best = input[side].map((_, agent) => Math.min(...all.map((sums) => sums[agent])));
      expect(rankSums(indexPairs(galeShapley(createMarket(input), { side }).matching))).toEqual(best);
    }),
  );
});

it('traces stages that replay to the plain result', () => {
  fc.assert(
    fc.property(smallMarkets({ maxSize: 6 }), sides, (input, side) => {
      const market = createMarket(input);
      const { matching, stats } = galeShapley(market, { side });
      const key = ({ left, right }) => `${left} ${right}`;
      const steps = [...traceGaleShapley(market, { side })];
      const held = new Set();
      for (const { proposals, rejections } of steps) {
        for (const pair of proposals) held.add(key(pair));
        for (const pair of rejections) held.delete(key(pair));
      }
      expect(held).toEqual(new Set(matching.pairs.map(key)));
      expect(steps).toHaveLength(stats.stages);
    }),
  );
});

it('refuses a side or a seed that is none', () => {
  const market = createMarket({ left: [[0]], right: [[0]] });
  expect(() => galeShapley(market, { side: 'boys' })).toThrow(/"boys".*"left" or "right"/);
  expect(() => galeShapley(market, { seed: 0.5 })).toThrow(/seed is 0.5/);
});
