import type { Couples } from './couples';
import { IntegerSet, NONE } from './integer-set';

/**
 * Finds blocking partners, and remembers where there are none. An agent who had none can gain one only if he
 * is deserted or a bar is lowered for him, so a pass may skip the rest, and a scan may go on where it stopped.
 *
 * Following every lowered bar can cost more than it saves. When it does, the search stops remembering until
 * the next pass. Either way it finds the same partners.
 */
export class BlockingSearch {
  readonly #couples: Couples;
  /** The left agents who may have a blocking partner. */
  readonly #suspects: IntegerSet;
  /** For each left agent, the first entry of his list that may block. */
  readonly #firstOpen: Int32Array;
  #remembers = false;
  /** The work that remembering can save in this pass, less what it has cost. */
  #credit = 0;

  constructor(couples: Couples) {
    this.#couples = couples;
    this.#suspects = new IntegerSet(couples.left.size);
    this.#firstOpen = new Int32Array(couples.left.size);
  }

  beginPass(): void {
    const { size, offsets } = this.#couples.left;
    this.#credit = size;
    if (this.#remembers) return;
    this.#remembers = true;
    this.#firstOpen.set(offsets.subarray(0, size));
    for (let agent = 0; agent < size; agent++) this.#suspects.add(agent);
  }

  forget(): void {
    this.#remembers = false;
  }

  /** The nearest left agent before `agent` who may have a blocking partner, or `NONE`. */
  suspectBefore(agent: number): number {
    return this.#remembers ? this.#suspects.before(agent) : agent - 1;
  }

  /** The entry of the agent's most preferred blocking partner before the entry `limit`, or `NONE`. */
  bestPartner(agent: number, limit: number): number {
    const { left, right, index } = this.#couples;
    const { choices, held } = left;
    const { bar } = right;
    let entry = this.#remembers ? this.#firstOpen[agent] : left.offsets[agent];
    while (entry < limit && (index.twin(agent, entry) >= bar[choices[entry]] || held.has(entry))) entry++;

    this.#firstOpen[agent] = entry;
    this.#credit += entry - left.offsets[agent];
    if (entry < limit) return entry;
    this.#suspects.delete(agent);
    return NONE;
  }

  /** The left agent has lost a partner. */
  noteDeserted(agent: number): void {
    if (agent !== NONE) this.#suspects.add(agent);
  }

  /** The right agent has lost a partner, and her bar stood at `formerBar` until then. */
  noteBar(partner: number, formerBar: number): void {
    const { right, reverseIndex } = this.#couples;
    const bar = right.bar[partner];
    if (!this.#remembers || bar <= formerBar) return;
    this.#credit -= bar - formerBar;
    if (this.#credit < 0) this.forget();
    for (let mention = formerBar; this.#remembers && mention < bar; mention++) {
      const agent = right.choices[mention];
      const entry = reverseIndex.twin(partner, mention);
      if (entry >= this.#firstOpen[agent]) continue;
      this.#firstOpen[agent] = entry;
      this.#suspects.add(agent);
    }
  }
}
