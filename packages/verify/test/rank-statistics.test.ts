import { createMarket, editMarket } from '@stablemate/core';
import { knownCases, pairsOfMarriage } from '@stablemate/testing';
import { expect, it } from 'vitest';
import { rankStatistics } from '../src';

const market = createMarket({
  left: { ana: ['art', 'bio', 'law'], ben: [['art', 'bio'], 'law'], cy: [], di: ['art'] },
  right: { art: ['di'], bio: ['ana'], law: ['ben', 'ana'] },
  capacities: { right: { art: 0, law: 5 } },
});

it('counts by the ranks as submitted, leaving out a pinned partner who has none', () => {
  const edited = editMarket(market, {
    pin: [
      ['cy', 'bio'],
      ['ana', 'law'],
    ],
  });
  expect(
    rankStatistics(edited, [
      ['ana', 'law'],
      ['ben', 'law'],
      ['cy', 'bio'],
    ]),
  ).toEqual({
    pairs: 3,
    left: {
      agents: 4,
      placed: 3,
      unplaced: 1,
      places: 4,
      emptyPlaces: 1,
      byRank: [0, 1, 1],
      unranked: 1,
      meanRank: 2.5,
      worstRank: 3,
    },
    right: {
      agents: 3,
      placed: 2,
      unplaced: 1,
      places: 6,
      emptyPlaces: 3,
      byRank: [1, 1],
      unranked: 1,
      meanRank: 1.5,
      worstRank: 2,
    },
    egalitarianCost: 8,
    regret: 3,
  });
});

it('has no mean when nobody is placed', () => {
  expect(rankStatistics(market, [])).toMatchObject({ left: { meanRank: null, worstRank: null }, regret: 0 });
});

it.each(knownCases.filter(({ stable }) => stable))('finds the known optima of $name', (known) => {
  const all = known.stable.map((marriage) => rankStatistics(known.market, pairsOfMarriage(marriage)));
  expect(Math.min(...all.map(({ egalitarianCost }) => egalitarianCost))).toBe(known.egalitarianCost);
  expect(Math.min(...all.map(({ regret }) => regret))).toBe(known.leastRegret);
});
