import { IntegerSet, NONE, UNLISTED } from '@stablemate/core/solver';
import type { Couples } from './couples';

/**
 * Finds blocking partners, and remembers where there are none. An agent who does not clear a partner's bar
 * waits at it, and does not look at her again until that bar is lowered for him. So an agent who had no
 * blocking partner can gain one only if he is deserted or woken, and a pass may skip the rest.
 */
export class BlockingSearch {
  readonly #couples: Couples;
  /** The left agents who may have a blocking partner. */
  readonly #suspects: IntegerSet;
  /** The entries of the left lists that may block. */
  readonly #open: IntegerSet;
  /** The other acceptable pairs, as entries of the right lists. */
  readonly #waiting: IntegerSet;

  constructor(couples: Couples) {
    const { left, right } = couples;
    this.#couples = couples;
    this.#suspects = new IntegerSet(left.size);
    this.#open = new IntegerSet(left.choices.length);
    this.#waiting = new IntegerSet(right.choices.length);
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
      if (twin < right.bar[left.choices[entry]] && !left.held.has(entry)) return entry;
      open.delete(entry);
      if (twin !== UNLISTED) this.#waiting.add(twin);
    }
    this.#suspects.delete(agent);
    return NONE;
  }

  /** The left agent has lost a partner. */
  noteDeserted(agent: number): void {
    if (agent !== NONE) this.#suspects.add(agent);
  }

  /** A left agent has left the partner at `entry`, whose bar stood at `formerBar` until then. */
  noteLeaving(entry: number, formerBar: number): void {
    const { left, right, reverseIndex } = this.#couples;
    const partner = left.choices[entry];
    const waiting = this.#waiting;
    this.#open.add(entry);
    for (let twin = waiting.before(right.bar[partner]); twin >= formerBar; twin = waiting.before(twin)) {
      waiting.delete(twin);
      this.#open.add(reverseIndex.twin(partner, twin));
      this.#suspects.add(right.choices[twin]);
    }
  }
}
