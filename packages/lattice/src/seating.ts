import type { Agents, Market, Matching } from '@stablemate/core';
import { matchingFromIndices } from '@stablemate/core/solver';

/**
 * A matching as seats, one for each pair. An agent has equally many partners in all stable matchings, so a
 * seat keeps its owner throughout, and only its partner changes.
 */
export interface Seating {
  /** For each seat, its left agent, in rising order. */
  readonly owners: Int32Array;
  /** For each seat, the entry of the owner's list that names the partner. */
  readonly entries: Int32Array;
}

/** The pairs of `matching` as entries of the lists of `left`. Pairs that are not listed there are left out. */
export function seatingOf(left: Agents, { size, indices }: Matching): Seating {
  const owners: number[] = [];
  const entries: number[] = [];
  for (let pair = 0; pair < size; ) {
    const owner = indices.left[pair];
    const partners = new Set<number>();
    while (indices.left[pair] === owner) partners.add(indices.right[pair++]);
    for (let entry = left.offsets[owner]; entry < left.offsets[owner + 1] && partners.size > 0; entry++) {
      if (!partners.delete(left.choices[entry])) continue;
      owners.push(owner);
      entries.push(entry);
    }
  }
  return { owners: new Int32Array(owners), entries: new Int32Array(entries) };
}

/** The seats, which point into the lists of `left`, as a matching of `market`. */
export function matchingOf(market: Market, left: Agents, { owners, entries }: Seating): Matching {
  // Sorting keeps every entry with its owner, and puts each agent's partners best first.
  const partners = entries.toSorted().map((entry) => left.choices[entry]);
  return matchingFromIndices(market, owners, partners);
}
