import { createMatching, type Market, type Matching, type MatchingInput, type Side } from '@stablemate/core';
import { blankMarks, markGroup } from './groups';
import { asSubmitted, type Holdings, holdingsOf, partnerCount, UNRANKED } from './holdings';

/** How many agents of one side are better off in `a`, better off in `b`, or equally well off. */
export interface SideComparison {
  readonly preferA: number;
  readonly preferB: number;
  readonly indifferent: number;
}

/** What `compareMatchings` returns. `a` dominates for a side when some prefer it and none prefers `b`. */
export interface Comparison {
  /** The two have the same pairs. With ties, everybody can be indifferent although they do not. */
  readonly same: boolean;
  readonly left: SideComparison;
  readonly right: SideComparison;
}

/** An empty place is worse than any listed partner, and better than an unlisted one. */
const EMPTY_PLACE = UNRANKED - 1;

/**
 * Who prefers which of two matchings, by the ranks as submitted. An agent with several places compares its best
 * partners first, then its second best, and so on. Linear in the list entries.
 *
 * @throws StablemateError for a name that the market does not have.
 */
export function compareMatchings(market: Market, a: MatchingInput, b: MatchingInput): Comparison {
  const matchings = [createMatching(market, a), createMatching(market, b)];
  const holdings = (side: Side): Holdings[] =>
    matchings.map((matching: Matching) => holdingsOf(asSubmitted(market), matching, side));
  const [leftA, leftB] = holdings('left');
  const [rightA, rightB] = holdings('right');
  return {
    same: samePartners(leftA, leftB, market.right.size),
    left: tally(leftA, leftB),
    right: tally(rightA, rightB),
  };
}

/** Negative if the agent is better off in `a`, positive if in `b`, and 0 if it is indifferent. */
export function preference(a: Holdings, b: Holdings, agent: number): number {
  const places = Math.max(partnerCount(a, agent), partnerCount(b, agent));
  for (let place = 0; place < places; place++) {
    const difference = rankOfPlace(a, agent, place) - rankOfPlace(b, agent, place);
    if (difference !== 0) return difference;
  }
  return 0;
}

function rankOfPlace(holdings: Holdings, agent: number, place: number): number {
  return place < partnerCount(holdings, agent) ? holdings.ranks[holdings.starts[agent] + place] : EMPTY_PLACE;
}

function tally(a: Holdings, b: Holdings): SideComparison {
  let preferA = 0;
  let preferB = 0;
  for (let agent = 0; agent < a.agents.size; agent++) {
    const difference = preference(a, b, agent);
    if (difference < 0) preferA++;
    if (difference > 0) preferB++;
  }
  return { preferA, preferB, indifferent: a.agents.size - preferA - preferB };
}

function samePartners(a: Holdings, b: Holdings, otherSize: number): boolean {
  const holderInA = blankMarks(otherSize);
  for (let agent = 0; agent < a.agents.size; agent++) {
    markGroup(a, agent, holderInA);
    for (let slot = b.starts[agent]; slot < b.starts[agent + 1]; slot++) {
      if (holderInA[b.items[slot]] !== agent) return false;
    }
  }
  return a.items.length === b.items.length;
}
