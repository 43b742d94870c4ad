import type { AllocateOptions } from '@stablemate/allocate';

interface Aim {
  readonly title: string;
  readonly about: string;
  readonly options: Pick<AllocateOptions, 'method' | 'side'>;
}

export const REPAIR: Aim = {
  title: 'Fewest changes',
  about: 'Keeps as much of the earlier allocation as stability allows.',
  options: { method: 'repair' },
};

export const AIMS: readonly Aim[] = [
  {
    title: 'Stable',
    about: 'By the swaps of Majumdar and Gunarto. It need not be best for either side.',
    options: { method: 'majumdar-gunarto' },
  },
  {
    title: 'Best for applicants',
    about: 'Each applicant gets the best place that stability and the lottery allow.',
    options: { method: 'gale-shapley', side: 'left' },
  },
  {
    title: 'Best for hosts',
    about: 'Each host gets the best applicants that stability and the lottery allow.',
    options: { method: 'gale-shapley', side: 'right' },
  },
  {
    title: 'Fairest',
    about: 'The least sum of ranks, counting both sides alike.',
    options: { method: 'egalitarian' },
  },
  {
    title: 'Most placed',
    about: 'Uses ties to place more people. Somebody might gain by giving a false list.',
    options: { method: 'placed' },
  },
];
