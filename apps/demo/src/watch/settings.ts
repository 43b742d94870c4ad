import type { Algorithm } from '@stablemate/allocate';
import { type Market, marketFromBimatrix, randomMarket, type Side } from '@stablemate/core';
import type { Ranks } from './bimatrix';
import { EXAMPLES } from './examples';

/** Beyond this a bimatrix cannot be read. It also keeps every run short enough to need no worker. */
export const LARGEST = 10;

/** All that Watch shows follows from these. */
export interface Settings {
  /** The name of an example, `random` or `own`. */
  readonly market: string;
  /** Of a random market. */
  readonly size: number;
  readonly seed: number;
  /** Of one's own market. */
  readonly ranks: Ranks;
  readonly algorithm: Algorithm;
  readonly side: Side;
  /** The number of each boy's girl, or 0 for none. Empty for the paper's greedy start. */
  readonly start: readonly number[];
  readonly finish: boolean;
  readonly step: number;
}

export function defaultsFor(market = 'example-4-1'): Settings {
  return {
    market,
    size: 5,
    seed: 0,
    ranks: [],
    algorithm: 'majumdar-gunarto',
    side: 'left',
    start: EXAMPLES.get(market)?.start ?? [],
    finish: true,
    step: 0,
  };
}

export function marketOf({ market, size, seed, ranks }: Settings): Market {
  if (market === 'random') return randomMarket({ size, seed });
  return EXAMPLES.get(market)?.market ?? marketFromBimatrix(ranks);
}
