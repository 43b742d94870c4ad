import { randomMarket } from '@stablemate/core';
import {
  acceptablePairs,
  allStableMatchings,
  anyPairs,
  bruteBlockingPairs,
  indexPairs,
  isStable,
  isValid,
  keyOf,
  knownCase,
  knownCases,
  marriageOf,
  namedPairs,
  pairsOfMarriage,
  smallMarkets,
} from '@stablemate/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMarket, majumdarGunarto, traceMajumdarGunarto } from '../src';
import { plainSwaps } from './plain-swaps';

const sides = fc.constantFrom('left', 'right');
const withStart = (markets) => markets.chain((input) => fc.tuple(fc.constant(input), anyPairs(input)));
const byIndex = (pairs) => pairs.map(({ left, right }) => [Number(left), Number(right)]);

function traced(market, options) {
  const steps = [];
  const trace = traceMajumdarGunarto(market, options);
  for (let next = trace.next(); ; next = trace.next()) {
    if (next.done) return { ...next.value, steps };
    steps.push(next.value);
  }
}

const swapsOf = (steps) => steps.filter(({ type }) => type === 'swap').map((s) => `${s.left} ${s.right}`);

describe.each(knownCases)('$name', (known) => {
  test.each(Object.entries(known.majumdarGunarto))('%s: every swap', (kind, expected) => {
    const options = kind === 'given' ? { from: pairsOfMarriage(expected.start) } : { side: kind };
    const { steps, matching, stats } = traced(known.market, options);
    expect(marriageOf(steps[0])).toEqual(expected.start);
    expect(swapsOf(steps)).toEqual(expected.swaps);
    expect(stats).toMatchObject({ outcome: expected.outcome, swaps: expected.swaps.length });
    expect(stats.finishSteps > 0).toBe(expected.outcome === 'cycle');
    expect(expected.result ? [expected.result] : known.stable).toContainEqual(marriageOf(matching));
    expect(majumdarGunarto(known.market, options).stats).toEqual(stats);
  });
});

test('the result is stable from any start, side, seed and budget', () => {
  const options = fc.record({
    side: sides,
    seed: fc.nat(),
    budget: fc.option(fc.nat(3), { nil: undefined }),
  });
  fc.assert(
    fc.property(
      withStart(smallMarkets({ maxSize: 6 })),
      options,
      fc.boolean(),
      ([input, from], rest, given) => {
        const result = majumdarGunarto(createMarket(input), given ? { ...rest, from } : rest);
        expect(isStable(input, indexPairs(result.matching))).toBe(true);
        expect(result.stable).toBe(true);
        expect(result.stats.finishSteps).toBeLessThanOrEqual(2 * acceptablePairs(input).length);
      },
    ),
  );
});

test('the plain and the traced run make the swaps of the definition', () => {
  const markets = fc.oneof(
    smallMarkets({ maxSize: 7, maxCapacity: 3, ties: false }),
    smallMarkets({ maxSize: 7, marriage: true }),
  );
  fc.assert(
    fc.property(withStart(markets), ([input, from]) => {
      const market = createMarket(input);
      const { steps } = traced(market, { from, finish: false });
      const expected = plainSwaps(input, byIndex(steps[0].pairs), 4 * acceptablePairs(input).length);
      const { matching, stats } = majumdarGunarto(market, { from, finish: false });
      expect(swapsOf(steps)).toEqual(expected.swaps);
      expect(stats).toMatchObject({
        swaps: expected.swaps.length,
        passes: expected.passes,
        outcome: expected.outcome,
      });
      expect(keyOf(indexPairs(matching))).toBe(keyOf(expected.pairs));
    }),
  );
});

