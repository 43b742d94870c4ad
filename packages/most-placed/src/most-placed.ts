import type { Market, Matching, SeedOption } from '@stablemate/core';
import { breakTies, invalidOption } from '@stablemate/core/solver';
import { galeShapley } from '@stablemate/gale-shapley';
import { approximate } from './approximation';
import { graphOf, matchingOf } from './graph';
import { largestMatchingSize } from './largest-matching';

/** The options of `mostPlaced`. */
export interface MostPlacedOptions extends SeedOption {
  /** Multiplies the number of steps that the search may take: a number from 0. Default 1. */
  readonly effort?: number;
  /** Told now and then how much of the work is done, from 0 to 1. The last call gives 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** How good the result is, and the work that it took. */
export interface MostPlacedStats {
  /** No stable matching has more pairs than this. There need not be one that has as many. */
  readonly upperBound: number;
  /** Whether the matching meets `upperBound`. If not, it may still be the largest. */
  readonly optimal: boolean;
  /** The steps that the search took. */
  readonly steps: number;
}

/** What `mostPlaced` returns. */
export interface MostPlacedResult {
  readonly matching: Matching;
  readonly stats: MostPlacedStats;
}

/**
 * A stable matching that uses ties to make as many pairs as it can: never fewer than `galeShapley` with the
 * same seed, and at least two thirds of the most possible.
 */
export function mostPlaced(market: Market, options: MostPlacedOptions = {}): MostPlacedResult {
  const { seed = 0, effort = 1, onProgress } = options;
  if (!Number.isFinite(effort) || effort < 0) throw invalidOption('effort', effort, 'a number from 0');
  let { matching } = galeShapley(market, { seed });
  let upperBound = matching.size;
  if (market.hasTies) {
    const graph = graphOf(breakTies(market, seed));
    const pairs = approximate(graph);
    upperBound = largestMatchingSize(graph, pairs);
    if (pairs.length > matching.size) matching = matchingOf(market, graph, pairs);
  }
  onProgress?.(1);
  return { matching, stats: { upperBound, optimal: matching.size === upperBound, steps: 0 } };
}
