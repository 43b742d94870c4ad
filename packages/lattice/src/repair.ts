import type { Market, MatchingInput, SeedOption } from '@stablemate/core';
import { breakTies, resolvePairs } from '@stablemate/core/solver';
import { cheapest } from './cheapest';
import { Lattice } from './lattice';
import type { Optimum } from './optima';
import { seatingOf } from './seating';

/** The stable matching that keeps the most pairs of `from`; `kept` is their number. */
export function repair(
  market: Market,
  from: MatchingInput,
  options: SeedOption = {},
): Optimum<{ readonly kept: number }> {
  const earlier = resolvePairs(market, from).matching;
  const lattice = new Lattice(market, breakTies(market, options.seed, earlier));
  const given = new Set(seatingOf(lattice.strict.left, earlier).entries);
  const { matching, total } = cheapest(lattice, (_, entry) => (given.has(entry) ? -1n : 0n));
  return { matching, stats: { kept: Number(-total) } };
}
