import { createMarket, editMarket, marketFromRanks } from '@stablemate/core';
import { knownCase, pairsOfMarriage } from '@stablemate/testing';
import { expect, it } from 'vitest';
import * as judge from '../src';

const married = (girls) => pairsOfMarriage([...girls].map(Number));
const steps = (...pairs) => pairs.map(([boy, girl]) => ({ left: `b${boy}`, right: `g${girl}` }));
const results = (left, right = left) => ({ left: married(left), right: married(right) });

// Everybody has the same list, so 123 is the only stable marriage: b1 and g1 are first, b3 and g3 last.
const sameRanks = [
  [1, 2, 3],
  [1, 2, 3],
  [1, 2, 3],
];
const agreed = marketFromRanks({ left: sameRanks, right: sameRanks });
// The stable marriages are 123 (best for the boys), 231 and 312 (best for the girls).
const cyclic = knownCase('gale-shapley-1962').market;
const mutualLast = marketFromRanks({
  left: [
    [2, 1],
    [1, 2],
  ],
  right: [
    [2, 1],
    [1, 2],
  ],
});
const tied = marketFromRanks({
  left: [
    [1, 1],
    [1, 2],
  ],
  right: [
    [1, 2],
    [1, 2],
  ],
});
const repeated = {
  ...agreed,
  left: { ...agreed.left, names: agreed.left.names, choices: Int32Array.of(0, 1, 0) },
};

