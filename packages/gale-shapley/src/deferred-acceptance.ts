// Deferred acceptance with capacities on both sides: Gale and Shapley (1962).
import type { Agents } from '@stablemate/core';
import { type PairIndex, pairIndex, UNLISTED } from '@stablemate/core/solver';

const NOBODY = -1;

/** Told of each proposal and rejection as it happens. */
export interface Observer {
  proposed(proposer: number, receiver: number): void;
  rejected(proposer: number, receiver: number): void;
}

/** A run on strict lists, one stage at a time. */
export class DeferredAcceptance {
  proposals = 0;
  rejections = 0;
  stages = 0;

  readonly #proposers: Agents;
  readonly #receivers: Agents;
  readonly #index: PairIndex;
  /** For each proposer, the entry to propose to next. */
  readonly #next: Int32Array;
  /** For each receiver, the entry of her list that a newcomer must come before. */
  readonly #bar: Int32Array;
  readonly #room: Int32Array;
  /** For each entry of the receivers' lists, whether she holds that proposer. */
  readonly #held: Uint8Array;
  /** A proposer stands here once for each of his places that is free at the start of the stage. */
  readonly #free: Int32Array;
  #freeCount = 0;

  constructor(proposers: Agents, receivers: Agents) {
    this.#proposers = proposers;
    this.#receivers = receivers;
    this.#index = pairIndex(proposers, receivers);
    this.#next = proposers.offsets.slice(0, -1);
    this.#room = receivers.capacities.slice();
    this.#bar = this.#room.map((room, receiver) => receivers.offsets[room > 0 ? receiver + 1 : receiver]);
    this.#held = new Uint8Array(receivers.choices.length);
    this.#free = usablePlaces(proposers);
    this.#freeCount = this.#free.length;
  }

  /** Every free proposer proposes to his next choice. Returns whether anybody had a choice left. */
  stage(observer?: Observer): boolean {
    const free = this.#free;
    const waiting = this.#freeCount;
    const proposalsBefore = this.proposals;
    let stillFree = 0;
    for (let slot = 0; slot < waiting; slot++) {
      const rejected = this.#propose(free[slot], observer);
      // A proposal frees at most one place, so the next stage's queue never overtakes this one.
      if (rejected !== NOBODY) free[stillFree++] = rejected;
    }
    this.#freeCount = stillFree;
    this.rejections += stillFree;
    if (this.proposals === proposalsBefore) return false;
    this.stages++;
    return true;
  }

  /** The pairs held now, in the order of the proposers and of their lists. */
  pairs(): [proposers: Int32Array, receivers: Int32Array] {
    const { size, offsets, choices } = this.#proposers;
    const proposers = new Int32Array(this.proposals - this.rejections);
    const receivers = new Int32Array(proposers.length);
    let count = 0;
    for (let proposer = 0; proposer < size; proposer++) {
      for (let entry = offsets[proposer]; entry < this.#next[proposer]; entry++) {
        const twin = this.#index.twin(proposer, entry);
        if (twin === UNLISTED || !this.#held[twin]) continue;
        proposers[count] = proposer;
        receivers[count++] = choices[entry];
      }
    }
    return [proposers, receivers];
  }

  /** One proposal to the next acceptable partner, if there is one. Returns whom she rejects. */
  #propose(proposer: number, observer: Observer | undefined): number {
    const end = this.#proposers.offsets[proposer + 1];
    while (this.#next[proposer] < end) {
      const entry = this.#next[proposer]++;
      const twin = this.#index.twin(proposer, entry);
      if (twin === UNLISTED) continue;

      const receiver = this.#proposers.choices[entry];
      this.proposals++;
      observer?.proposed(proposer, receiver);
      const rejected = twin < this.#bar[receiver] ? this.#hold(receiver, twin) : proposer;
      if (rejected !== NOBODY) observer?.rejected(rejected, receiver);
      return rejected;
    }
    return NOBODY;
  }

  /** The receiver holds the proposer at `entry` of her list. Returns whom she lets go for him. */
  #hold(receiver: number, entry: number): number {
    const held = this.#held;
    let bar = this.#bar[receiver];
    let rejected = NOBODY;
    held[entry] = 1;
    if (this.#room[receiver] === 0) {
      held[bar] = 0;
      rejected = this.#receivers.choices[bar];
    } else if (--this.#room[receiver] > 0) return NOBODY;

    // She is full, so the bar moves up to her worst partner. It never moves down, so this is linear in all.
    do bar--;
    while (!held[bar]);
    this.#bar[receiver] = bar;
    return rejected;
  }
}

/** Each agent, once for each place that its list is long enough to fill. */
function usablePlaces({ size, offsets, capacities }: Agents): Int32Array {
  const counts = capacities.map((capacity, agent) => Math.min(capacity, offsets[agent + 1] - offsets[agent]));
  const places = new Int32Array(counts.reduce((sum, count) => sum + count, 0));
  for (let agent = 0, slot = 0; agent < size; agent++) {
    for (let place = 0; place < counts[agent]; place++) places[slot++] = agent;
  }
  return places;
}
