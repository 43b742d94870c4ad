import { IntegerSet, NONE, UNLISTED } from '@stablemate/core/solver';
import type { Couples } from './couples';

/** Up to this many entries read for each partner found, reading them again is cheaper than remembering. */
const READS_PER_FIND = 20;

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
  /** The reads left before the search begins to remember. In the first passes nearly everybody is woken anyway. */
  #credit: number;

  constructor(couples: Couples) {
    const { left, right } = couples;
    this.#couples = couples;
    this.#suspects = new IntegerSet(left.size);
    this.#open = new IntegerSet(left.choices.length);
    this.#waiting = new Int32Array(2 * right.choices.length);
    this.#waitingEnd = right.offsets.slice();
    this.#open.addBelow(left.choices.length);
    this.#credit = left.choices.length;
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
    return this.#credit > 0 ? this.#readList(agent, limit) : this.#readOpenEntries(agent, limit);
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

  #readList(agent: number, limit: number): number {
    const start = this.#couples.left.offsets[agent];
    let entry = start;
    while (entry < limit && !this.#blocks(agent, entry)) entry++;
    this.#credit -= entry - start + 1;
    if (entry >= limit) return NONE;
    this.#credit += READS_PER_FIND;
    return entry;
  }

  #readOpenEntries(agent: number, limit: number): number {
    const open = this.#open;
    const start = this.#couples.left.offsets[agent];
    for (let entry = open.from(start); entry !== NONE && entry < limit; entry = open.from(entry)) {
      if (this.#blocks(agent, entry)) return entry;
      this.#passOver(agent, entry);
    }
    this.#suspects.delete(agent);
    return NONE;
  }

  #blocks(agent: number, entry: number): boolean {
    const { left, right, index } = this.#couples;
    return index.twin(agent, entry) < right.bar[left.choices[entry]] && !left.held.has(entry);
  }

  #passOver(agent: number, entry: number): void {
    const { left, index } = this.#couples;
    this.#open.delete(entry);
    if (index.twin(agent, entry) === UNLISTED) return;
    const slot = this.#waitingEnd[left.choices[entry]]++;
    this.#waiting[2 * slot] = agent;
    this.#waiting[2 * slot + 1] = entry;
  }
}
