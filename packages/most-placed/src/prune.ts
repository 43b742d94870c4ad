import { type Graph, subgraph } from './graph';

/** A round may delete as little as one pair, so the rounds end once they have read this many entries. */
const MAX_ENTRIES_READ = 5_000_000;

/**
 * The graph without some pairs that are in no stable matching; its stable matchings are the same.
 *
 * An agent is *sure* to want a partner if it has places enough for all whom it ranks as high. A partner who
 * can fill her places with such agents is full in every stable matching, and has nobody worse than them.
 */
export function prune(whole: Graph): Graph {
  let graph = whole;
  for (let read = 0; read < MAX_ENTRIES_READ; read += graph.twins.length) {
    const { twins } = graph;
    const hopeless = hopelessEntries(graph);
    if (!hopeless.includes(1)) break;
    graph = subgraph(graph, (entry) => !hopeless[entry] && !hopeless[twins[entry]]);
  }
  return graph;
}

function hopelessEntries({ size, capacities, offsets, owners, ranks, twins }: Graph): Uint8Array {
  const isSure = (entry: number): boolean => {
    const agent = owners[entry];
    const firstBeyondPlaces = offsets[agent] + capacities[agent];
    return firstBeyondPlaces >= offsets[agent + 1] || ranks[entry] < ranks[firstBeyondPlaces];
  };
  const hopeless = new Uint8Array(twins.length);
  for (let agent = 0; agent < size; agent++) {
    let room = capacities[agent];
    let worstNeeded = Infinity;
    for (let entry = offsets[agent]; entry < offsets[agent + 1]; entry++) {
      if (ranks[entry] > worstNeeded) hopeless[entry] = 1;
      else if (isSure(twins[entry]) && --room === 0) worstNeeded = ranks[entry];
    }
  }
  return hopeless;
}
