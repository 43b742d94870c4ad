// Király's 3/2-approximation (2013), in the form that Yokoi (2021) gave it for capacities on both sides:
// deferred acceptance on three copies of each pair, of which at most one is held at a time.
import { NONE } from '@stablemate/core/solver';
import { type Graph, type Pairs, pairsWhere } from './graph';

const COPIES = 3;

/** A stable matching with at least two thirds as many pairs as the largest. Linear time. */
export function approximate(graph: Graph): Pairs {
  const { leftSize, capacities, offsets, owners, partners, twins } = graph;
  const { turnOf, copyAt } = orderCopies(graph);
  /** A left agent's next turn. A right agent's bar: the turn of her worst copy once she is full. */
  const cursor = capacities.map((_, agent) => COPIES * offsets[agent < leftSize ? agent : agent + 1]);
  const room = capacities.slice();
  /** For each left entry, the first copy that has not been rejected. */
  const live = new Int32Array(offsets[leftSize]).map((_, entry) => COPIES * entry);
  const held = new Uint8Array(copyAt.length);
  const twinOf = (copy: number): number => COPIES * twins[entryOf(copy)] + (COPIES - 1 - (copy % COPIES));

  const nextCopy = (proposer: number): number => {
    while (cursor[proposer] < COPIES * offsets[proposer + 1]) {
      const copy = copyAt[cursor[proposer]++];
      if (copy === live[entryOf(copy)]) return copy;
    }
    return NONE;
  };

  /** Returns the copy that the receiver rejects. */
  const propose = (copy: number): number => {
    const receiver = partners[entryOf(copy)];
    const turn = turnOf[twinOf(copy)];
    const bar = cursor[receiver];
    if (turn > bar) return copy;
    held[turn] = 1;
    if (--room[receiver] > 0) return NONE;
    do cursor[receiver]--;
    while (!held[cursor[receiver]]);
    if (room[receiver] === 0) return NONE;
    held[bar] = 0;
    return twinOf(copyAt[bar]);
  };

  /** An agent with several places may have passed over the next copy while this one was held. */
  const replacement = (rejected: number): number => {
    const entry = entryOf(rejected);
    const proposer = owners[entry];
    if (rejected % COPIES < COPIES - 1 && turnOf[++live[entry]] < cursor[proposer]) return live[entry];
    return nextCopy(proposer);
  };

  for (let proposer = 0; proposer < leftSize; proposer++) {
    const places = Math.min(capacities[proposer], offsets[proposer + 1] - offsets[proposer]);
    for (let place = 0; place < places; place++) {
      let copy = nextCopy(proposer);
      while (copy !== NONE) {
        const rejected = propose(copy);
        copy = rejected === NONE ? NONE : replacement(rejected);
      }
    }
  }
  return pairsWhere(graph, (entry) => held[turnOf[twinOf(live[entry])]] === 1);
}

function entryOf(copy: number): number {
  return Math.floor(copy / COPIES);
}

/**
 * Every agent goes through each tie with its first copies and then with its second, and after the whole list
 * through all its third copies. One agent's first copy of a pair is the other's third.
 */
function orderCopies({ size, offsets, ranks }: Graph): { turnOf: Int32Array; copyAt: Int32Array } {
  const turnOf = new Int32Array(COPIES * ranks.length);
  const copyAt = new Int32Array(turnOf.length);
  let turn = 0;
  const append = (start: number, end: number, nth: number): void => {
    for (let entry = start; entry < end; entry++) {
      copyAt[turn] = COPIES * entry + nth;
      turnOf[COPIES * entry + nth] = turn++;
    }
  };
  for (let agent = 0; agent < size; agent++) {
    const end = offsets[agent + 1];
    for (let tie = offsets[agent], entry = tie + 1; entry <= end; entry++) {
      if (entry < end && ranks[entry] === ranks[tie]) continue;
      append(tie, entry, 0);
      append(tie, entry, 1);
      tie = entry;
    }
    append(offsets[agent], end, 2);
  }
  return { turnOf, copyAt };
}
