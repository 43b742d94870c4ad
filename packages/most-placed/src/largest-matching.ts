// The largest matching with capacities on both sides, as a flow: Dinic (1970).
import { NONE } from '@stablemate/core/solver';
import { type Graph, type Pairs, pairsWhere } from './graph';

const UNREACHED = -1;
const PINNED = 0;

/** The largest matching that has the pinned pairs, stable or not, found by augmenting the stable `start`. */
export function largestMatching(graph: Graph, start: Pairs): Pairs {
  const { leftSize, offsets, owners, partners, ranks, twins } = graph;
  const room = graph.capacities.slice();
  /** A path leaves a left agent by an unmatched pair, and a right agent by a matched one. */
  const open = new Uint8Array(twins.length).fill(1, 0, offsets[leftSize]);
  let size = 0;

  const augment = (path: readonly number[]): void => {
    for (const entry of path) {
      open[entry] = 0;
      open[twins[entry]] = ranks[entry] === PINNED ? 0 : 1;
    }
    room[owners[path[0]]]--;
    room[partners[path[path.length - 1]]]--;
    size++;
  };

  for (const entry of start) augment([entry]);
  for (let before = -1; size > before; ) {
    before = size;
    const findPath = pathFinder(graph, room, open);
    for (let source = 0; source < leftSize; source++) {
      while (room[source] > 0) {
        const path = findPath(source);
        if (path.length === 0) break;
        augment(path);
      }
    }
  }
  return pairsWhere(graph, (entry) => !open[entry]);
}

/** Finds shortest paths to free places, or `[]`. All its searches together read each entry about once. */
function pathFinder(graph: Graph, room: Int32Array, open: Uint8Array): (source: number) => number[] {
  const { leftSize, offsets, owners, partners } = graph;
  const levels = levelsOf(graph, room, open);
  const next = offsets.slice();

  const stepFrom = (agent: number): number => {
    for (; next[agent] < offsets[agent + 1]; next[agent]++) {
      const entry = next[agent];
      if (open[entry] && levels[partners[entry]] === levels[agent] + 1) return entry;
    }
    return NONE;
  };

  return (source) => {
    const path: number[] = [];
    let agent = source;
    while (agent < leftSize || room[agent] === 0) {
      const entry = stepFrom(agent);
      if (entry !== NONE) {
        path.push(entry);
        agent = partners[entry];
      } else if (path.length > 0) {
        agent = owners[path.pop() as number];
        next[agent]++;
      } else break;
    }
    return path;
  };
}

/** Each agent's distance from the left agents who have room. */
function levelsOf(graph: Graph, room: Int32Array, open: Uint8Array): Int32Array {
  const { size, leftSize, offsets, partners } = graph;
  const levels = new Int32Array(size).fill(UNREACHED);
  const queue = Array.from({ length: leftSize }, (_, agent) => agent).filter((agent) => room[agent] > 0);
  for (const agent of queue) levels[agent] = 0;
  for (const agent of queue) {
    for (let entry = offsets[agent]; entry < offsets[agent + 1]; entry++) {
      const partner = partners[entry];
      if (!open[entry] || levels[partner] !== UNREACHED) continue;
      levels[partner] = levels[agent] + 1;
      queue.push(partner);
    }
  }
  return levels;
}
