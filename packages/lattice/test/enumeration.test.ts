import { indexPairs, keyOf, knownCases, marriageOf, partnersIn } from '@stablemate/testing';
import { describe, expect, it } from 'vitest';
import {
  countStableMatchings,
  createMarket,
  latticeDiagram,
  rotations,
  stableMatchings,
  stablePartners,
} from '../src';
import { chain, doubling, isNoWorseForLeft, keyOfMatching, range, sampleSolved, sideBySide } from './markets';

const solved = sampleSolved();

it('is tested on markets with many stable matchings, many-to-many and edited ones among them', () => {
  const rich = solved.filter(({ all }) => all.length >= 3);
  const isManyToMany = ({ input }) => input.capacities.left[0] > 1 && input.capacities.right[0] > 1;
  expect(rich.length).toBeGreaterThan(solved.length / 5);
  expect(rich.filter(isManyToMany).length).toBeGreaterThan(5);
  expect(rich.filter(({ market }) => market.edits).length).toBeGreaterThan(5);
});

describe('stableMatchings', () => {
  it.each(knownCases.filter(({ stable }) => stable))('lists those of $name', ({ market, stable }) => {
    expect([...stableMatchings(market)].map(marriageOf).sort()).toEqual(stable.toSorted());
  });

  it('lists each once, the best for the left first', () => {
    for (const { market, seed, strict, all } of solved) {
      const listed = [...stableMatchings(market, { seed })];
      expect(listed.map(keyOfMatching).sort()).toEqual(all.map(keyOf).sort());
      expect(all.every((other) => isNoWorseForLeft(strict, indexPairs(listed[0]), other))).toBe(true);
    }
  });

  it('is lazy', () => {
    const [first, second] = stableMatchings(createMarket(doubling(64)));
    expect([...first.indices.right]).toEqual(range(64));
    expect(second.pairs.filter(({ leftRank }) => leftRank === 2)).toHaveLength(2);
  });
});

describe('countStableMatchings', () => {
  it.each(knownCases)('counts those of $name', ({ market, stableCount }) => {
    expect(countStableMatchings(market)).toEqual({ count: BigInt(stableCount), complete: true });
  });

  it('agrees with brute force, and under a limit never claims too much', () => {
    for (const { market, seed, all } of solved) {
      expect(countStableMatchings(market, { seed })).toEqual({ count: BigInt(all.length), complete: true });
      const { count, complete } = countStableMatchings(market, { seed, limit: seed % 8 });
      expect(count).toBeLessThanOrEqual(all.length);
      expect(count).toBeGreaterThanOrEqual(complete ? all.length : 2);
    }
  });

  it('counts the doubling family and a long chain', () => {
    expect(countStableMatchings(createMarket(doubling(16)))).toEqual({ count: 195_472n, complete: true });
    expect(countStableMatchings(createMarket(chain(20_000)))).toEqual({ count: 20_001n, complete: true });
  });

  it('multiplies independent parts', () => {
    const market = createMarket(sideBySide(Array(100).fill(doubling(4))));
    expect(countStableMatchings(market)).toEqual({ count: 10n ** 100n, complete: true });
  });

  it('stops at the limit, with the small parts counted', () => {
    const market = createMarket(sideBySide([doubling(64), ...Array(20).fill(doubling(4))]));
    const { count, complete } = countStableMatchings(market, { limit: 10_000 });
    expect(complete).toBe(false);
    expect(count).toBeGreaterThan(10n ** 23n);
  });
});

describe('rotations', () => {
  it('give exactly the stable matchings, when taken in every way that their order allows', () => {
    for (const { market, seed, all } of solved) {
      const [first] = stableMatchings(market, { seed });
      let reached = [{ taken: [], pairs: indexPairs(first) }];
      for (const [index, { moves, after }] of rotations(market, { seed }).entries()) {
        expect(moves.map(({ to }) => to)).toEqual([...moves.slice(1), moves[0]].map(({ from }) => from));
        const moved = ([l, r]) => [l, +(moves.find(({ left, from }) => +left === l && +from === r)?.to ?? r)];
        const ready = reached.filter(({ taken }) => after.every((earlier) => taken.includes(earlier)));
        reached = reached.concat(
          ready.map(({ taken, pairs }) => ({ taken: [...taken, index], pairs: pairs.map(moved) })),
        );
      }
      expect(reached.map(({ pairs }) => keyOf(pairs)).sort()).toEqual(all.map(keyOf).sort());
    }
  });
});

describe('stablePartners', () => {
  it('agrees with brute force, best first', () => {
    for (const { market, seed, strict, all } of solved) {
      const partners = stablePartners(market, { seed });
      for (const side of ['left', 'right']) {
        const expected = strict[side].map((list, agent) => {
          const stable = partnersIn(all.flat(), side, agent);
          return [
            String(agent),
            list
              .flat()
              .filter((other) => stable.includes(other))
              .map(String),
          ];
        });
        expect([...partners[side]]).toEqual(expected);
      }
    }
  });
});

describe('latticeDiagram', () => {
  it('joins two matchings exactly when no other lies between them', () => {
    for (const { market, seed, strict, all } of solved) {
      const { nodes, edges, complete } = latticeDiagram(market, { seed, limit: all.length });
      const pairs = nodes.map(({ matching }) => indexPairs(matching));
      expect(complete).toBe(true);
      expect(pairs.map(keyOf).sort()).toEqual(all.map(keyOf).sort());

      const below = pairs.map((a) =>
        range(all.length).filter((b) => a !== pairs[b] && isNoWorseForLeft(strict, a, pairs[b])),
      );
      const covers = below.flatMap((lower, from) =>
        lower.filter((to) => !lower.some((between) => below[between].includes(to))).map((to) => [from, to]),
      );
      expect(keyOf(edges.map(({ from, to }) => [from, to]))).toBe(keyOf(covers));

      const found = rotations(market, { seed });
      for (const { from, to, rotation } of edges) {
        const [move] = found[rotation].moves;
        expect(nodes[to].level).toBe(nodes[from].level + 1);
        expect(nodes[from].matching.partnersOf('left', move.left)).toContain(move.from);
        expect(nodes[to].matching.partnersOf('left', move.left)).toContain(move.to);
      }
    }
  });

  it('gives the top of the whole diagram under a limit', () => {
    const market = createMarket(doubling(8));
    const whole = latticeDiagram(market, { limit: 268 });
    const top = latticeDiagram(market, { limit: 20 });
    expect([whole.complete, top.complete]).toEqual([true, false]);
    expect(top.nodes).toEqual(whole.nodes.slice(0, 20));
    expect(top.edges).toEqual(whole.edges.filter(({ to }) => to < 20));
  });
});

it('refuses a limit or a seed that is none', () => {
  const market = createMarket(doubling(2));
  expect(() => countStableMatchings(market, { limit: -1 })).toThrow(/limit is -1/);
  expect(() => latticeDiagram(market, { limit: 0 })).toThrow(/limit is 0/);
  expect(() => rotations(market, { seed: 0.5 })).toThrow(/seed is 0.5/);
});