test('on larger markets too, skipping agents changes nothing', () => {
  const shapes = fc.record({
    size: fc.integer({ min: 20, max: 120 }),
    rightSize: fc.integer({ min: 3, max: 60 }),
    listLength: fc.integer({ min: 2, max: 30 }),
    ties: fc.constantFrom(0, 0.4),
    capacities: fc.record({ left: fc.integer({ min: 1, max: 3 }), right: fc.integer({ min: 1, max: 9 }) }),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(shapes, sides, fc.constantFrom(undefined, 10), (shape, side, budget) => {
      const market = randomMarket(shape);
      const plain = majumdarGunarto(market, { side, budget });
      const { matching, stats } = traced(market, { side, budget });
      expect(plain.stats).toEqual(stats);
      expect(plain.matching.indices).toEqual(matching.indices);
    }),
    { numRuns: 40 },
  );
});

test('nothing changes, whenever the search begins to remember', () => {
  // Agents with empty lists make no swap, but use up the reads that the search allows itself at first.
  const markets = withStart(smallMarkets({ maxSize: 7, maxCapacity: 3, ties: false }));
  const budgets = fc.option(fc.nat(3), { nil: undefined });
  fc.assert(
    fc.property(markets, fc.nat(80), budgets, ([input, from], idle, budget) => {
      const padded = {
        left: [...input.left, ...Array(idle).fill([])],
        right: input.right,
        capacities: { ...input.capacities, left: [...input.capacities.left, ...Array(idle).fill(1)] },
      };
      const [plain, remembered] = [input, padded].map((each) =>
        majumdarGunarto(createMarket(each), { from, budget }),
      );
      expect(remembered.stats).toEqual(plain.stats);
      expect(remembered.matching.indices).toEqual(plain.matching.indices);
    }),
  );
});

test('replaying a trace satisfies one blocking pair a step, and ends on the result', () => {
  const markets = withStart(smallMarkets({ maxSize: 5, ties: false }));
  fc.assert(
    fc.property(markets, sides, fc.nat(4), ([input, from], side, budget) => {
      const { steps, matching } = traced(createMarket(input), { from, side, budget });
      let pairs = byIndex(steps[0].pairs);
      for (const step of steps.filter((step) => 'added' in step)) {
        expect(isValid(input, pairs)).toBe(true);
        expect(bruteBlockingPairs(input, pairs)).toContainEqual(byIndex([step])[0]);
        const removed = byIndex(step.removed).map(String);
        pairs = pairs.filter((pair) => !removed.includes(String(pair))).concat(byIndex(step.added));
      }
      expect(keyOf(pairs)).toBe(keyOf(indexPairs(matching)));
    }),
  );
});

test('a stable start comes back unchanged, whatever the seed', () => {
  fc.assert(
    fc.property(smallMarkets({ maxSize: 3 }), sides, fc.nat(), (input, side, seed) => {
      for (const pairs of allStableMatchings(input)) {
        const { matching } = majumdarGunarto(createMarket(input), { from: namedPairs(pairs), side, seed });
        expect(keyOf(indexPairs(matching))).toBe(keyOf(pairs));
      }
    }),
  );
});

test('what cannot be part of the start is dropped and reported', () => {
  const market = createMarket({
    left: { ana: ['x'], ben: ['x'], cy: [] },
    right: { x: ['ben', 'ana'], y: ['cy'] },
  });
  const from = Object.entries({ gone: 'x', ana: 'x', ben: 'x', cy: 'y' });
  const { dropped, stats } = majumdarGunarto(market, { from });
  expect(dropped).toEqual([
    { left: 'gone', right: 'x', reason: 'unknown-name' },
    { left: 'ana', right: 'x', reason: 'over-capacity' },
    { left: 'cy', right: 'y', reason: 'unacceptable' },
  ]);
  expect(stats.swaps).toBe(0);
});

test('without the finish, a cycle is the answer and is not called stable', () => {
  const { steps, stable, stats } = traced(knownCase('cycle-from-greedy-start').market, { finish: false });
  expect(stable).toBe(false);
  expect(stats).toMatchObject({ outcome: 'cycle', finishSteps: 0 });
  expect(steps.at(-1)).toMatchObject({ type: 'cycle', pass: stats.passes });
});

test('the first steps of Example 4.1 circle b4, box g1 and name the deserted', () => {
  const [, pass, check, choose, swap] = traceMajumdarGunarto(knownCase('example-4-1').market);
  expect([pass, check, choose]).toEqual([
    { type: 'pass', pass: 1 },
    { type: 'check', side: 'left', name: 'b4', blocked: true },
    { type: 'choose', left: 'b4', right: 'g1' },
  ]);
  expect(swap.deserted).toEqual({ left: 'b3', right: 'g4' });
});

test('2,000 agents with the same list', () => {
  const order = Array.from({ length: 2000 }, (_, agent) => agent);
  const market = createMarket({ left: order.map(() => order), right: order.map(() => order.toReversed()) });
  expect([...majumdarGunarto(market).matching.indices.right]).toEqual(order.toReversed());
});

test('a bad budget is refused', () => {
  expect(() => majumdarGunarto(randomMarket({ size: 2 }), { budget: -1 })).toThrow(/budget is -1/);
});
