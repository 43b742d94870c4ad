import { UNLISTED } from '@stablemate/core/solver';
import type { Couples } from './couples';

const SWAPS_PER_PAIR = 4;

/** Says whether one more swap may follow the `swaps` made so far. */
export type Budget = (swaps: number) => boolean;

/** Four swaps for each acceptable pair. Few runs come near that, so pairs are counted only as far as needed. */
export function defaultBudget({ left, index }: Couples): Budget {
  let allowed = 0;
  let counted = 0;
  return (swaps) => {
    for (; swaps >= allowed && counted < left.size; counted++) {
      for (let entry = left.offsets[counted]; entry < left.offsets[counted + 1]; entry++) {
        if (index.twin(counted, entry) !== UNLISTED) allowed += SWAPS_PER_PAIR;
      }
    }
    return swaps < allowed;
  };
}
