import { createMarket, editMarket } from '@stablemate/core';
import { anyPairs, partnersIn, rankOf, smallMarkets } from '@stablemate/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blockingPairs, explain, explainAll } from '../src';
import { matchingsOf, numbered } from './arbitraries';

const has = (pairs, side, agent, other) => partnersIn(numbered(pairs), side, agent).includes(other);
const facing = (side) => (side === 'left' ? 'right' : 'left');

/** Keeps the pins that the capacities allow, and the forbidden pairs that are not pinned. */
function consistent(input, pins, bans) {
  const pin = [];
  const hasRoom = (side, name) =>
    partnersIn(numbered(pin), side, Number(name)).length < input.capacities[side][name];
  for (const pair of pins.slice(0, 2))
    if (hasRoom('left', pair[0]) && hasRoom('right', pair[1])) pin.push(pair);
  return { pin, forbid: bans.slice(0, 2).filter(([l, r]) => !has(pin, 'left', Number(l), Number(r))) };
}

const cases = smallMarkets().chain((input) =>
  fc
    .tuple(matchingsOf(input), anyPairs(input), anyPairs(input), fc.boolean())
    .map(([pairs, pins, bans, keepsPins]) => {
      const edits = consistent(input, pins, bans);
      const kept = keepsPins ? edits.pin.filter(([l, r]) => !has(pairs, 'left', Number(l), Number(r))) : [];
      return { input, edits, pairs: [...pairs, ...kept], market: editMarket(createMarket(input), edits) };
    }),
);

/** For each reason, whether it is true of `agent` and `option`, from the definitions. */
function truths({ input, edits, pairs, market }, side, agent, option) {
  const other = facing(side);
  const rankBy = (by, holder, partner) =>
    has(edits.forbid, by, holder, partner) ? Infinity : rankOf(input, by, holder, partner);
  const held = partnersIn(numbered(pairs), other, option);
  const unpinnedRanks = held
    .filter((partner) => !has(edits.pin, other, option, partner))
    .map((partner) => rankBy(other, option, partner));
  const isFull = held.length >= input.capacities[other][option];
  const theirRank = rankOf(input, other, option, agent);
  const own = partnersIn(numbered(pairs), side, agent);
  const wouldGiveUp = own.filter(
    (partner) => rankBy(side, agent, partner) > rankOf(input, side, agent, option),
  );
  const blocks = [...blockingPairs(market, pairs)].some(
    (pair) => pair[side] === String(agent) && pair[other] === String(option),
  );
  return {
    'pin-ignored': has(edits.pin, side, agent, option) && blocks,
    forbidden: has(edits.forbid, side, agent, option),
    closed: input.capacities[other][option] === 0,
    'not-listed': theirRank === Infinity,
    'own-pin':
      own.length >= input.capacities[side][agent] &&
      wouldGiveUp.length > 0 &&
      wouldGiveUp.every((partner) => has(edits.pin, side, agent, partner)),
    'would-accept': blocks,
    'full-of-pins': isFull && unpinnedRanks.length === 0,
    tied: isFull && Math.max(...unpinnedRanks) === theirRank,
    outranked: isFull && unpinnedRanks.every((rank) => rank < theirRank),
  };
}

it('gives the first true reason for exactly the options that an agent would rather have', () => {
  const seen = new Set();
  fc.assert(
    fc.property(cases, (example) => {
      const { input, edits, pairs, market } = example;
      for (const explanation of explainAll(market, pairs, { revealNames: true })) {
        const { side, name, missed, partners } = explanation;
        const agent = Number(name);
        const own = partnersIn(numbered(pairs), side, agent);
        const rank = (option) => rankOf(input, side, agent, option);
        const emptyPlaces = Math.max(0, input.capacities[side][agent] - own.length);
        const others = [...input[facing(side)].keys()];
        const wished = others.filter(
          (option) =>
            !own.includes(option) &&
            (has(edits.pin, side, agent, option) ||
              (rank(option) < Infinity &&
                (emptyPlaces > 0 || own.some((partner) => rank(option) < rank(partner))))),
        );
        expect(missed.map((option) => Number(option.name)).sort()).toEqual(wished);
        expect(
          partners.map((partner) => [Number(partner.name), partner.rank ?? Infinity, partner.pinned]).sort(),
        ).toEqual(
          own.map((partner) => [partner, rank(partner), has(edits.pin, side, agent, partner)]).sort(),
        );
        const suitors = others.filter((other) => rankOf(input, facing(side), other, agent) < Infinity);
        expect([explanation.emptyPlaces, explanation.listedBy, explanation.unlistedSuitors]).toEqual([
          emptyPlaces,
          suitors.length,
          suitors.filter((other) => rank(other) === Infinity && !own.includes(other)).length,
        ]);
        for (const option of missed) {
          const truth = truths(example, side, agent, Number(option.name));
          expect(option.reason).toBe(Object.keys(truth).find((reason) => truth[reason]));
          expect(option.rank).toBe(option.reason === 'pin-ignored' ? null : rank(Number(option.name)));
          seen.add(option.reason);
        }
      }
    }),
    { numRuns: 300 },
  );
  expect(seen.size).toBe(9);
});

const market = createMarket({
  left: { ana: ['art', 'bio'], ben: ['art'], cy: ['law', 'art'] },
  right: { art: ['cy', 'ben', 'ana'], bio: ['ana'], law: ['cy'] },
});
const matching = [
  ['ana', 'bio'],
  ['ben', 'art'],
  ['cy', 'law'],
];

it('names no other applicant unless asked, on either side', () => {
  expect(JSON.stringify(explain(market, matching, { name: 'ana' }))).not.toMatch(/ben|cy/);
  expect(JSON.stringify(explain(market, matching, { side: 'right', name: 'art' }))).not.toMatch(/ana|cy/);
  expect(explain(market, matching, { name: 'ana', revealNames: true }).missed).toEqual([
    { name: 'art', rank: 1, reason: 'outranked', pinnedPlaces: 0, takenBy: ['ben'] },
  ]);
  expect(explain(market, matching, { side: 'right', name: 'art', revealNames: true }).missed).toMatchObject([
    { name: 'cy', takenBy: ['law'] },
  ]);
});

it('explains one side, or both, as it explains each agent', () => {
  const each = (side) => market[side].names.map((name) => explain(market, matching, { side, name }));
  expect([...explainAll(market, matching, { side: 'right' })]).toEqual(each('right'));
  expect([...explainAll(market, matching)]).toEqual([...each('left'), ...each('right')]);
});

it('shares the names of a full option between explanations', () => {
  const crowd = createMarket({ left: [[0], [0], [0]], right: [[[0, 1, 2]]] });
  const [, second, third] = explainAll(crowd, [['0', '0']], { revealNames: true });
  expect(second.missed[0]).toMatchObject({ reason: 'tied', takenBy: ['0'] });
  expect(third.missed[0].takenBy).toBe(second.missed[0].takenBy);
});

it('refuses an unknown name or side', () => {
  expect(() => explain(market, matching, { name: 'art' })).toThrow(/"art" is not an agent on the left/);
  expect(() => explainAll(market, matching, { side: 'both' })).toThrow(/"left" or "right"/);
});
