import { type Market, type MatchingInput, StablemateError } from '@stablemate/core';
import { invalidOption } from '@stablemate/core/solver';
import { type GaleShapleyResult, galeShapley } from '@stablemate/gale-shapley';
import { egalitarian, leastRegret, leastWeight, type Optimum, repair } from '@stablemate/lattice';
import {
  type MajumdarGunartoOptions,
  type MajumdarGunartoResult,
  majumdarGunarto,
} from '@stablemate/majumdar-gunarto';
import { type MostPlacedOptions, type MostPlacedResult, mostPlaced } from '@stablemate/most-placed';

/** The two algorithms that are led by one side and can be traced. */
export type Algorithm = 'majumdar-gunarto' | 'gale-shapley';

/** A way to choose a stable matching: an algorithm, or what to optimise. */
export type Method = Algorithm | 'egalitarian' | 'regret' | 'weight' | 'placed' | 'repair';

/** The options of `allocate`. Each method reads those that its own solver has. */
export interface AllocateOptions extends MajumdarGunartoOptions, MostPlacedOptions {
  /** Default `majumdar-gunarto`. */
  readonly method?: Method;
  /** The earlier allocation: the start of `majumdar-gunarto`, and what `repair` keeps. Changes are counted from it. */
  readonly from?: MatchingInput;
  /** Left agents who took part in the earlier allocation without a place, and so are not new. */
  readonly unplacedBefore?: readonly string[];
  /** The cost of each pair, for the method `weight`. */
  readonly weight?: (left: string, right: string) => number;
}

interface Results {
  'majumdar-gunarto': MajumdarGunartoResult;
  'gale-shapley': GaleShapleyResult;
  egalitarian: Optimum<{ readonly cost: number }>;
  regret: Optimum<{ readonly regret: number }>;
  placed: MostPlacedResult;
  weight: Optimum<{ readonly weight: number }>;
  repair: Optimum<{ readonly kept: number }>;
}

const SOLVERS: { [M in Method]: (market: Market, options: AllocateOptions) => Results[M] } = {
  'majumdar-gunarto': majumdarGunarto,
  'gale-shapley': galeShapley,
  egalitarian,
  regret: leastRegret,
  placed: mostPlaced,
  weight: (market, options) => leastWeight(market, required(options, 'weight'), options),
  repair: (market, options) => repair(market, required(options, 'from'), options),
};

/** A solver's whole result, told apart by its method. */
export type Solution = { [M in Method]: { readonly method: M } & Results[M] }[Method];

export const ALGORITHM_NAMES: Readonly<Record<Algorithm, string>> = {
  'majumdar-gunarto': 'Majumdar–Gunarto',
  'gale-shapley': 'Gale–Shapley',
};

export function solve(market: Market, options: AllocateOptions): Solution {
  const { method = 'majumdar-gunarto' } = options;
  if (!Object.hasOwn(SOLVERS, method)) {
    throw invalidOption('method', method, `one of ${Object.keys(SOLVERS).join(', ')}`);
  }
  return { method, ...SOLVERS[method](market, options) } as Solution;
}

function required<Name extends 'weight' | 'from'>(
  options: AllocateOptions,
  name: Name,
): NonNullable<AllocateOptions[Name]> {
  const value = options[name];
  if (value) return value;
  throw new StablemateError(
    'invalid-option',
    `The method ${options.method} needs the option ${name}. Give it.`,
  );
}
