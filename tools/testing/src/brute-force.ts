// The definitions, written as plainly as possible and sharing nothing with the packages.
import type { SmallMarket } from './small-markets';

export type IndexPair = [left: number, right: number];
type Side = 'left' | 'right';

/** From 1; `Infinity` if `agent` does not list `partner`. */
export function rankOf(market: SmallMarket, side: Side, agent: number, partner: number): number {
  return market[side][agent].findIndex((tie) => tie.includes(partner)) + 1 || Infinity;
}

export function partnersIn(pairs: IndexPair[], side: Side, agent: number): number[] {
  const own = side === 'left' ? 0 : 1;
  return pairs.filter((pair) => pair[own] === agent).map((pair) => pair[1 - own]);
}

export function acceptablePairs(market: SmallMarket): IndexPair[] {
  return market.left
    .flatMap((list, l) => list.flat().map((r): IndexPair => [l, r]))
    .filter(([l, r]) => rankOf(market, 'right', r, l) < Infinity);
}

export function isValid(market: SmallMarket, pairs: IndexPair[]): boolean {
  const fits = (side: Side, agent: number, partner: number): boolean =>
    rankOf(market, side, agent, partner) < Infinity &&
    partnersIn(pairs, side, agent).length <= market.capacities[side][agent];
  return pairs.every(([l, r]) => fits('left', l, r) && fits('right', r, l));
}

export function bruteBlockingPairs(market: SmallMarket, pairs: IndexPair[]): IndexPair[] {
  const wants = (side: Side, agent: number, other: number): boolean => {
    const partners = partnersIn(pairs, side, agent);
    const rank = (partner: number): number => rankOf(market, side, agent, partner);
    return (
      partners.length < market.capacities[side][agent] ||
      partners.some((partner) => rank(other) < rank(partner))
    );
  };
  return acceptablePairs(market).filter(
    ([l, r]) => !partnersIn(pairs, 'left', l).includes(r) && wants('left', l, r) && wants('right', r, l),
  );
}

export function isStable(market: SmallMarket, pairs: IndexPair[]): boolean {
  return isValid(market, pairs) && bruteBlockingPairs(market, pairs).length === 0;
}

export function allValidMatchings(market: SmallMarket): IndexPair[][] {
  const hasRoom = (pairs: IndexPair[], side: Side, agent: number): boolean =>
    partnersIn(pairs, side, agent).length < market.capacities[side][agent];
  let matchings: IndexPair[][] = [[]];
  for (const [l, r] of acceptablePairs(market)) {
    const open = matchings.filter((pairs) => hasRoom(pairs, 'left', l) && hasRoom(pairs, 'right', r));
    matchings = matchings.concat(open.map((pairs) => [...pairs, [l, r]]));
  }
  return matchings;
}

export function allStableMatchings(market: SmallMarket): IndexPair[][] {
  return allValidMatchings(market).filter((pairs) => bruteBlockingPairs(market, pairs).length === 0);
}

export function indexPairs(matching: { indices: Record<Side, ArrayLike<number>> }): IndexPair[] {
  return Array.from(matching.indices.left, (l, pair) => [l, matching.indices.right[pair]]);
}

export function namedPairs(pairs: IndexPair[]): [string, string][] {
  return pairs.map(([l, r]) => [String(l), String(r)]);
}

/** Equal for equal sets of pairs. */
export function keyOf(pairs: IndexPair[]): string {
  return pairs
    .map((pair) => pair.join('-'))
    .sort()
    .join(' ');
}
