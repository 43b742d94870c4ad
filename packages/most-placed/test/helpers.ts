import { randomMarket } from '@stablemate/core';
import { indexPairs, rankOf } from '@stablemate/testing';
import { createMarket } from '../src';
import { graphOf, matchingOf } from '../src/graph';

export const largestSize = (matchings) => matchings.reduce((most, pairs) => Math.max(most, pairs.length), 0);

export const rankSum = (input, pairs) => pairs.reduce((sum, [l, r]) => sum + rankOf(input, 'left', l, r), 0);

/** The graph of a small market, and a way back from its entries to pairs of indices. */
export function graphFor(input) {
  const market = createMarket(input);
  const graph = graphOf(market);
  return { graph, pairsIn: (entries, within = graph) => indexPairs(matchingOf(market, within, entries)) };
}

/** A random market in the plain form that the brute-force checks read. */
export function randomInput(options) {
  const { left, right } = randomMarket(options);
  const listsOf = ({ size, offsets, choices, ranks }) =>
    Array.from({ length: size }, (_, agent) => {
      const ties = [];
      for (let entry = offsets[agent]; entry < offsets[agent + 1]; entry++) {
        if (entry === offsets[agent] || !ranks || ranks[entry] !== ranks[entry - 1]) ties.push([]);
        ties.at(-1).push(choices[entry]);
      }
      return ties;
    });
  const capacities = { left: [...left.capacities], right: [...right.capacities] };
  return { left: listsOf(left), right: listsOf(right), capacities };
}

export const withIndifferentRight = (input) => ({
  ...input,
  right: input.right.map((list) => (list.length > 0 ? [list.flat()] : [])),
});
