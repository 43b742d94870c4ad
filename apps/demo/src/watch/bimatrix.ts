import type { Agents, Market, Side } from '@stablemate/core';
import { rankAt } from '@stablemate/core/solver';

/** A row for each boy, with his rank of each girl and her rank of him. `null` is not acceptable. */
export type Ranks = readonly (readonly (readonly [number | null, number | null])[])[];

export function ranksOf({ left, right }: Market): Ranks {
  return left.names.map((_, boy) =>
    right.names.map((_, girl) => [rankOf(left, boy, girl), rankOf(right, girl, boy)]),
  );
}

function rankOf(agents: Agents, agent: number, other: number): number | null {
  const entry = agents.choices.subarray(0, agents.offsets[agent + 1]).indexOf(other, agents.offsets[agent]);
  return entry < 0 ? null : rankAt(agents, agent, entry);
}

/** Sets one rank of `side` in a cell. Whoever had that rank in the same list takes the old one. */
export function withRank(ranks: Ranks, boy: number, girl: number, side: Side, rank: number): Ranks {
  const half = side === 'left' ? 0 : 1;
  const old = ranks[boy][girl][half];
  return ranks.map((cells, row) =>
    cells.map((cell, column) => {
      const inList = side === 'left' ? row === boy : column === girl;
      const edited = row === boy && column === girl;
      if (!edited && !(inList && cell[half] === rank)) return cell;
      const value = edited ? rank : old;
      return side === 'left' ? [value, cell[1]] : [cell[0], value];
    }),
  );
}
