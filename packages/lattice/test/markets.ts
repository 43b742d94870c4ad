import { createMarket, editMarket } from '@stablemate/core';
import { breakTies } from '@stablemate/core/solver';
import {
  acceptablePairs,
  indexPairs,
  isStable,
  keyOf,
  namedPairs,
  partnersIn,
  rankOf,
  smallMarkets,
} from '@stablemate/testing';
import fc from 'fast-check';

export const range = (length) => Array.from({ length }, (_, index) => index);

export const keyOfMatching = (matching) => keyOf(indexPairs(matching));

/** Left i lists i xor 0, i xor 1, …, and right i the reverse. `size` is a power of two. */
export function doubling(size) {
  const left = range(size).map((agent) => range(size).map((step) => agent ^ step));
  return { left, right: left.map((list) => list.toReversed()) };
}

/** The markets side by side, with nobody in common. */
export function sideBySide(inputs) {
  const whole = { left: [], right: [] };
  for (const { left, right } of inputs) {
    const shift = whole.left.length;
    for (const list of left) whole.left.push(list.map((agent) => agent + shift));
    for (const list of right) whole.right.push(list.map((agent) => agent + shift));
  }
  return whole;
}

/** Two projects, each full of students who prefer it and whom it likes least: a chain of `places` rotations. */
export function chain(places) {
  const students = range(2 * places);
  return {
    left: students.map((student) => (student < places ? [0, 1] : [1, 0])),
    right: [students.toReversed(), students],
    capacities: { right: places },
  };
}

/** Sides that want opposite things, with some noise, so that there are many stable matchings. */
const opposedMarkets = fc
  .record({
    shape: fc.constantFrom(
      [4, 4, 1, 1],
      [5, 5, 1, 1],
      [4, 4, 2, 2],
      [6, 3, 1, 2],
      [3, 6, 2, 1],
      [4, 3, 2, 3],
    ),
    pattern: fc.constantFrom(
      (l, r) => l ^ r,
      (l, r, size) => (l + r) % size,
    ),
    noise: fc.constantFrom(0.5, 1.5, 2.5),
    gaps: fc.constantFrom(0, 0, 0.1),
    ties: fc.constantFrom(0, 0, 0.3),
    draws: fc.noBias(fc.infiniteStream(fc.nat(999))),
  })
  .map(({ shape: [lefts, rights, leftCapacity, rightCapacity], pattern, noise, gaps, ties, draws }) => {
    const random = () => draws.next().value / 1000;
    const listOf = (size, costOf) => {
      const costs = range(size).map((other) => costOf(other) + noise * random());
      const groups = [];
      for (const other of range(size).sort((a, b) => costs[a] - costs[b])) {
        if (random() < gaps) continue;
        if (groups.length > 0 && random() < ties) groups.at(-1).push(other);
        else groups.push([other]);
      }
      return groups;
    };
    const size = Math.min(lefts, rights);
    return {
      left: range(lefts).map((l) => listOf(rights, (r) => pattern(l % size, r % size, size))),
      right: range(rights).map((r) => listOf(lefts, (l) => -pattern(l % size, r % size, size))),
      capacities: { left: Array(lefts).fill(leftCapacity), right: Array(rights).fill(rightCapacity) },
    };
  });

/** Brute force that drops a partial matching once a left agent leaves a pair that is sure to block. */
export function stableByBruteForce(input) {
  const { left, right } = input.capacities;
  const rightRanks = input.right.map((_, r) => input.left.map((__, l) => rankOf(input, 'right', r, l)));
  // She can refuse him in the end only if she fills up with agents who are no worse.
  const canRefuse = (pairs, l, r) =>
    pairs.every(([held, partner]) => partner !== r || rightRanks[r][held] <= rightRanks[r][l]) &&
    partnersIn(pairs, 'right', r).length +
      rightRanks[r].slice(l + 1).filter((rank) => rank <= rightRanks[r][l]).length >=
      right[r];

  let matchings = [[]];
  for (const [l, list] of input.left.entries()) {
    const acceptable = list.flat().filter((r) => rightRanks[r][l] < Infinity);
    const rank = (r) => rankOf(input, 'left', l, r);
    let choices = [[]];
    for (const r of acceptable) {
      choices = choices.concat(choices.filter((own) => own.length < left[l]).map((own) => [...own, r]));
    }
    matchings = choices.flatMap((own) => {
      const wanted = acceptable.filter(
        (r) => !own.includes(r) && (own.length < left[l] || own.some((partner) => rank(r) < rank(partner))),
      );
      return matchings
        .filter((pairs) => own.every((r) => partnersIn(pairs, 'right', r).length < right[r]))
        .filter((pairs) => wanted.every((r) => canRefuse(pairs, l, r)))
        .map((pairs) => [...pairs, ...own.map((r) => [l, r])]);
    });
  }
  return matchings.filter((pairs) => isStable(input, pairs));
}

export const inputs = fc.oneof({ arbitrary: opposedMarkets, weight: 3 }, smallMarkets());

/** The lists of a market in the order in which they stand, as strict lists for brute force. */
function asStrictInput(market) {
  const listsOf = ({ size, offsets, choices }) =>
    range(size).map((agent) => [...choices.subarray(offsets[agent], offsets[agent + 1])].map((one) => [one]));
  return {
    left: listsOf(market.left),
    right: listsOf(market.right),
    capacities: { left: [...market.left.capacities], right: [...market.right.capacities] },
  };
}

/** A market, at times with a pin and a forbidden pair, and by brute force its stable matchings for a seed. */
const solvedMarkets = fc
  .tuple(inputs, fc.nat(), fc.noBias(fc.nat(99)), fc.noBias(fc.nat(50)))
  .map(([input, seed, pinAt, forbidAt]) => {
    const { left, right } = input.capacities;
    const forbid = acceptablePairs(input).slice(forbidAt, forbidAt + 1);
    const pin = [[pinAt % 10, Math.floor(pinAt / 10)]].filter(
      ([l, r]) => left[l] > 0 && right[r] > 0 && keyOf([[l, r]]) !== keyOf(forbid),
    );
    const market = editMarket(createMarket(input), { pin: namedPairs(pin), forbid: namedPairs(forbid) });
    const strict = asStrictInput(breakTies(market, seed));
    return { input, pin, market, seed, strict, all: stableByBruteForce(strict) };
  });

/** Brute force is the slow part, so the tests of a file share one sample. */
export const sampleSolved = () => fc.sample(solvedMarkets);

/** Whether every left agent does at least as well in the stable matching `a` as in `b`. */
export function isNoWorseForLeft(strict, a, b) {
  const rankSum = (pairs, agent) =>
    partnersIn(pairs, 'left', agent).reduce(
      (sum, partner) => sum + rankOf(strict, 'left', agent, partner),
      0,
    );
  return strict.left.every((_, agent) => rankSum(a, agent) <= rankSum(b, agent));
}
