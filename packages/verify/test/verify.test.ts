import { createMarket, editMarket } from '@stablemate/core';
import { bruteBlockingPairs, isStable, isValid, knownCases, pairsOfMarriage } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blockingPairs, verify } from '../src';
import { marketsWithMatching, numbered } from './arbitraries';

const market = createMarket({
  left: { ana: ['art', 'bio'], ben: [['art', 'bio']], cy: [] },
  right: { art: ['ana', 'ben', 'cy'], bio: ['ben'] },
});

it('agrees with the definitions on any pairs of any market', () => {
  fc.assert(
    fc.property(marketsWithMatching(), ([input, pairs]) => {
      const small = createMarket(input);
      const indices = numbered(pairs);
      expect(verify(small, pairs)).toMatchObject({
        valid: isValid(input, indices),
        stable: isStable(input, indices),
      });
      const blocking = Array.from(blockingPairs(small, pairs), ({ left, right }) => [left, right]);
      expect(numbered(blocking)).toEqual(bruteBlockingPairs(input, indices));
    }),
    { numRuns: 500 },
  );
});

it.each(knownCases)('accepts the known stable marriages of $name', (known) => {
  for (const marriage of known.stable ?? [known.galeShapley.left.result]) {
    expect(verify(known.market, pairsOfMarriage(marriage)).stable).toBe(true);
  }
});

it('names each violation once', () => {
  const { violations } = verify(market, [
    ['ana', 'bio'],
    ['cy', 'art'],
    ['cy', 'bio'],
  ]);
  expect(violations.map(({ message }) => message)).toEqual([
    'cy is matched with art, but cy does not list art.',
    'cy is matched with bio, but neither lists the other.',
    'ana is matched with bio, but bio does not list ana.',
    'cy has a capacity of 1, but is matched with 2.',
    'bio has a capacity of 1, but is matched with 2.',
  ]);
  expect(violations[0]).toMatchObject({ type: 'unacceptable-pair', left: 'cy', right: 'art' });
  expect(violations[4]).toMatchObject({ type: 'capacity-exceeded', side: 'right', name: 'bio', partners: 2 });
});

it('judges an edited market as edited', () => {
  const edited = editMarket(market, { pin: [['cy', 'bio']], forbid: [['ana', 'art']] });
  expect(
    verify(edited, [
      ['cy', 'bio'],
      ['ben', 'art'],
    ]).stable,
  ).toBe(true);
  expect([...blockingPairs(edited, [['ben', 'art']])]).toEqual([{ left: 'cy', right: 'bio' }]);
  expect(verify(edited, [['ana', 'art']]).violations[0].message).toMatch(/ruled out/);
});

it('refuses an unknown name at once', () => {
  expect(() => verify(market, [['zoe', 'art']])).toThrow(/"zoe" is not an agent/);
  expect(() => blockingPairs(market, [['zoe', 'art']])).toThrow(/"zoe" is not an agent/);
});
