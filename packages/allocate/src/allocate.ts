import type { Market, Matching, MatchingInput, Pair, Side } from '@stablemate/core';
import { requireKnownFields } from '@stablemate/core/solver';
import { galeShapley } from '@stablemate/gale-shapley';
import { blockingPairs, type RankStatistics, rankStatistics, verify } from '@stablemate/verify';
import { type Changes, changesSince } from './changes';
import { type AllocateOptions, type Solution, solve } from './methods';

const OPTIONS: readonly (keyof AllocateOptions)[] = [
  'method',
  'side',
  'seed',
  'from',
  'unplacedBefore',
  'budget',
  'finish',
  'weight',
  'effort',
  'onProgress',
];

/** What is known about a solver's result. */
export interface Findings {
  /** The side that led, which matters to the two algorithms alone. */
  readonly side: Side;
  /** The seed of the lottery, or `null` if the market has no ties. */
  readonly seed: number | null;
  /** The verifier's verdict. `false` only when the finish was turned off and the swaps did not end. */
  readonly stable: boolean;
  readonly statistics: RankStatistics;
  /** The sides for which this is the best stable matching under the lottery. Both, if there is no other. */
  readonly bestFor: readonly Side[];
  /** Pairs that block in the market as submitted, and are kept apart by a pin or by being forbidden. */
  readonly overruled: readonly Pair[];
  /** Present when there was a `from`. */
  readonly changes?: Changes;
}

/** A verified result: the solver's `method`, `matching` and `stats`, with what a coordinator wants to know. */
export type Allocation = Solution & Findings;

/**
 * Solves by the method named, and has the independent verifier check the result. Costs the solver's time, and
 * linear time on top.
 *
 * @throws StablemateError for a bad option, and Error if a result is wrong, which would be a bug.
 */
export function allocate(market: Market, options: AllocateOptions = {}): Allocation {
  requireKnownFields(options, 'The options', OPTIONS);
  const { side = 'left', seed = 0, unplacedBefore = [] } = options;
  const from = options.from && reusable(options.from);
  const solution = solve(market, { ...options, from });
  const { matching } = solution;
  const stable = solution.method !== 'majumdar-gunarto' || solution.stable;
  if (stable) requireStable(matching);

  const isBestFor = (side: Side): boolean =>
    samePairs(matching, galeShapley(market, { side, seed }).matching);
  return {
    ...solution,
    side,
    seed: market.hasTies ? seed : null,
    stable,
    statistics: rankStatistics(market, matching),
    bestFor: (['left', 'right'] as const).filter(isBestFor),
    overruled: stable && market.edits ? [...blockingPairs(market.edits.submitted, matching)] : [],
    ...(from && { changes: changesSince(from, unplacedBefore, matching) }),
  };
}

/** Returns a matching that the verifier finds stable. Any other would be a solver's bug, so it throws. Linear time. */
export function requireStable(matching: Matching): Matching {
  if (verify(matching.market, matching).stable) return matching;
  throw new Error('The verifier rejects a matching that should be stable.');
}

export function samePairs(a: Matching, b: Matching): boolean {
  const keys = ({ market, indices }: Matching): Float64Array =>
    new Float64Array(indices.left)
      .map((agent, pair) => agent * market.right.size + indices.right[pair])
      .sort();
  const keysOfB = keys(b);
  return a.size === b.size && keys(a).every((key, pair) => key === keysOfB[pair]);
}

/** A generator of pairs can be read only once. */
function reusable(pairs: MatchingInput): MatchingInput {
  return Symbol.iterator in Object(pairs) ? [...(pairs as Iterable<Pair>)] : pairs;
}