const checks = { ...judge };
const NA = 'does-not-apply';
const examples = [
  ['Theorem1_1', [agreed, married('123')], 'holds', 'stable matching, with 3 pairs'],
  ['Theorem1_1', [agreed, married('213')], 'fails', 'b1 and g1 would rather be together'],
  ['Theorem1_2', [cyclic, married('231'), results('123', '312')], 'holds', 'Nobody'],
  ['Theorem1_2', [agreed, married('213'), results('123')], 'fails', 'b2 does better in this matching'],
  ['Theorem1_2', [cyclic, married('231'), results('231', '123')], 'fails', "in the other side's matching"],
  ['Theorem1_2', [agreed, married('213'), results('213')], 'fails', 'from the left is not stable'],
  ['Theorem1_2', [tied, married('12'), results('12')], NA, 'ties'],
  ['Theorem1_4', [agreed, married('123'), results('123')], 'holds', 'the only stable matching'],
  ['Theorem1_4', [agreed, married('132'), results('123')], 'fails', 'b2 and g2'],
  ['Theorem1_4', [cyclic, married('231'), results('123')], 'fails', 'stable too'],
  ['Theorem1_4', [cyclic, married('231'), results('123', '312')], NA, 'two different'],
  ['Theorem1_5', [agreed, married('213'), steps('11', '22')], 'holds', '2 blocking pairs'],
  ['Theorem1_5', [agreed, married('213'), steps('11')], 'fails', 'After 1 step'],
  ['Theorem1_5', [agreed, married('213'), steps('11', '31')], 'fails', 'Step 2 joins b3 and g1'],
  ['Theorem1_5', [agreed, married('113'), []], NA, 'two partners'],
  ['Lemma2_1', [agreed], 'holds', '6 lists'],
  ['Lemma2_1', [repeated], 'fails', 'b1 has g1 twice'],
  ['Lemma2_2', [agreed, married('123')], 'holds', '6 acceptable pairs'],
  ['Lemma2_2', [agreed, married('213')], 'fails', 'b1 and g1'],
  ['Corollary2_1', [agreed, married('123')], 'holds', 'never returned'],
  ['Corollary2_1', [agreed, married('213')], 'fails', 'b1 would rather have g1'],
  ['Corollary2_1', [mutualLast, married('21')], NA, 'no acceptable pair'],
  [
    'Corollary2_2',
    [cyclic, married('123')],
    'holds',
    'on the left has their first choice, so the marriage is stable',
  ],
  ['Corollary2_2', [cyclic, married('312')], 'holds', 'on the right'],
  ['Corollary2_2', [agreed, married('111')], 'fails', 'g1 has a capacity of 1'],
  ['Corollary2_2', [agreed, married('123')], NA, 'b2 on the left and g2 on the right'],
  ['Lemma2_3', [agreed, married('321')], 'holds', 'b1 swaps to g1'],
  ['Lemma2_3', [agreed, married('321'), { swap: ['b1', 'g2'] }], 'fails', 'b1 and g1 still block'],
  ['Lemma2_3', [agreed, married('213')], NA, 'two girls'],
  ['Corollary2_3', [agreed, married('213')], 'holds', 'b1 swaps to g1'],
  ['Corollary2_3', [agreed, married('321'), { swap: ['b1', 'g2'] }], 'fails', 'b1 and g1 still block'],
  ['Corollary2_3', [agreed, married('123')], NA, 'No boy blocks'],
  ['Corollary2_3', [agreed, married('321'), { swap: ['b3', 'g2'] }], NA, 'a blocking pair'],
  ...['Lemma2_4', 'Corollary2_4'].flatMap((name) => [
    [name, [agreed, married('123')], 'holds', 'Only b3 and g3'],
    [name, [mutualLast, married('12')], 'fails', 'b1 and g1; b2 and g2'],
    [name, [agreed, married('12')], NA, 'exactly one partner'],
  ]),
  ['Lemma2_5', [agreed, married('123')], 'holds', '3 couples'],
  ['Lemma2_5', [agreed, married('213')], 'fails', 'without b3 and g3, b1 and g1 block'],
  ['Lemma2_5', [mutualLast, married('12')], NA, 'three couples'],
  ...['Lemma2_6', 'Corollary2_7'].flatMap((name) => [
    [
      name,
      [cyclic, married('123'), [married('231')]],
      'holds',
      'b1 prefers this marriage while g1 prefers another',
    ],
    [name, [agreed, married('123'), [married('213')]], 'fails', 'b1 and g1 both prefer this marriage'],
    [name, [agreed, married('123'), [married('123')]], NA, 'second'],
  ]),
  [
    'Corollary2_5',
    [agreed, married('123')],
    'holds',
    'b3 and g3 are together in every stable marriage (Corollary 2.5).',
  ],
  ['Corollary2_5', [agreed, married('132'), [married('123')]], 'fails', 'not both are stable'],
  ['Corollary2_5', [mutualLast, married('12')], 'fails', 'not stable'],
  ['Corollary2_5', [cyclic, married('123')], NA, 'No couple'],
  [
    'Corollary2_6',
    [agreed, married('123')],
    'holds',
    'b1 and g1 are together in every stable marriage (Corollary 2.6).',
  ],
  ['Corollary2_6', [agreed, married('213')], 'fails', 'parts b1 and g1'],
  ['Corollary2_6', [cyclic, married('123')], NA, 'first choice'],
];

it.each(examples.map(([name, args, status, words]) => ({ name, args, status, words })))(
  '$name $status: $words',
  ({ name, args, status, words }) => {
    const check = checks[`check${name}`](...args);
    expect(check).toMatchObject({ status, message: expect.stringContaining(words) });
    expect(check.id.replace(' ', '').replace('.', '_')).toBe(name);
  },
);

it.each([
  ['capacities', createMarket({ left: [[0]], right: [[0]], capacities: { right: 2 } })],
  ['equal sides', createMarket({ left: [[0], [0]], right: [[0, 1]] })],
  ['ties', tied],
  ['short', createMarket({ left: [[]], right: [[0]] })],
  ['pinned', editMarket(agreed, { pin: [['b1', 'g2']] })],
])("says why a market is not one of the paper's: %s", (words, market) => {
  expect(judge.checkLemma2_4(market, [])).toMatchObject({
    status: NA,
    message: expect.stringContaining(words),
  });
});
