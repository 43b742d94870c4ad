import type { Agents } from '@stablemate/core';
import { rankAt } from '@stablemate/core/solver';
import { blankMarks, type Groups, groupBy, markGroup } from './groups';
import { UNRANKED } from './holdings';

/** One side's lists, turned round: who lists a given agent of the other side, and at what rank. */
export class Mentions {
  readonly #listers: Groups;
  readonly #ranks: Int32Array;
  readonly #lists: Int32Array;
  readonly #rankOfFocus: Int32Array;
  #focus = 0;

  constructor(listers: Agents, otherSize: number) {
    const { size, offsets, choices } = listers;
    const owners = new Int32Array(choices.length);
    const ranks = new Int32Array(choices.length);
    for (let agent = 0; agent < size; agent++) {
      for (let entry = offsets[agent]; entry < offsets[agent + 1]; entry++) {
        owners[entry] = agent;
        ranks[entry] = rankAt(listers, agent, entry);
      }
    }
    this.#listers = groupBy(otherSize, choices, owners);
    this.#ranks = groupBy(otherSize, choices, ranks).items;
    this.#lists = blankMarks(size);
    this.#rankOfFocus = new Int32Array(size);
  }

  /** Makes `rankBy` speak of this agent. Returns those who list it, in time linear in their number. */
  focusOn(agent: number): Int32Array {
    const { starts, items } = this.#listers;
    this.#focus = agent;
    markGroup(this.#listers, agent, this.#lists);
    for (let slot = starts[agent]; slot < starts[agent + 1]; slot++) {
      this.#rankOfFocus[items[slot]] = this.#ranks[slot];
    }
    return items.subarray(starts[agent], starts[agent + 1]);
  }

  /** The rank that `lister` gives the agent in focus. */
  rankBy(lister: number): number {
    return this.#lists[lister] === this.#focus ? this.#rankOfFocus[lister] : UNRANKED;
  }
}
