import type { Market, Pair, Side } from '@stablemate/core';

/** Whether `agent` of `side` and `other` form one of the pairs. */
export type PairTest = (side: Side, agent: number, other: number) => boolean;

export function pairSet({ left, right }: Market, pairs: readonly Pair[] = []): PairTest {
  if (pairs.length === 0) return () => false;
  const keyOf = (l: number, r: number): number => l * right.size + r;
  const keys = new Set(pairs.map((pair) => keyOf(left.indexOf(pair.left), right.indexOf(pair.right))));
  return (side, agent, other) => keys.has(side === 'left' ? keyOf(agent, other) : keyOf(other, agent));
}
