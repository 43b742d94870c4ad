import type { Scene } from '@stablemate/allocate';
import type { Pair, Side } from '@stablemate/core';
import { otherSide } from '@stablemate/core/solver';

/** What to draw attention to in a scene. */
export interface Marks {
  /** Agents of the leading side who are being checked, or who propose. */
  readonly circled: readonly string[];
  /** Those whom they chose. */
  readonly boxed: readonly string[];
  /** The pairs that the step is about. */
  readonly pairs: readonly Pair[];
  /** Pairs that the step made. */
  readonly added: readonly Pair[];
}

export function marksOf({ step }: Scene, leader: Side): Marks {
  const about = (pairs: readonly Pair[], added: readonly Pair[]): Marks => ({
    circled: pairs.map((pair) => pair[leader]),
    boxed: pairs.map((pair) => pair[otherSide(leader)]),
    pairs,
    added,
  });
  switch (step.type) {
    case 'check':
      return { ...about([], []), circled: [step.name] };
    case 'choose':
      return about([step], []);
    case 'swap':
    case 'finish':
      return about([step], step.added);
    case 'stage':
      return about(step.proposals, step.proposals);
    default:
      return about([], []);
  }
}

export function hasPair(pairs: readonly Pair[], { left, right }: Pair): boolean {
  return pairs.some((pair) => pair.left === left && pair.right === right);
}

/** The class that circles or boxes an agent. Boys and girls never share a name. */
export function markOf({ circled, boxed }: Marks, name: string): string {
  if (circled.includes(name)) return 'mark circled';
  return boxed.includes(name) ? 'mark boxed' : 'mark';
}
