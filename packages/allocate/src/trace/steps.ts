import type { Market } from '@stablemate/core';
import { type GaleShapleyStep, traceGaleShapley } from '@stablemate/gale-shapley';
import {
  type MajumdarGunartoOptions,
  type MajumdarGunartoStep,
  traceMajumdarGunarto,
} from '@stablemate/majumdar-gunarto';
import type { Algorithm } from '../methods';

/** The options of a traced run. Gale–Shapley reads `side` and `seed` alone. */
export interface TraceOptions extends MajumdarGunartoOptions {
  /** Default `majumdar-gunarto`. */
  readonly method?: Algorithm;
}

/** A step of either algorithm. */
export type Step = MajumdarGunartoStep | GaleShapleyStep;

/** The steps of the algorithm named, lazily, at the cost of its own trace. */
export function traceSteps(market: Market, options: TraceOptions = {}): IterableIterator<Step> {
  return (options.method === 'gale-shapley' ? traceGaleShapley : traceMajumdarGunarto)(market, options);
}
