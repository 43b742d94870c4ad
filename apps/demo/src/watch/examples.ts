import { type Market, marketFromBimatrix } from '@stablemate/core';

const FILES = import.meta.glob<string>('../../../../examples/paper/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The files of `examples/paper`, with a title and what to look for. */
export const EXAMPLES = new Map<string, { title: string; about: string }>([
  ['example-4-1', { title: 'Example 4.1', about: 'One chain of swaps leads to the only stable marriage.' }],
  ['example-4-2', { title: 'Example 4.2', about: 'Led by the same side, the two algorithms agree.' }],
  [
    'example-4-3',
    { title: 'Example 4.3', about: 'The side that leads the swaps ends up with its worst stable marriage.' },
  ],
  [
    'p4-1',
    { title: 'P4(1)', about: 'Example 4.3 with the sides exchanged. The paper misreports its girl-led run.' },
  ],
  ['p4-2', { title: 'P4(2)', about: 'The four runs reach three different stable marriages.' }],
  [
    'example-5-1',
    { title: 'Example 5.1', about: 'From the start of Knuth’s cycle, these swaps find a way out.' },
  ],
  [
    'cycle-from-greedy-start',
    {
      title: 'A cycle, and its finish',
      about: 'The swaps would go round for ever, so the sure finish takes over.',
    },
  ],
  [
    'cycle-from-given-start',
    { title: 'A cycle from a given start', about: 'From this start the swaps come back to where they were.' },
  ],
  [
    'no-way-out',
    { title: 'No way out', about: 'From this start no sequence of swaps is enough, whatever the rule.' },
  ],
  [
    'over-bound-4',
    { title: 'Past the bound', about: 'The run takes more than the paper’s bound of (n − 1)² swaps.' },
  ],
  [
    'more-swaps-than-gale-shapley',
    { title: 'More swaps than rejections', about: 'Here Gale–Shapley needs fewer steps.' },
  ],
  [
    'orientations-agree',
    {
      title: 'Both sides agree',
      about: 'Both sides’ swaps reach one marriage, yet it is not the only stable one.',
    },
  ],
  [
    'knuth-4',
    { title: 'Ten stable marriages', about: 'Knuth’s market, with the most that four couples can have.' },
  ],
]);

export function exampleMarket(name: string): Market {
  return marketFromBimatrix(
    file(`${name}.txt`)
      .trim()
      .split('\n')
      .map((l) => [...l.matchAll(/(\d+),(\d+)/g)].map((m) => [+m[1], +m[2]] as const)),
  );
}

/** The number of each boy's girl, if the example comes with a start. */
export function exampleStart(name: string): number[] | undefined {
  return file(`${name}-start.csv`)
    ?.match(/(?<=,g)\d+/g)
    ?.map(Number);
}

function file(name: string): string {
  return FILES[`../../../../examples/paper/${name}`];
}
