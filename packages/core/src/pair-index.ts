import type { Agents, Integers } from './market';

/** Stands for an entry that does not exist. It is later than every entry, so nobody ever prefers it. */
export const UNLISTED = 2 ** 31 - 1;

/** Finds a pair in the lists of both its agents. `agent` is of the index's own side. */
export interface PairIndex {
  /** Where the partner at `entry` lists `agent` in return, or `UNLISTED`. Constant time. */
  twin(agent: number, entry: number): number;
  /** Where `agent` lists `partner` if they are an acceptable pair, or `UNLISTED`. At most one scan of the shorter list. */
  entryOf(agent: number, partner: number): number;
}

const indexes = new WeakMap<Agents, WeakMap<Agents, PairIndex>>();

/** The index of the lists of `own` against those of `other`. Linear on first use, and then remembered. */
export function pairIndex(own: Agents, other: Agents): PairIndex {
  const known = indexes.get(own) ?? new WeakMap<Agents, PairIndex>();
  const index =
    known.get(other) ?? (isDense(own, other) ? new DenseIndex(own, other) : new SparseIndex(own, other));
  indexes.set(own, known.set(other, index));
  return index;
}

/** A full table is quicker to build than twins, and is used while it stays in proportion to the entries. */
function isDense(own: Agents, other: Agents): boolean {
  return own.size * other.size <= own.choices.length + other.choices.length;
}

class DenseIndex implements PairIndex {
  readonly #own: Agents;
  readonly #other: Agents;
  readonly #twins: Int32Array;
  #reverse: DenseIndex | undefined;

  constructor(own: Agents, other: Agents) {
    this.#own = own;
    this.#other = other;
    this.#twins = entryTable(other, own.size);
  }

  twin(agent: number, entry: number): number {
    return this.#twins[this.#own.choices[entry] * this.#own.size + agent];
  }

  entryOf(agent: number, partner: number): number {
    if (this.#twins[partner * this.#own.size + agent] === UNLISTED) return UNLISTED;
    this.#reverse ??= pairIndex(this.#other, this.#own) as DenseIndex;
    return this.#reverse.#twins[agent * this.#other.size + partner];
  }
}

/** A row for each of `agents`, with the entry at which it lists each agent of the other side. */
function entryTable({ size, offsets, choices }: Agents, otherSize: number): Int32Array {
  const table = new Int32Array(size * otherSize);
  if (choices.length < table.length) table.fill(UNLISTED);
  for (let agent = 0; agent < size; agent++) {
    const row = agent * otherSize;
    for (let entry = offsets[agent], end = offsets[agent + 1]; entry < end; entry++) {
      table[row + choices[entry]] = entry;
    }
  }
  return table;
}

class SparseIndex implements PairIndex {
  readonly #own: Agents;
  readonly #other: Agents;
  readonly #twins: Int32Array;
  #reverse: PairIndex | undefined;

  constructor(own: Agents, other: Agents) {
    this.#own = own;
    this.#other = other;
    this.#twins = twinEntries(own, other);
  }

  twin(_agent: number, entry: number): number {
    return this.#twins[entry];
  }

  entryOf(agent: number, partner: number): number {
    if (listLength(this.#own, agent) <= listLength(this.#other, partner)) {
      const entry = scan(this.#own, agent, partner);
      return entry === UNLISTED || this.#twins[entry] === UNLISTED ? UNLISTED : entry;
    }
    const twin = scan(this.#other, partner, agent);
    if (twin === UNLISTED) return UNLISTED;
    this.#reverse ??= pairIndex(this.#other, this.#own);
    return this.#reverse.twin(partner, twin);
  }
}

function listLength({ offsets }: Agents, agent: number): number {
  return offsets[agent + 1] - offsets[agent];
}

/** Where `agent` lists `partner`, whether or not it is listed in return. */
export function scan({ offsets, choices }: Agents, agent: number, partner: number): number {
  for (let entry = offsets[agent], end = offsets[agent + 1]; entry < end; entry++) {
    if (choices[entry] === partner) return entry;
  }
  return UNLISTED;
}

function twinEntries(own: Agents, other: Agents): Int32Array {
  // Gather, for each own agent, the entries of the other side that name it.
  const ends = groupStarts(other.choices, own.size);
  const mentions = new Int32Array(2 * other.choices.length);
  for (let partner = 0; partner < other.size; partner++) {
    for (let entry = other.offsets[partner], end = other.offsets[partner + 1]; entry < end; entry++) {
      const slot = 2 * ends[other.choices[entry]]++;
      mentions[slot] = partner;
      mentions[slot + 1] = entry;
    }
  }

  // Spread one agent's mentions out by partner, read them off along its list, and clear them again.
  const twins = new Int32Array(own.choices.length);
  const mentionBy = new Int32Array(other.size).fill(UNLISTED);
  for (let agent = 0, start = 0; agent < own.size; start = 2 * ends[agent++]) {
    const end = 2 * ends[agent];
    for (let slot = start; slot < end; slot += 2) mentionBy[mentions[slot]] = mentions[slot + 1];
    for (let entry = own.offsets[agent]; entry < own.offsets[agent + 1]; entry++) {
      twins[entry] = mentionBy[own.choices[entry]];
    }
    for (let slot = start; slot < end; slot += 2) mentionBy[mentions[slot]] = UNLISTED;
  }
  return twins;
}

/** Where each key's group starts once the items are ordered by key; the last item is their number. */
export function groupStarts(keys: Integers, groups: number): Int32Array {
  const starts = new Int32Array(groups + 1);
  for (let item = 0; item < keys.length; item++) starts[keys[item] + 1]++;
  for (let group = 0; group < groups; group++) starts[group + 1] += starts[group];
  return starts;
}
