import { IntegerSet, NONE, UNLISTED } from '@stablemate/core/solver';
import type { Couples } from './couples';

/**
 * Finds blocking partners, and remembers where there are none. An agent who passes over a partner waits for
 * her, and does not look at her again until somebody leaves her, since nothing else lowers her bar. So an agent
 * who had no blocking partner can gain one only if he is deserted or woken, and a pass may skip the rest.
 */
export class BlockingSearch {
  readonly #couples: Couples;
  /** The left agents who may have a blocking partner. */
  readonly #suspects: IntegerSet;
  /** The entries of the left lists that may block. */
  readonly #open: IntegerSet;
  /** The other acceptable pairs, as an agent and his entry. Each partner's queue starts at twice her offset. */
  readonly #waiting: Int32Array;
  readonly #waitingEnd: Int32Array;

  constructor(couples: Couples) {
    const { left, right } = couples;
    this.#couples = couples;
    this.#suspects = new IntegerSet(left.size);
    this.#open = new IntegerSet(left.choices.length);
    this.#waiting = new Int32Array(2 * right.choices.length);
    this.#waitingEnd = right.offsets.slice();
    this.#open.addBelow(left.choices.length);
    this.suspectEverybody();
  }

  suspectEverybody(): void {
    this.#suspects.addBelow(this.#couples.left.size);
  }

  /** The nearest left agent before `agent` who may have a blocking partner, or `NONE`. */
  suspectBefore(agent: number): number {
    return this.#suspects.before(agent);
  }

  /** The entry of the agent's most preferred blocking partner before the entry `limit`, or `NONE`. */
  bestPartner(agent: number, limit: number): number {
    const { left, right, index } = this.#couples;
    const open = this.#open;
    for (
      let entry = open.from(left.offsets[agent]);
      entry !== NONE && entry < limit;
      entry = open.from(entry)
    ) {
      const twin = index.twin(agent, entry);
      const partner = left.choices[entry];
      if (twin < right.bar[partner] && !left.held.has(entry)) return entry;
      open.delete(entry);
      if (twin !== UNLISTED) this.#wait(agent, entry, partner);
    }
    this.#suspects.delete(agent);
    return NONE;
  }

  /** The left agent has lost a partner. */
  noteDeserted(agent: number): void {
    if (agent !== NONE) this.#suspects.add(agent);
  }

  /** The right agent has been left, so all who wait for her look again. */
  wakeAt(partner: number): void {
    const start = this.#couples.right.offsets[partner];
    for (let slot = start, end = this.#waitingEnd[partner]; slot < end; slot++) {
      const agent = this.#waiting[2 * slot];
      const entry = this.#waiting[2 * slot + 1];
      this.#suspects.add(agent);
      this.#open.add(entry);
    }
    this.#waitingEnd[partner] = start;
  }

  #wait(agent: number, entry: number, partner: number): void {
    const slot = this.#waitingEnd[partner]++;
    this.#waiting[2 * slot] = agent;
    this.#waiting[2 * slot + 1] = entry;
  }
}
