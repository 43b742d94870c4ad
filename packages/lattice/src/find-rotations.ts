// Rotations and their order: Gusfield and Irving (1989), chapter 3, here with capacities on both sides.
import type { Agents, Market } from '@stablemate/core';
import { NONE, type PairIndex, pairIndex, UNLISTED } from '@stablemate/core/solver';
import type { Seating } from './seating';

/** A left agent gives up the partner at the entry `from` of his list for the one at `to`. */
export interface SeatMove {
  readonly agent: number;
  readonly seat: number;
  readonly from: number;
  readonly to: number;
}

export interface FoundRotation {
  readonly moves: readonly SeatMove[];
  /** The rotations that must be eliminated before this one. All were found before it. */
  readonly predecessors: readonly number[];
}

/** Every rotation, found by eliminating them all from the left-optimal matching. Linear in the entries. */
export function findRotations(strict: Market, leftOptimal: Seating): FoundRotation[] {
  const descent = new Descent(strict, leftOptimal);
  const path: number[] = [];
  const placeOnPath = new Int32Array(strict.left.size).fill(NONE);
  const settled = new Uint8Array(strict.left.size);

  const goTo = (next: number): void => {
    if (next === NONE || settled[next]) {
      // Each agent on the path waits for the next one to move, and the last never will.
      for (const agent of path.splice(0)) settled[agent] = 1;
    } else if (placeOnPath[next] === NONE) {
      placeOnPath[next] = path.push(next) - 1;
    } else {
      const cycle = path.splice(placeOnPath[next]);
      for (const agent of cycle) placeOnPath[agent] = NONE;
      descent.eliminate(cycle);
    }
  };
  for (const start of leftOptimal.owners) {
    while (!settled[start]) goTo(path.length === 0 ? start : descent.displacedBy(path[path.length - 1]));
  }
  return descent.rotations;
}

/** A stable matching on its way from the best for the left to the best for the right. */
class Descent {
  readonly rotations: FoundRotation[] = [];

  readonly #left: Agents;
  readonly #right: Agents;
  readonly #index: PairIndex;
  readonly #entries: Int32Array;
  /** For each left agent, the entry of his worst partner. */
  readonly #worst: Int32Array;
  /** For each left agent, the first entry after his worst partner that may still want him. */
  readonly #candidate: Int32Array;
  /** For each right agent, the entry that a newcomer must come before: her worst partner, if she is full. */
  readonly #bar: Int32Array;
  /** For each entry of the right lists, the seat of that pair, if they are matched. */
  readonly #seatAt: Int32Array;
  /** For each entry of the right lists, the rotation after which she no longer wants that agent. */
  readonly #barredBy: Int32Array;
  /** For each agent, the last rotation in which it took part. */
  readonly #latest: { readonly left: Int32Array; readonly right: Int32Array };

  constructor({ left, right }: Market, { owners, entries }: Seating) {
    this.#left = left;
    this.#right = right;
    this.#index = pairIndex(left, right);
    this.#entries = entries.slice();
    this.#worst = new Int32Array(left.size);
    this.#seatAt = nones(right.choices.length);
    this.#barredBy = nones(right.choices.length);
    this.#latest = { left: nones(left.size), right: nones(right.size) };

    const room = right.capacities.slice();
    this.#bar = right.offsets.slice(0, -1);
    entries.forEach((entry, seat) => {
      const partner = left.choices[entry];
      const twin = this.#index.twin(owners[seat], entry);
      this.#worst[owners[seat]] = entry;
      this.#seatAt[twin] = seat;
      this.#bar[partner] = Math.max(this.#bar[partner], twin);
      room[partner]--;
    });
    this.#bar = this.#bar.map((bar, agent) => (room[agent] > 0 ? UNLISTED : bar));
    this.#candidate = this.#worst.map((entry) => entry + 1);
  }

  /** Whom `agent` would push out at the first right agent after his worst partner who wants him. */
  displacedBy(agent: number): number {
    const { offsets, choices } = this.#left;
    for (; this.#candidate[agent] < offsets[agent + 1]; this.#candidate[agent]++) {
      const entry = this.#candidate[agent];
      const bar = this.#bar[choices[entry]];
      if (this.#index.twin(agent, entry) < bar) return bar === UNLISTED ? NONE : this.#right.choices[bar];
    }
    return NONE;
  }

  /** Each agent of `cycle` joins his candidate, who drops the next agent of the cycle. */
  eliminate(cycle: readonly number[]): void {
    const candidateOf = (agent: number): number => this.#left.choices[this.#candidate[agent]];
    const moves = cycle.map((agent, place): SeatMove => {
      const deserter = candidateOf(cycle.at(place - 1) as number);
      const seat = this.#seatAt[this.#bar[deserter]];
      return { agent, seat, from: this.#entries[seat], to: this.#candidate[agent] };
    });
    const predecessors = this.#predecessorsOf(moves);
    for (const move of moves) this.#apply(move, this.rotations.length);
    this.rotations.push({ moves, predecessors });
  }

  /** The last rotation of everybody involved, and those that made the agents passed over unwilling. */
  #predecessorsOf(moves: readonly SeatMove[]): number[] {
    const found = new Set<number>();
    for (const { agent, to } of moves) {
      found.add(this.#latest.left[agent]).add(this.#latest.right[this.#left.choices[to]]);
      for (let entry = this.#worst[agent] + 1; entry < to; entry++) {
        const twin = this.#index.twin(agent, entry);
        if (twin !== UNLISTED) found.add(this.#barredBy[twin]);
      }
    }
    found.delete(NONE);
    return [...found];
  }

  #apply({ agent, seat, to }: SeatMove, rotation: number): void {
    const partner = this.#left.choices[to];
    this.#entries[seat] = to;
    this.#worst[agent] = to;
    this.#candidate[agent] = to + 1;
    this.#latest.left[agent] = rotation;
    this.#latest.right[partner] = rotation;
    this.#seatAt[this.#index.twin(agent, to)] = seat;
    this.#seatAt[this.#bar[partner]] = NONE;
    while (this.#seatAt[this.#bar[partner]] === NONE) this.#barredBy[this.#bar[partner]--] = rotation;
  }
}

function nones(length: number): Int32Array {
  return new Int32Array(length).fill(NONE);
}
