import type { Matching, MatchingInput, Pair, Side } from '@stablemate/core';
import { resolvePairs } from '@stablemate/core/solver';

/** A left agent who was in the earlier allocation and whose partners changed. */
export interface Move {
  readonly name: string;
  /** The partners lost; empty if none was. */
  readonly from: readonly string[];
  /** The partners gained; empty if none was. */
  readonly to: readonly string[];
}

/** How a matching differs from an earlier allocation. */
export interface Changes {
  /** The number of earlier pairs that still stand. */
  readonly kept: number;
  readonly removed: readonly Pair[];
  readonly added: readonly Pair[];
  readonly moved: readonly Move[];
  /** Names in the earlier allocation that the market no longer has. */
  readonly departed: Readonly<Record<Side, readonly string[]>>;
  /** Left agents whom the earlier allocation does not name. */
  readonly newcomers: readonly string[];
}

export function changesSince(from: MatchingInput, unplacedBefore: readonly string[], now: Matching): Changes {
  const { market } = now;
  const { matching, unknown } = resolvePairs(market, from);
  const before = byLeft([...matching.pairs, ...unknown]);
  const after = byLeft(now.pairs);
  const removed = pairsMissingFrom(after, before);
  const added = pairsMissingFrom(before, after);

  const unplaced = 'unmatched' in from ? from.unmatched.left : unplacedBefore;
  const tookPart = new Set([...before.keys(), ...unplaced]);
  const [lost, gained] = [byLeft(removed), byLeft(added)];
  const gone = (side: Side, names: Iterable<string>): string[] =>
    [...new Set(names)].filter((name) => market[side].indexOf(name) < 0);
  return {
    kept: now.size - added.length,
    removed,
    added,
    moved: market.left.names
      .filter((name) => tookPart.has(name) && (lost.has(name) || gained.has(name)))
      .map((name) => ({ name, from: [...(lost.get(name) ?? [])], to: [...(gained.get(name) ?? [])] })),
    departed: {
      left: gone('left', tookPart),
      right: gone(
        'right',
        unknown.map((pair) => pair.right),
      ),
    },
    newcomers: market.left.names.filter((name) => !tookPart.has(name)),
  };
}

type Partners = ReadonlyMap<string, ReadonlySet<string>>;

function byLeft(pairs: readonly Pair[]): Partners {
  const partners = new Map<string, Set<string>>();
  for (const { left, right } of pairs)
    partners.set(left, (partners.get(left) ?? new Set<string>()).add(right));
  return partners;
}

function pairsMissingFrom(these: Partners, those: Partners): Pair[] {
  return [...those].flatMap(([left, partners]) =>
    [...partners].filter((right) => !these.get(left)?.has(right)).map((right) => ({ left, right })),
  );
}
