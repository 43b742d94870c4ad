import type { Agents, Market, Matching, Side } from '@stablemate/core';
import { breakTies, otherSide } from '@stablemate/core/solver';

/**
 * The market with each tie in the order that disturbs `earlier` least: current partners, then agents with a
 * free place, and then the rest, each group by lottery. Taking a free agent ends a chain of moves.
 */
export function breakTiesGently(market: Market, seed: number | undefined, earlier: Matching): Market {
  const drawn = breakTies(market, seed);
  const reordered = (side: Side): Agents => {
    const agents = drawn[side];
    const { size, names, capacities, offsets, ranks } = agents;
    if (!ranks) return agents;

    const room = market[otherSide(side)].capacities.slice();
    const partners = names.map(() => new Set<number>());
    earlier.indices[otherSide(side)].forEach((partner, pair) => {
      room[partner]--;
      partners[earlier.indices[side][pair]].add(partner);
    });

    const choices = new Int32Array(agents.choices.length);
    for (let agent = 0; agent < size; agent++) {
      const groupOf = (entry: number): number => {
        if (partners[agent].has(agents.choices[entry])) return 0;
        return room[agents.choices[entry]] > 0 ? 1 : 2;
      };
      const entries: number[] = [];
      for (let entry = offsets[agent]; entry < offsets[agent + 1]; entry++) entries.push(entry);
      entries.sort((a, b) => ranks[a] - ranks[b] || groupOf(a) - groupOf(b));
      choices.set(
        entries.map((entry) => agents.choices[entry]),
        offsets[agent],
      );
    }
    return { size, names, capacities, offsets, choices, ranks, indexOf: (name) => agents.indexOf(name) };
  };
  return { ...drawn, left: reordered('left'), right: reordered('right') };
}
