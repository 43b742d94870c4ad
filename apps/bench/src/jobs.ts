import { createMarket, type Market, type MarketInput, type Matching, type Side } from '@stablemate/core';
import { galeShapley } from '@stablemate/gale-shapley';
import { majumdarGunarto } from '@stablemate/majumdar-gunarto';
import { verify } from '@stablemate/verify';
import { Person, stableMarriage } from 'stable-marriage';
import type { Input } from './markets';
import type { Job } from './measure';

export const FLOOR = 'floor';
export const PEER = 'stable-marriage';
export const GS = 'Gale–Shapley';
export const MG = 'Majumdar–Gunarto';

/** From plain arrays to a finished matching, input checks included. */
export function solving(input: MarketInput, solve: (market: Market) => { matching: Matching }): Job {
  return () => {
    const market = createMarket(input);
    const { matching } = solve(market);
    return () => verify(market, matching).stable;
  };
}

export function bothAlgorithms(input: MarketInput, side: Side = 'left'): Record<string, Job> {
  const suffix = side === 'left' ? '' : ', right leading';
  return {
    [GS + suffix]: solving(input, (market) => galeShapley(market, { side })),
    [MG + suffix]: solving(input, (market) => majumdarGunarto(market, { side })),
  };
}

/** As `solving` with Gale–Shapley, and then the pairs by name, with their ranks. */
export function solvingToPairs(input: MarketInput): Job {
  return () => {
    const market = createMarket(input);
    const { pairs } = galeShapley(market).matching;
    return () => verify(market, pairs).stable;
  };
}

export function verifying(input: MarketInput): Job {
  const { matching } = galeShapley(createMarket(input));
  return () => {
    const { stable } = verify(matching.market, matching);
    return () => stable;
  };
}

/** The least that any solver must do: copy the input once into an `Int32Array`, with a plain loop. */
export function floor({ left, right }: Input): Job {
  const lists = [...left, ...right];
  const entries = lists.reduce((sum, list) => sum + list.length, 0);
  return () => {
    const copy = copyOf(lists, entries);
    return () => copy.at(-1) === lists.at(-1)?.at(-1);
  };
}

function copyOf(lists: number[][], entries: number): Int32Array {
  const copy = new Int32Array(entries);
  let next = 0;
  for (let agent = 0; agent < lists.length; agent++) {
    const list = lists[agent];
    for (let place = 0; place < list.length; place++) copy[next++] = list[place];
  }
  return copy;
}

export function peer(input: Input): Job {
  return () => {
    const [boys, girls] = [input.left, input.right].map((side) =>
      side.map((_, agent) => new Person(String(agent))),
    );
    for (const [boy, list] of input.left.entries())
      boys[boy].generatePreferences(list.map((girl) => girls[girl]));
    for (const [girl, list] of input.right.entries())
      girls[girl].generatePreferences(list.map((boy) => boys[boy]));
    stableMarriage(boys);
    return () => {
      const pairs = boys.map(({ name, fiance }) => ({ left: name, right: fiance.name }));
      return verify(createMarket(input), pairs).stable;
    };
  };
}
