import { smallMarkets } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMarket } from '../src';
import { pairIndex, UNLISTED } from '../src/solver';

function entryIn({ offsets, choices }, agent, partner) {
  const place = choices.subarray(offsets[agent], offsets[agent + 1]).indexOf(partner);
  return place < 0 ? UNLISTED : offsets[agent] + place;
}

function expectEveryPair(own, other) {
  const index = pairIndex(own, other);
  const found = [];
  const expected = [];
  for (let agent = 0; agent < own.size; agent++) {
    for (let partner = 0; partner < other.size; partner++) {
      const [entry, twin] = [entryIn(own, agent, partner), entryIn(other, partner, agent)];
      found.push(index.entryOf(agent, partner), entry === UNLISTED || index.twin(agent, entry));
      expected.push(twin === UNLISTED ? UNLISTED : entry, entry === UNLISTED || twin);
    }
  }
  expect(found).toEqual(expected);
}

test('both directions find every pair, in sparse and in dense markets', () => {
  fc.assert(
    fc.property(smallMarkets({ maxSize: 11 }), (input) => {
      const { left, right } = createMarket(input);
      expectEveryPair(left, right);
      expectEveryPair(right, left);
    }),
  );
});

test.each([65_535, 65_536])('the last place of a complete list of %i is found', (size) => {
  const everybody = Array.from({ length: size }, (_, agent) => agent);
  const { left, right } = createMarket({ left: everybody.map(() => [0]), right: [everybody] });
  expect(pairIndex(left, right).twin(size - 1, size - 1)).toBe(size - 1);
  expect(pairIndex(right, left).entryOf(0, size - 1)).toBe(size - 1);
});
