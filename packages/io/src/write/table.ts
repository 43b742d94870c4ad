import type { Matching } from '@stablemate/core';
import { guardBlank } from '../text/escape';

/** Rows under headings. `null` is an empty cell. */
export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | number | null)[])[];
}

/**
 * The columns `left`, `right`, `left_rank` and `right_rank`, with a row for each pair and for each unplaced
 * left agent, in the order of the left side. `readPairs` reads it back from every writer. Linear time.
 */
export function matchingTable({ market, indices, pairs }: Matching): Table {
  const rows: Table['rows'][number][] = [];
  let next = 0;
  for (const [agent, name] of market.left.names.entries()) {
    if (indices.left[next] !== agent) rows.push([guardBlank(name), null, null, null]);
    for (; indices.left[next] === agent; next++) {
      const { right, leftRank, rightRank } = pairs[next];
      rows.push([guardBlank(name), guardBlank(right), leftRank, rightRank]);
    }
  }
  return { columns: ['left', 'right', 'left_rank', 'right_rank'], rows };
}
