import type { Integers } from '@stablemate/core';
import { UNLISTED } from '@stablemate/core/solver';
import type { Couples } from './couples';

/** In input order, each left agent takes its most preferred acceptable partners who are not full. */
export function startGreedily(couples: Couples): void {
  const { left, right, index } = couples;
  for (let agent = 0; agent < left.size; agent++) {
    const end = left.offsets[agent + 1];
    for (let entry = left.offsets[agent]; entry < end && !left.isFull(agent); entry++) {
      if (!right.isFull(left.choices[entry]) && index.twin(agent, entry) !== UNLISTED)
        couples.join(agent, entry);
    }
  }
}

/** A given pair, by its position, that cannot be part of the start. */
export interface Misfit {
  readonly pair: number;
  readonly reason: 'unacceptable' | 'over-capacity';
}

/** Starts from the given pairs. An agent who is given too many partners keeps those it likes best. */
export function startFrom(couples: Couples, agents: Integers, partners: Integers): Misfit[] {
  const { left, right, index } = couples;
  const entries = agents.map((agent, pair) => index.entryOf(agent, partners[pair]));
  const bestFirst = entries.map((_, pair) => pair).sort((a, b) => entries[a] - entries[b]);
  for (const pair of bestFirst) {
    const [agent, partner, entry] = [agents[pair], partners[pair], entries[pair]];
    if (entry === UNLISTED || left.isFull(agent) || index.twin(agent, entry) >= right.bar[partner]) continue;
    couples.join(agent, entry);
  }

  const misfits: Misfit[] = [];
  entries.forEach((entry, pair) => {
    if (entry === UNLISTED) misfits.push({ pair, reason: 'unacceptable' });
    else if (!left.held.has(entry)) misfits.push({ pair, reason: 'over-capacity' });
  });
  return misfits;
}
