import type { Integers, Market, Matching } from '@stablemate/core';
import { matchingFromIndices, NONE, pairIndex, rankAt, UNLISTED } from '@stablemate/core/solver';

/**
 * The pairs that may be matched, in a form that treats both sides alike. Agents are numbered through, the
 * left side first, and so are their entries. Each pair has two entries, one in the list of each agent.
 */
export interface Graph {
  readonly size: number;
  readonly leftSize: number;
  readonly capacities: Integers;
  /** Where each agent's list starts; the last item is the number of entries. */
  readonly offsets: Integers;
  /** For each entry, the agent in whose list it stands. */
  readonly owners: Integers;
  /** For each entry, the agent whom it names. */
  readonly partners: Integers;
  /** For each entry, its rank as submitted. */
  readonly ranks: Integers;
  /** For each entry, the rank that the partner gives in return. */
  readonly twinRanks: Integers;
  /** For each entry, the other entry of its pair. */
  readonly twins: Integers;
}

/** A set of pairs, as the entries of their left agents. */
export type Pairs = readonly number[];

/** The acceptable pairs whose agents both have a place, with every list in the market's order. */
export function graphOf({ left, right }: Market): Graph {
  const shift = left.choices.length;
  const owners = new Int32Array(shift + right.choices.length);
  const ranks = new Int32Array(owners.length);
  const twins = new Int32Array(owners.length).fill(NONE);
  const index = pairIndex(left, right);
  for (let agent = 0; agent < left.size; agent++) {
    for (let entry = left.offsets[agent]; entry < left.offsets[agent + 1]; entry++) {
      const partner = left.choices[entry];
      const twin = index.twin(agent, entry);
      if (twin === UNLISTED || left.capacities[agent] === 0 || right.capacities[partner] === 0) continue;
      owners[entry] = agent;
      ranks[entry] = rankAt(left, agent, entry);
      twins[entry] = shift + twin;
      owners[shift + twin] = left.size + partner;
      ranks[shift + twin] = rankAt(right, partner, twin);
      twins[shift + twin] = entry;
    }
  }
  const capacities = Int32Array.from([...left.capacities, ...right.capacities]);
  const all = { size: capacities.length, leftSize: left.size, capacities, owners, ranks, twins };
  return subgraph(all, (entry) => twins[entry] !== NONE);
}

/** The graph with only some entries. `keeps` must say the same of both entries of a pair. */
export function subgraph(
  graph: Omit<Graph, 'offsets' | 'partners' | 'twinRanks'>,
  keeps: (entry: number) => boolean,
): Graph {
  const offsets = new Int32Array(graph.size + 1);
  const oldEntries = new Int32Array(graph.owners.length);
  const newEntries = new Int32Array(graph.owners.length);
  let count = 0;
  for (let entry = 0; entry < graph.owners.length; entry++) {
    if (!keeps(entry)) continue;
    offsets[graph.owners[entry] + 1]++;
    oldEntries[count] = entry;
    newEntries[entry] = count++;
  }
  for (let agent = 0; agent < graph.size; agent++) offsets[agent + 1] += offsets[agent];
  const kept = oldEntries.subarray(0, count);
  return {
    size: graph.size,
    leftSize: graph.leftSize,
    capacities: graph.capacities,
    offsets,
    owners: kept.map((entry) => graph.owners[entry]),
    partners: kept.map((entry) => graph.owners[graph.twins[entry]]),
    ranks: kept.map((entry) => graph.ranks[entry]),
    twinRanks: kept.map((entry) => graph.ranks[graph.twins[entry]]),
    twins: kept.map((entry) => newEntries[graph.twins[entry]]),
  };
}

/** The pairs whose left entries pass `test`, in order. */
export function pairsWhere({ offsets, leftSize }: Graph, test: (entry: number) => boolean): Pairs {
  const pairs: number[] = [];
  for (let entry = 0; entry < offsets[leftSize]; entry++) if (test(entry)) pairs.push(entry);
  return pairs;
}

export function pairsOf(graph: Graph, { indices }: Matching): Pairs {
  const { size, leftSize, owners, partners } = graph;
  const keys = new Set(
    Array.from(indices.left, (left, pair) => left * size + leftSize + indices.right[pair]),
  );
  return pairsWhere(graph, (entry) => keys.has(owners[entry] * size + partners[entry]));
}

export function matchingOf(market: Market, { owners, partners, leftSize }: Graph, pairs: Pairs): Matching {
  const left = pairs.map((entry) => owners[entry]);
  const right = pairs.map((entry) => partners[entry] - leftSize);
  return matchingFromIndices(market, left, right);
}
