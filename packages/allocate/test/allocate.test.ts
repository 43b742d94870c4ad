import { editMarket, randomMarket } from '@stablemate/core';
import { galeShapley } from '@stablemate/gale-shapley';
import { majumdarGunarto } from '@stablemate/majumdar-gunarto';
import {
  allStableMatchings,
  anyPairs,
  indexPairs,
  isStable,
  rankOf,
  smallMarkets,
} from '@stablemate/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocate, createMarket, summarize, traceSteps, workbookSheets } from '../src';

const METHODS = ['majumdar-gunarto', 'gale-shapley', 'egalitarian', 'regret', 'weight', 'placed', 'repair'];
const tiny = createMarket({ left: { a: ['x'] }, right: { x: ['a'] } });
const key = ({ left, right }) => `${left} ${right}`;

test('every method gives a stable matching, and changes that lead to it from the earlier one', () => {
  const cases = smallMarkets().chain((input) => fc.tuple(fc.constant(input), anyPairs(input)));
  fc.assert(
    fc.property(cases, fc.constantFrom(...METHODS), ([input, pairs], method) => {
      const from = [...pairs, ['gone', '0']];
      const allocation = allocate(createMarket(input), {
        method,
        from: from.values(),
        weight: () => 1,
        effort: 0.01,
      });
      const { matching, changes } = allocation;
      expect(isStable(input, indexPairs(matching))).toBe(true);
      const removed = changes.removed.map(key);
      const kept = from.map((pair) => pair.join(' ')).filter((pair) => !removed.includes(pair));
      expect([...kept, ...changes.added.map(key)].sort()).toEqual(matching.pairs.map(key).sort());
      expect([changes.kept, changes.departed.left]).toEqual([kept.length, ['gone']]);
      expect(JSON.stringify(summarize(allocation))).not.toMatch(/undefined|NaN|null/);
    }),
  );
});

test('a result is called best for a side exactly when no stable matching is better for it', () => {
  fc.assert(
    fc.property(smallMarkets({ marriage: true }), (input) => {
      const { matching, bestFor } = allocate(createMarket(input));
      const cost = (side, pairs) =>
        pairs.reduce(
          (sum, [l, r]) => sum + (side === 'left' ? rankOf(input, side, l, r) : rankOf(input, side, r, l)),
          0,
        );
      const isBest = (side) =>
        allStableMatchings(input).every((other) => cost(side, indexPairs(matching)) <= cost(side, other));
      expect(bestFor).toEqual(['left', 'right'].filter(isBest));
    }),
  );
});

test('somebody who was unplaced before has moved, and is not new', () => {
  const before = createMarket({ left: { ana: ['x'], ben: ['x'] }, right: { x: ['ana', 'ben'] } });
  const after = createMarket({ left: { ben: ['x'], cy: [] }, right: { x: ['ben'] } });
  const allocation = allocate(after, { method: 'repair', from: allocate(before).matching });
  const sheets = new Map(workbookSheets(allocation).map(({ name, table }) => [name, table.rows]));
  expect(sheets.get('Changes')).toEqual([
    ['ben', 'moved', null, 'x'],
    ['ana', 'no longer here', 'x', null],
    ['cy', 'new', null, null],
  ]);
  expect(sheets.get('Unplaced')).toEqual([['cy', expect.stringContaining('Your list was empty')]]);
  expect(sheets.get('Explanations').map(([, name]) => name)).toEqual(['ben', 'cy', 'x']);
});

test('a long list of members goes on in further rows of the workbook', () => {
  const everybody = Array.from({ length: 250 }, (_, agent) => agent);
  const market = createMarket({
    left: everybody.map(() => [0]),
    right: [everybody],
    capacities: { right: 260 },
  });
  const { rows } = workbookSheets(allocate(market))[1].table;
  expect(rows[0].slice(0, 4)).toEqual(['0', 260, 250, 10]);
  expect(rows.flatMap((row) => row[4].split('; ')).map(Number)).toEqual(everybody);
});

test.each([
  [{ method: 'constructor' }, 'one of majumdar-gunarto'],
  [{ method: 'repair' }, 'needs the option from'],
  [{ method: 'weight' }, 'needs the option weight'],
])('%j is refused', (options, words) => {
  expect(() => allocate(createMarket({ left: [], right: [] }), options)).toThrow(words);
});

test.each([
  [() => allocate(tiny, { algorithm: 'gale-shapley' }), 'found the field "algorithm"'],
  [() => allocate({ left: { a: [] }, right: {} }), 'Make one with createMarket'],
  [() => allocate(structuredClone(tiny), { method: 'regret' }), 'Make one with createMarket'],
  [() => allocate(tiny, { from: allocate(tiny) }), 'the field "matching"'],
  [() => galeShapley(tiny, 'right'), 'The options are "right"'],
  [() => majumdarGunarto(tiny, [['a', 'x']]), 'The options are an array'],
  [() => editMarket(tiny, { pins: [] }), 'found the field "pins"'],
  [() => randomMarket({ size: 3, capacities: 2 }), 'capacities: found 2'],
  [() => traceSteps(tiny, { method: 'gs' }), 'method is "gs"'],
])('mistaken call %# is refused, and not given a default', (call, words) => {
  expect(call).toThrow(words);
});
