import type { Algorithm } from '@stablemate/allocate';
import type { Side } from '@stablemate/core';
import type { VNode } from 'preact';

export const ALGORITHMS: readonly (readonly [Algorithm, string])[] = [
  ['majumdar-gunarto', 'Majumdar–Gunarto'],
  ['gale-shapley', 'Gale–Shapley'],
];

export const SIDES: readonly (readonly [Side, string])[] = [
  ['left', 'Boys (left)'],
  ['right', 'Girls (right)'],
];

export const PEOPLE = { left: 'boys', right: 'girls' } as const;

/** `b1` as the paper sets it, with the number lowered. */
export function Name({ children: name }: { children: string }): VNode {
  return (
    <span class="name">
      <i>{name[0]}</i>
      <sub>{name.slice(1)}</sub>
    </span>
  );
}
