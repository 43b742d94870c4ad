import { createMarket } from '@stablemate/core';
import { galeShapley } from '@stablemate/gale-shapley';
import {
  countStableMatchings,
  egalitarian,
  leastRegret,
  leastWeight,
  repair,
  rotations,
} from '@stablemate/lattice';
import { explainAll } from '@stablemate/verify';
import { solving } from './jobs';
import { applicants, doubling, randomInput } from './markets';
import type { Scenario } from './scenario';

const OPTIMA = ['rotations', 'egalitarian', 'leastRegret', 'leastWeight'];

export const latticeScenarios: Record<string, Scenario> = {
  optima: {
    title: 'The lattice of 1,000 × 1,000, random',
    jobs() {
      const input = randomInput({ size: 1000 });
      const weight = (left: string, right: string): number => (Number(left) * Number(right)) % 101;
      return {
        rotations() {
          const found = rotations(createMarket(input));
          return () => found.length > 0 && found.every(({ moves }) => moves.length > 1);
        },
        egalitarian: solving(input, egalitarian),
        leastRegret: solving(input, leastRegret),
        leastWeight: solving(input, (market) => leastWeight(market, weight)),
      };
    },
    targets: OPTIMA.map((job) => [job, 500]),
  },
  count: {
    title: 'The 195,472 stable matchings of the doubling family at 16',
    jobs: () => ({
      countStableMatchings() {
        const { count, complete } = countStableMatchings(createMarket(doubling(16)));
        return () => complete && count === 195_472n;
      },
    }),
    targets: [['countStableMatchings', 2000]],
  },
  repair: {
    title: '40,000 × 5,000, after one project in a hundred closes',
    jobs() {
      const input = applicants(40_000);
      const { matching } = galeShapley(createMarket(input));
      const capacities = { right: input.right.map((_, project) => (project % 100 === 0 ? 0 : 8)) };
      return {
        repair: solving({ ...input, capacities }, (market) => repair(market, matching)),
        explainAll() {
          const explanations = [...explainAll(matching.market, matching)];
          return () => explanations.length === input.left.length + input.right.length;
        },
      };
    },
    targets: [['repair', 2000]],
  },
};
