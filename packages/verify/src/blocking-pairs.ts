import { createMatching, type Market, type MatchingInput, type Pair } from '@stablemate/core';
import { rankAt } from '@stablemate/core/solver';
import { blankMarks, type Groups, groupBy, markGroup } from './groups';
import { type Holdings, holdingsOf, rankToBeat } from './holdings';

/**
 * The acceptable, unmatched pairs who want each other, lazily: left agents in input order, each with its
 * best blocking partner first. A tie is no reason to move (weak stability). Linear in the list entries.
 *
 * @throws StablemateError for a name that the market does not have.
 */
export function blockingPairs(market: Market, matching: MatchingInput): IterableIterator<Pair> {
  const resolved = createMatching(market, matching);
  return pairsThatBlock(holdingsOf(market, resolved, 'left'), holdingsOf(market, resolved, 'right'));
}

export function* pairsThatBlock(left: Holdings, right: Holdings): IterableIterator<Pair> {
  const { size, offsets, choices } = left.agents;
  const admirers = admirersOf(size, right);
  const wants = blankMarks(right.agents.size);
  const holds = blankMarks(right.agents.size);

  for (let agent = 0; agent < size; agent++) {
    markGroup(admirers, agent, wants);
    markGroup(left, agent, holds);
    const end = endOfWanted(left, agent);
    for (let entry = offsets[agent]; entry < end; entry++) {
      const option = choices[entry];
      if (wants[option] !== agent || holds[option] === agent) continue;
      yield { left: left.agents.names[agent], right: right.agents.names[option] };
    }
  }
}

/** Lists run from best to worst, so an agent wants the entries of its list that come before this one. */
export function endOfWanted(holdings: Holdings, agent: number): number {
  const { agents } = holdings;
  const bar = rankToBeat(holdings, agent);
  let entry = agents.offsets[agent];
  while (entry < agents.offsets[agent + 1] && rankAt(agents, agent, entry) < bar) entry++;
  return entry;
}

/** For each left agent, the right agents who want it. */
function admirersOf(leftSize: number, right: Holdings): Groups {
  const { size, offsets, choices } = right.agents;
  const wanted = new Int32Array(choices.length);
  const admirers = new Int32Array(choices.length);
  let count = 0;
  for (let agent = 0; agent < size; agent++) {
    const end = endOfWanted(right, agent);
    for (let entry = offsets[agent]; entry < end; entry++) {
      wanted[count] = choices[entry];
      admirers[count++] = agent;
    }
  }
  return groupBy(leftSize, wanted.subarray(0, count), admirers);
}
