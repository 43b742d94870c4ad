import type { Matching } from '@stablemate/core';
import { cheapestClosedSet } from './cheapest-closed-set';
import type { Lattice, PairValue } from './lattice';

/** The stable matching whose pairs cost least in all; of several, the one that is best for the whole left side. */
export function cheapest(lattice: Lattice, costOf: PairValue<bigint>): { matching: Matching; total: bigint } {
  const changes = lattice.rotations.map(({ moves }) =>
    moves.reduce((sum, { agent, from, to }) => sum + costOf(agent, to) - costOf(agent, from), 0n),
  );
  const seating = lattice.after(cheapestClosedSet(lattice.order, changes));
  const total = seating.entries.reduce((sum, entry, seat) => sum + costOf(seating.owners[seat], entry), 0n);
  return { matching: lattice.matching(seating), total };
}
