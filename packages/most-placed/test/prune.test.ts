import { allStableMatchings, keyOf, smallMarkets } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { pairsWhere } from '../src/graph';
import { prune } from '../src/prune';
import { graphFor } from './helpers';

function pruned(input) {
  const { graph, pairsIn } = graphFor(input);
  const rest = prune(graph);
  return pairsIn(
    pairsWhere(rest, () => true),
    rest,
  );
}

it('leaves the stable matchings as they are', () => {
  fc.assert(
    fc.property(smallMarkets(), (input) => {
      const kept = new Set(pruned(input).map(String));
      const left = input.left.map((list, l) => list.map((tie) => tie.filter((r) => kept.has(`${l},${r}`))));
      const keys = (market) => allStableMatchings(market).map(keyOf).sort();
      expect(keys({ ...input, left })).toEqual(keys(input));
    }),
    { numRuns: 200 },
  );
});

it('deletes the other pairs of two who put each other first', () => {
  expect(pruned({ left: [[0, 1], [0]], right: [[0, 1], [0]] })).toEqual([[0, 0]]);
});
