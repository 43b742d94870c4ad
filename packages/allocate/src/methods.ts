import { type Market, type Matching, type MatchingInput, StablemateError } from '@stablemate/core';
import { invalidOption } from '@stablemate/core/solver';
import { galeShapley } from '@stablemate/gale-shapley';
import { egalitarian, leastRegret, leastWeight, repair } from '@stablemate/lattice';
import { type MajumdarGunartoOptions, majumdarGunarto } from '@stablemate/majumdar-gunarto';
import { type MostPlacedOptions, mostPlaced } from '@stablemate/most-placed';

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

type Solver = (market: Market, options: AllocateOptions) => { matching: Matching; stats: object };

const SOLVERS = {
  'majumdar-gunarto': majumdarGunarto,
  'gale-shapley': galeShapley,
  egalitarian,
  regret: leastRegret,
  placed: mostPlaced,
  weight: (market, options) => leastWeight(market, required(options, 'weight'), options),
  repair: (market, options) => repair(market, required(options, 'from'), options),
} satisfies Record<Method, Solver>;

/** A solver's whole result, told apart by its method. */
export type Solution = { [M in Method]: { readonly method: M } & ReturnType<(typeof SOLVERS)[M]> }[Method];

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
