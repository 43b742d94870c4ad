import { groupStarts, inOrder, orderByGroup } from './groups';
import { UNLISTED } from './index-tables';
import { type Agents, type Integers, type Market, otherSide, type Pair, rankAt, type Side } from './market';
import { sideOption } from './options';
import { unknownName } from './roster';

/** A pair with the rank that each gave the other as submitted, from 1; `null` where one did not list the other. */
export interface RankedPair extends Pair {
  readonly leftRank: number | null;
  readonly rightRank: number | null;
}

/** Who is with whom in a market. Immutable. Names and ranks are worked out on first use, in linear time. */
export interface Matching {
  /** The market whose agents are matched. */
  readonly market: Market;
  /** The number of pairs. */
  readonly size: number;
  /** Pair `i` joins the agents `indices.left[i]` and `indices.right[i]`. Pairs are in the order of the left side. */
  readonly indices: { readonly left: Integers; readonly right: Integers };
  /** The same pairs in the same order, by name. */
  readonly pairs: readonly RankedPair[];
  /** The agents who have no partner, in input order. */
  readonly unmatched: { readonly left: readonly string[]; readonly right: readonly string[] };
  /** The partners of the agent `name` of `side`. Throws for an unknown name. */
  partnersOf(side: Side, name: string): readonly string[];
}

/**
 * The matching whose pair `i` joins the agents `left[i]` and `right[i]`. The pairs must be distinct and in
 * range, and are not checked. One left agent's pairs keep their order. Linear time.
 */
export function matchingFromIndices(
  market: Market,
  left: ArrayLike<number>,
  right: ArrayLike<number>,
): Matching {
  const agents = new Int32Array(left);
  const order = orderByGroup(agents, groupStarts(agents, market.left.size));
  const indices = { left: inOrder(agents, order), right: inOrder(right, order) };
  return new FrozenMatching(market, Object.freeze(indices));
}

class FrozenMatching implements Matching {
  readonly size: number;
  readonly indices: Matching['indices'];
  readonly #market: Market;
  readonly #partners: Partial<Record<Side, string[][]>> = {};
  #pairs: Matching['pairs'] | undefined;
  #unmatched: Matching['unmatched'] | undefined;

  constructor(market: Market, indices: Matching['indices']) {
    this.#market = market;
    this.size = indices.left.length;
    this.indices = indices;
    Object.freeze(this);
  }

  get market(): Market {
    return this.#market;
  }

  get pairs(): Matching['pairs'] {
    this.#pairs ??= Object.freeze(rankedPairs(this.market.edits?.submitted ?? this.market, this.indices));
    return this.#pairs;
  }

  get unmatched(): Matching['unmatched'] {
    this.#unmatched ??= Object.freeze({
      left: namesWithout(this.market.left, this.indices.left),
      right: namesWithout(this.market.right, this.indices.right),
    });
    return this.#unmatched;
  }

  partnersOf(side: Side, name: string): readonly string[] {
    const agent = this.market[sideOption(side)].indexOf(name);
    if (agent < 0) throw unknownName('partnersOf', side, name);
    this.#partners[side] ??= partnerNames(this, side);
    return Object.freeze(this.#partners[side][agent]);
  }

  toJSON(): Pick<Matching, 'pairs' | 'unmatched'> {
    return { pairs: this.pairs, unmatched: this.unmatched };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }
}

function rankedPairs({ left, right }: Market, indices: Matching['indices']): RankedPair[] {
  const leftRanks = ranksGiven(left, indices.left, indices.right, right.size);
  const rightRanks = ranksGiven(right, indices.right, indices.left, left.size);
  const [leftNames, rightNames] = [left.names, right.names];
  const orNull = (rank: number): number | null => (rank === UNLISTED ? null : rank);
  return Array.from(indices.left, (agent, pair) =>
    Object.freeze({
      left: leftNames[agent],
      right: rightNames[indices.right[pair]],
      leftRank: orNull(leftRanks[pair]),
      rightRank: orNull(rightRanks[pair]),
    }),
  );
}

/** For each pair, the rank that its holder gives its partner. Reads a list only as far as its last partner. */
function ranksGiven(agents: Agents, holders: Integers, partners: Integers, otherSize: number): Int32Array {
  const { size, offsets, choices } = agents;
  const starts = groupStarts(holders, size);
  const byHolder = orderByGroup(holders, starts);
  const ranks = new Int32Array(holders.length).fill(UNLISTED);
  const slotOf = new Int32Array(otherSize).fill(-1);
  for (let agent = 0; agent < size; agent++) {
    const first = starts[agent];
    let sought = starts[agent + 1] - first;
    for (let slot = first; slot < first + sought; slot++) slotOf[partners[byHolder[slot]]] = slot;
    for (let entry = offsets[agent]; sought > 0 && entry < offsets[agent + 1]; entry++) {
      const slot = slotOf[choices[entry]];
      if (slot < first) continue;
      ranks[byHolder[slot]] = rankAt(agents, agent, entry);
      sought--;
    }
  }
  return ranks;
}

function namesWithout(agents: Agents, matched: Integers): readonly string[] {
  const isMatched = new Uint8Array(agents.size);
  for (const agent of matched) isMatched[agent] = 1;
  return Object.freeze(agents.names.filter((_, agent) => !isMatched[agent]));
}

function partnerNames({ market, indices }: Matching, side: Side): string[][] {
  const other = otherSide(side);
  const partners = Array.from({ length: market[side].size }, (): string[] => []);
  indices[side].forEach((agent, pair) => {
    partners[agent].push(market[other].names[indices[other][pair]]);
  });
  return partners;
}

/** The partners of each agent of `side` who has any. */
export function partnerSets(matching: Matching | undefined, side: Side): Map<number, Set<number>> {
  const sets = new Map<number, Set<number>>();
  matching?.indices[side].forEach((agent, pair) => {
    sets.set(agent, (sets.get(agent) ?? new Set<number>()).add(matching.indices[otherSide(side)][pair]));
  });
  return sets;
}
