import type { Pair, Side } from '@stablemate/core';

/** The matching that the run starts from, and the side that leads. */
export interface StartStep {
  readonly type: 'start';
  readonly side: Side;
  readonly pairs: readonly Pair[];
}

/** A pass begins, counted from 1, and all marks are cleared. */
export interface PassStep {
  readonly type: 'pass';
  readonly pass: number;
}

/** An agent of the leading side is marked (the paper circles him) and checked for a blocking partner. */
export interface CheckStep {
  readonly type: 'check';
  readonly side: Side;
  readonly name: string;
  readonly blocked: boolean;
}

/** The agent just checked, with his most preferred blocking partner (the paper boxes her). */
export interface ChooseStep extends Pair {
  readonly type: 'choose';
}

/** A blocking pair is matched. The matching after it is the one before, less `removed`, plus `added`. */
export interface PairChange extends Pair {
  readonly removed: readonly Pair[];
  readonly added: readonly Pair[];
  /** The agent of each side who lost a partner, or `null`. */
  readonly deserted: { readonly left: string | null; readonly right: string | null };
}

/** One of the paper's swaps. `added` also holds the two deserted agents, if they could be matched. */
export interface SwapStep extends PairChange {
  readonly type: 'swap';
}

/** Pass `pass` ended on the same matching as pass `sameAs`, where 0 is the start: the swaps would never end. */
export interface CycleStep {
  readonly type: 'cycle';
  readonly pass: number;
  readonly sameAs: number;
}

/** The budget is used up after `swaps` swaps. */
export interface BudgetStep {
  readonly type: 'budget';
  readonly swaps: number;
}

/** A step of the sure finish: in phase 1 an agent exchanges a partner, in phase 2 he adds one. */
export interface FinishStep extends PairChange {
  readonly type: 'finish';
  readonly phase: 1 | 2;
}

/** A step of `traceMajumdarGunarto`. `left` and `right` are the market's sides, whichever side leads. */
export type MajumdarGunartoStep =
  StartStep | PassStep | CheckStep | ChooseStep | SwapStep | CycleStep | BudgetStep | FinishStep;
