import { createRandom } from '@stablemate/core/solver';
import { indexPairs, keyOf, knownCases, rankOf } from '@stablemate/testing';
import { expect, it } from 'vitest';
import { createMarket, egalitarian, leastRegret, leastWeight, stableMatchings } from '../src';
import { chain, doubling, isNoWorseForLeft, keyOfMatching, range, sampleSolved } from './markets';

const solved = sampleSolved();
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Checks that `matching` is the best for the left of those with the least `measure`, and returns that least. */
function expectOptimal({ strict, all }, matching, measure) {
  const least = Math.min(...all.map(measure));
  const optima = all.filter((pairs) => measure(pairs) === least);
  expect(optima.map(keyOf)).toContain(keyOfMatching(matching));
  expect(optima.every((other) => isNoWorseForLeft(strict, indexPairs(matching), other))).toBe(true);
  return least;
}

function unpinnedRanks({ input, pin }, pairs) {
  return pairs
    .filter((pair) => keyOf([pair]) !== keyOf(pin))
    .flatMap(([l, r]) => [rankOf(input, 'left', l, r), rankOf(input, 'right', r, l)]);
}

it.each(knownCases)('finds the optima of $name', (known) => {
  expect(egalitarian(known.market).stats.cost).toBe(known.egalitarianCost);
  expect(leastRegret(known.market).stats.regret).toBe(known.leastRegret);
});

it('finds the least sum of ranks', () => {
  for (const one of solved) {
    const { matching, stats } = egalitarian(one.market, { seed: one.seed });
    expect(stats.cost).toBe(expectOptimal(one, matching, (pairs) => sum(unpinnedRanks(one, pairs))));
  }
});

it('finds the least regret', () => {
  for (const one of solved) {
    const { matching, stats } = leastRegret(one.market, { seed: one.seed });
    expect(stats.regret).toBe(
      expectOptimal(one, matching, (pairs) => Math.max(0, ...unpinnedRanks(one, pairs))),
    );
  }
});

it('finds the least weight, with tenths of either sign that carry rounding errors', () => {
  for (const one of solved) {
    const random = createRandom(one.seed);
    const tenths = range(6).map(() => range(6).map(() => Math.floor(random() * 9) - 4));
    const { matching, stats } = leastWeight(one.market, (l, r) => tenths[l][r] * 0.1, { seed: one.seed });
    expect(stats.weight).toBe(
      expectOptimal(one, matching, (pairs) => sum(pairs.map(([l, r]) => tenths[l][r]))) / 10,
    );
  }
});

it.each([
  ['the doubling family', doubling(8)],
  ['a chain', chain(60)],
])('finds the least weight of all that are listed in %s', (_, input) => {
  const market = createMarket(input);
  const listed = { strict: { left: [] }, all: [...stableMatchings(market)].map(indexPairs) };
  const random = createRandom(1);
  for (let trial = 0; trial < 100; trial++) {
    const weights = input.left.map((list) => list.map(() => Math.floor(random() * 100)));
    const { matching, stats } = leastWeight(market, (l, r) => weights[l][r]);
    expect(stats.weight).toBe(
      expectOptimal(listed, matching, (pairs) => sum(pairs.map(([l, r]) => weights[l][r]))),
    );
  }
});

it('sees a tiny weight beside huge ones', () => {
  const weights = [
    [1e300, 1e300],
    [-1e-300, 0],
  ];
  const { matching } = leastWeight(createMarket(doubling(2)), (l, r) => weights[l][r]);
  expect(keyOfMatching(matching)).toBe('0-1 1-0');
});

it.each([Number.NaN, Infinity, -Infinity, undefined, '1'])('refuses the weight %s', (weight) => {
  expect(() => leastWeight(createMarket(doubling(2)), () => weight)).toThrow(
    /weight of "0" and "0" is .*finite/,
  );
});

it('refuses weights that are no function', () => {
  expect(() => leastWeight(createMarket(doubling(2)), [[1]])).toThrow(/no function/);
});
