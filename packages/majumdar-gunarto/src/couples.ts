import type { Agents } from '@stablemate/core';
import { NONE, type PairIndex, Places, pairIndex, scramble, UNLISTED } from '@stablemate/core/solver';

/** Told of each pair as it is made or dissolved. */
export interface Observer {
  joined(left: number, right: number): void;
  parted(left: number, right: number): void;
}

/** A valid matching that changes. `left` is the side that leads, and a pair is an entry of a left list. */
export class Couples {
  readonly left: Places;
  readonly right: Places;
  readonly index: PairIndex;
  observer: Observer | undefined;
  #count = 0;
  #lowHash = 0;
  #highHash = 0;

  constructor(left: Agents, right: Agents) {
    this.left = new Places(left);
    this.right = new Places(right);
    this.index = pairIndex(left, right);
  }

  /** 53 bits that depend on the set of pairs alone. */
  get hash(): number {
    return (this.#highHash >>> 11) * 2 ** 32 + (this.#lowHash >>> 0);
  }

  /**
   * Matches `agent` with the partner at `entry`, who must want each other. He, if full, leaves his worst
   * partner, and she, if full, leaves hers. Returns the agent whom she deserted, or `NONE`.
   */
  join(agent: number, entry: number): number {
    const { left, right, index } = this;
    const partner = left.choices[entry];
    const hisWorst = left.take(agent, entry);
    const herWorst = right.take(partner, index.twin(agent, entry));
    this.#count++;
    this.#toggleHash(entry);
    this.observer?.joined(agent, partner);

    if (hisWorst !== NONE) {
      right.release(left.choices[hisWorst], index.twin(agent, hisWorst));
      this.#noteParted(agent, hisWorst);
    }
    if (herWorst === NONE) return NONE;
    const deserted = right.choices[herWorst];
    const lost = index.entryOf(deserted, partner);
    left.release(deserted, lost);
    this.#noteParted(deserted, lost);
    return deserted;
  }

  part(agent: number, entry: number): void {
    this.left.release(agent, entry);
    this.right.release(this.left.choices[entry], this.index.twin(agent, entry));
    this.#noteParted(agent, entry);
  }

  /** Matches two agents who have room, provided they are an acceptable pair and not matched already. */
  joinIfPossible(agent: number, partner: number): void {
    const entry = this.index.entryOf(agent, partner);
    if (entry !== UNLISTED && !this.left.held.has(entry)) this.join(agent, entry);
  }

  /** The pairs, in the order of the left agents and of their lists. */
  pairs(): [left: Int32Array, right: Int32Array] {
    const { size, offsets, choices, held } = this.left;
    const left = new Int32Array(this.#count);
    const right = new Int32Array(this.#count);
    for (let pair = this.#count - 1, agent = size - 1, entry = choices.length; pair >= 0; pair--) {
      entry = held.before(entry);
      while (entry < offsets[agent]) agent--;
      left[pair] = agent;
      right[pair] = choices[entry];
    }
    return [left, right];
  }

  #noteParted(agent: number, entry: number): void {
    this.#count--;
    this.#toggleHash(entry);
    this.observer?.parted(agent, this.left.choices[entry]);
  }

  #toggleHash(entry: number): void {
    this.#lowHash ^= scramble(entry + 1);
    this.#highHash ^= scramble(~entry);
  }
}
