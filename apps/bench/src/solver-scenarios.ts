import { bothAlgorithms, FLOOR, floor, GS, MG, PEER, peer, verifying } from './jobs';
import { applicants, type Input, randomInput, sharedList, withFavourite } from './markets';
import type { Job } from './measure';
import type { Scenario } from './scenario';

function fromBothSides(input: Input<number | number[]>): Record<string, Job> {
  return { ...bothAlgorithms(input), ...bothAlgorithms(input, 'right'), verify: verifying(input) };
}

function withFloor(input: Input): Record<string, Job> {
  return { [FLOOR]: floor(input), ...fromBothSides(input) };
}

function withPeer(input: Input): Record<string, Job> {
  return { ...withFloor(input), [PEER]: peer(input) };
}

/** The same shape at two sizes. Four times the size should take about four times as long, not sixteen. */
function growth(title: string, inputOf: (size: number) => Input<number | number[]>): Scenario {
  const jobsAt = (size: number): [string, Job][] =>
    Object.entries(fromBothSides(inputOf(size))).map(([name, job]) => [`${name}, ${size}`, job]);
  return { title, runs: 3, jobs: () => Object.fromEntries([...jobsAt(40_000), ...jobsAt(160_000)]) };
}

export const solverScenarios: Record<string, Scenario> = {
  random: {
    title: '1,000 × 1,000, random',
    jobs: () => withPeer(randomInput({ size: 1000 })),
    targets: [
      [GS, 2.5, FLOOR],
      [GS, 1 / 5, PEER],
      [MG, 5, FLOOR],
    ],
  },
  shared: {
    title: '1,000 × 1,000, one list shared by the left',
    jobs: () => withPeer(sharedList(1000)),
    targets: [[GS, 1 / 50, PEER]],
  },
  correlated: {
    title: '1,000 × 1,000, correlation 0.5',
    jobs: () => withPeer(randomInput({ size: 1000, correlation: 0.5 })),
  },
  applicants: {
    title: '40,000 × 5,000, lists of 13, 8 places each',
    jobs: () => withFloor(applicants(40_000)),
    targets: [
      [GS, 8, FLOOR],
      [MG, 65, FLOOR],
    ],
  },
  popular: {
    title: '40,000 × 5,000, the same with correlation 0.5',
    jobs: () => withFloor(applicants(40_000, 0.5)),
  },
  million: {
    title: '1,000,000 × 125,000, lists of 13, 8 places each',
    runs: 3,
    jobs() {
      const input = applicants(1_000_000);
      return { [FLOOR]: floor(input), ...bothAlgorithms(input), verify: verifying(input) };
    },
    targets: [
      [GS, 4000],
      [MG, 15_000],
    ],
  },
  favourite: growth('One project that everybody lists', (size) => withFavourite(size, 2, (all) => all)),
  capacity: growth('One huge capacity', (size) => withFavourite(size, size / 2, (all) => all)),
  tie: growth('One huge tie', (size) => withFavourite(size, size / 2, (all) => [all])),
};
