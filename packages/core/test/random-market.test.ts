import { expect, test } from 'vitest';
import { randomMarket } from '../src';
import { listsOf } from './lists-of';

const texts = (market, side) => [...listsOf(market, side).values()].map((list) => list.join(' '));

test('a seed gives the same market in every release, and another seed another', () => {
  expect(texts(randomMarket({ size: 3, seed: 7 }), 'left')).toMatchInlineSnapshot(`
    [
      "g1 g2 g3",
      "g3 g2 g1",
      "g1 g3 g2",
    ]
  `);
  expect(texts(randomMarket({ size: 9, seed: 8 }), 'left')).not.toEqual(
    texts(randomMarket({ size: 9 }), 'left'),
  );
});

test('short lists have the length asked for, and are mirrored', () => {
  const market = randomMarket({ size: 40, rightSize: 9, listLength: 3, ties: 0.5, capacities: { right: 5 } });
  const right = listsOf(market, 'right');
  for (const [name, list] of listsOf(market, 'left')) {
    expect(list.flat()).toHaveLength(3);
    for (const choice of list.flat()) expect(right.get(choice).flat()).toContain(name);
  }
  expect([market.right.choices.length, market.right.capacities[8], market.hasTies]).toEqual([120, 5, true]);
});

test('without correlation every order is about as likely, and with full correlation there is one', () => {
  const lists = texts(randomMarket({ size: 6000, rightSize: 3 }), 'left');
  expect(new Set(lists).size).toBe(6);
  for (const order of new Set(lists)) {
    expect(Math.abs(lists.filter((list) => list === order).length - 1000)).toBeLessThan(120);
  }
  const agreed = randomMarket({ size: 20, correlation: 1 });
  expect([new Set(texts(agreed, 'left')).size, new Set(texts(agreed, 'right')).size]).toEqual([1, 1]);
});

test.each([{ size: -1 }, { size: 2, correlation: 2 }, { size: 2, seed: 0.5 }])('%j is refused', (options) => {
  expect(() => randomMarket(options)).toThrow(expect.objectContaining({ code: 'invalid-option' }));
});
