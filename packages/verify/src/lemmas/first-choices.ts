// Corollaries 2.2 and 2.6: what first choices guarantee. They apply to every market.
import { type Agents, createMatching, type Market, type MatchingInput, type Pair } from '@stablemate/core';
import { rankAt } from '@stablemate/core/solver';
import { NOBODY } from '../groups';
import { type Holdings, holdingsOf, partnerCount } from '../holdings';
import {
  both,
  couples,
  doesNotApply,
  fails,
  failureIfUnstable,
  holds,
  type LemmaCheck,
  namedPair,
} from './check';
import { outsideThePaper } from './marriage';

/**
 * Corollary 2.2: if everybody on one side has their first choice, the matching is stable. With k places that means
 * k choices from the top of the list, or the whole of a shorter list. It fails on pairs that are no valid
 * matching, as when two share a first choice that has one place. Linear in the list entries.
 */
export function checkCorollary2_2(market: Market, matching: MatchingInput): LemmaCheck {
  const id = 'Corollary 2.2';
  const resolved = createMatching(market, matching);
  const left = firstWithoutTopChoices(holdingsOf(market, resolved, 'left'));
  const right = firstWithoutTopChoices(holdingsOf(market, resolved, 'right'));
  if (left !== NOBODY && right !== NOBODY) {
    const names = `${market.left.names[left]} on the left and ${market.right.names[right]} on the right`;
    return doesNotApply(id, `Somebody on each side misses a first choice: ${names}`);
  }
  const premise = `Everybody on the ${left === NOBODY ? 'left' : 'right'} has their first choice`;
  const pairs = Array.from(resolved.indices.left, (agent, pair) =>
    namedPair(market, agent, resolved.indices.right[pair]),
  );
  return (
    failureIfUnstable(id, market, resolved, `${premise}, but the matching`) ??
    holds(id, `${premise}, so the ${nounFor(market)} is stable`, pairs)
  );
}

function firstWithoutTopChoices(holdings: Holdings): number {
  const { agents, starts, ranks } = holdings;
  for (let agent = 0; agent < agents.size; agent++) {
    const top = agents.offsets[agent];
    const places = Math.min(agents.capacities[agent], agents.offsets[agent + 1] - top);
    if (partnerCount(holdings, agent) < places) return agent;
    for (let place = 0; place < places; place++) {
      if (ranks[starts[agent] + place] !== rankAt(agents, agent, top + place)) return agent;
    }
  }
  return NOBODY;
}

/**
 * Corollary 2.6: two who are each other's first choice, with no tie for it and a place each, are together in
 * every stable matching. The witnesses are all such couples or, when it fails, those that `matching` parts.
 * Linear in the list entries.
 */
export function checkCorollary2_6(market: Market, matching: MatchingInput): LemmaCheck {
  const id = 'Corollary 2.6';
  const { starts, items } = holdingsOf(market, createMatching(market, matching), 'left');
  const together: Pair[] = [];
  const parted: Pair[] = [];
  for (let agent = 0; agent < market.left.size; agent++) {
    const favourite = soleFirstChoice(market.left, agent);
    if (favourite === NOBODY || soleFirstChoice(market.right, favourite) !== agent) continue;
    const isHeld = items.subarray(starts[agent], starts[agent + 1]).includes(favourite);
    (isHeld ? together : parted).push(namedPair(market, agent, favourite));
  }
  const noun = nounFor(market);
  if (parted.length > 0) {
    return fails(
      id,
      `The ${noun} is not stable: it parts ${both(parted[0])}, who are each other's first choice`,
      parted,
    );
  }
  if (together.length === 0)
    return doesNotApply(id, "No two with a place are each other's sole first choice");
  const finding =
    together.length === 1
      ? `${both(together[0])} are together in every stable ${noun}`
      : `These couples are together in every stable ${noun}: ${couples(together)}`;
  return holds(id, finding, together);
}

function soleFirstChoice(agents: Agents, agent: number): number {
  const top = agents.offsets[agent];
  const length = agents.offsets[agent + 1] - top;
  if (length === 0 || agents.capacities[agent] === 0) return NOBODY;
  const isTied = length > 1 && rankAt(agents, agent, top) === rankAt(agents, agent, top + 1);
  return isTied ? NOBODY : agents.choices[top];
}

function nounFor(market: Market): string {
  return outsideThePaper(market) ? 'matching' : 'marriage';
}
