import { createMatching, type Market, type MatchingInput } from '@stablemate/core';
import { asSubmitted, type Holdings, holdingsOf, partnerCount, UNRANKED } from './holdings';

/** How one side fares. Ranks are counted once for each pair, so an agent with two partners counts twice. */
export interface SideStatistics {
  readonly agents: number;
  /** Agents with at least one partner. */
  readonly placed: number;
  /** Agents with no partner. */
  readonly unplaced: number;
  /** The sum of the capacities. */
  readonly places: number;
  readonly emptyPlaces: number;
  /** `byRank[0]` counts first choices, `byRank[1]` second choices, and so on up to the worst rank. */
  readonly byRank: readonly number[];
  /** Partners who are not on the agent's list, as a pin allows. They are in no figure about ranks. */
  readonly unranked: number;
  /** `null` when no partner has a rank. */
  readonly meanRank: number | null;
  /** `null` when no partner has a rank. */
  readonly worstRank: number | null;
}

/** What `rankStatistics` returns. */
export interface RankStatistics {
  readonly pairs: number;
  readonly left: SideStatistics;
  readonly right: SideStatistics;
  /** The sum of both sides' ranks. */
  readonly egalitarianCost: number;
  /** The worst rank that anybody gets; 0 when no partner has a rank. */
  readonly regret: number;
}

/**
 * Counts who got what, by the ranks as submitted. Linear in the list entries.
 *
 * @throws StablemateError for a name that the market does not have.
 */
export function rankStatistics(market: Market, matching: MatchingInput): RankStatistics {
  const resolved = createMatching(market, matching);
  const left = sideStatistics(holdingsOf(asSubmitted(market), resolved, 'left'));
  const right = sideStatistics(holdingsOf(asSubmitted(market), resolved, 'right'));
  return {
    pairs: resolved.size,
    left,
    right,
    egalitarianCost: rankSum(left.byRank) + rankSum(right.byRank),
    regret: Math.max(left.byRank.length, right.byRank.length),
  };
}

function sideStatistics(holdings: Holdings): SideStatistics {
  const { size, capacities } = holdings.agents;
  let placed = 0;
  let places = 0;
  let emptyPlaces = 0;
  for (let agent = 0; agent < size; agent++) {
    const partners = partnerCount(holdings, agent);
    if (partners > 0) placed++;
    places += capacities[agent];
    emptyPlaces += Math.max(0, capacities[agent] - partners);
  }

  const byRank: number[] = [];
  let ranked = 0;
  for (const rank of holdings.ranks) {
    if (rank === UNRANKED) continue;
    while (byRank.length < rank) byRank.push(0);
    byRank[rank - 1]++;
    ranked++;
  }
  return {
    agents: size,
    placed,
    unplaced: size - placed,
    places,
    emptyPlaces,
    byRank,
    unranked: holdings.ranks.length - ranked,
    meanRank: ranked > 0 ? rankSum(byRank) / ranked : null,
    worstRank: ranked > 0 ? byRank.length : null,
  };
}

function rankSum(byRank: readonly number[]): number {
  return byRank.reduce((sum, count, place) => sum + count * (place + 1), 0);
}
