import { expect, test } from 'vitest';
import { createMarket, createMatching, editMarket } from '../src';
import { listsOf } from './lists-of';

const market = createMarket({
  left: { ana: ['x', 'y'], ben: ['x'] },
  right: { x: ['ana', 'ben'], y: ['ana'], shut: [] },
  capacities: { right: { shut: 0 } },
});

test('pins head both lists, even of two who did not list each other, and forbidden pairs leave them', () => {
  const edited = editMarket(editMarket(market, { pin: [['ben', 'y']] }), { forbid: [['ana', 'x']] });
  expect(Object.fromEntries(listsOf(edited, 'left'))).toEqual({ ana: [['y']], ben: [['y'], ['x']] });
  expect(Object.fromEntries(listsOf(edited, 'right'))).toEqual({
    x: [['ben']],
    y: [['ben'], ['ana']],
    shut: [],
  });
  expect(edited.edits.submitted).toBe(market);
  expect(listsOf(market, 'left').get('ben')).toEqual([['x']]);
});

test('results report the ranks as submitted', () => {
  const pin = Object.entries({ ana: 'y', ben: 'x' });
  const { pairs } = createMatching(editMarket(market, { pin }), pin);
  expect(pairs.map(({ leftRank, rightRank }) => `${leftRank} ${rightRank}`)).toEqual(['2 1', '1 2']);
});

test.each([
  [{ pin: [['ana', 'x']], forbid: [['ana', 'x']] }, 'both pinned and forbidden'],
  [{ pin: Object.entries({ ana: 'x', ben: 'x' }) }, '"x" has a capacity of 1 but is pinned to "ana", "ben"'],
  [{ pin: ['x', 'y'].map((project) => ['ana', project]) }, '"ana" has a capacity of 1'],
  [{ pin: [['ana', 'shut']] }, 'capacity of 0'],
  [{ forbid: [['zoe', 'x']] }, '"zoe" is not an agent'],
])('%j is refused', (edits, words) => {
  expect(() => editMarket(market, edits)).toThrow(words);
});
