import { assembleMarket } from './create-market';
import type { Market } from './market';
import { invalidOption, requireKnownFields, wholeNumber } from './options';
import { createRandom } from './random';
import { paperRoster } from './roster';

/** The shape of a random market. */
export interface RandomMarketOptions {
  /** The number of left agents. */
  readonly size: number;
  /** The number of right agents. Default `size`. */
  readonly rightSize?: number;
  /** How many right agents each left agent lists. Default all. A right agent lists those who listed it. */
  readonly listLength?: number;
  /** From 0, where lists are independent, to 1, where a side agrees on one order. Default 0. */
  readonly correlation?: number;
  /** The chance, from 0 to 1, that a choice is tied with the one before it. Default 0. */
  readonly ties?: number;
  /** The capacity of every agent of a side. Default 1. */
  readonly capacities?: { readonly left?: number; readonly right?: number };
  /** A whole number from 0. Default 0. */
  readonly seed?: number;
}

/**
 * A random market with agents named `b1…` and `g1…`. The same options give the same market on every platform.
 * Linear in the entries, with a sort of each list when there is correlation.
 */
export function randomMarket(options: RandomMarketOptions): Market {
  requireKnownFields(options.capacities ?? {}, 'capacities', ['left', 'right']);
  const size = wholeNumber('size', options.size);
  const rightSize = wholeNumber('rightSize', options.rightSize ?? size);
  const listLength = Math.min(wholeNumber('listLength', options.listLength ?? rightSize), rightSize);
  const correlation = fraction('correlation', options.correlation ?? 0);
  const ties = fraction('ties', options.ties ?? 0);
  const random = createRandom(options.seed ?? 0);

  const pool = Int32Array.from({ length: rightSize }, (_, agent) => agent);
  const left = Array.from({ length: size }, () => sample(pool, listLength, correlation, random));
  const right = Array.from({ length: rightSize }, (): number[] => []);
  left.forEach((list, agent) => {
    for (const partner of list) right[partner].push(agent);
  });

  const rightStanding = Array.from(pool, (agent) => agent / rightSize);
  const leftStanding = Array.from({ length: size }, random);
  const inOrder = (lists: number[][], standing: number[]): unknown[] =>
    lists.map((list) => withTies(order(list, standing, correlation, random), ties, random));
  return assembleMarket(
    { left: paperRoster('left', size), right: paperRoster('right', rightSize) },
    { left: inOrder(left, rightStanding), right: inOrder(right, leftStanding) },
    options.capacities,
  );
}

function fraction(name: string, value: number): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  throw invalidOption(name, value, 'a number from 0 to 1');
}

/** Distinct agents from `pool`, which is left as it was. With correlation, early agents are more popular. */
function sample(pool: Int32Array, count: number, correlation: number, random: () => number): number[] {
  const picks = Array.from({ length: count }, (_, place) => {
    const fair = random();
    const skewed = fair * (1 - correlation + correlation * fair * fair);
    return place + Math.floor(skewed * (pool.length - place));
  });
  for (let place = 0; place < count; place++) exchange(pool, place, picks[place]);
  const chosen = Array.from(pool.subarray(0, count));
  for (let place = count - 1; place >= 0; place--) exchange(pool, place, picks[place]);
  return chosen;
}

/** Orders by a blend of common standing, lowest first, and personal taste. */
function order(list: number[], standing: number[], correlation: number, random: () => number): number[] {
  if (correlation === 0) return shuffle(list, random);
  return list
    .map((partner) => ({ partner, cost: correlation * standing[partner] + (1 - correlation) * random() }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ partner }) => partner);
}

function withTies(list: number[], chance: number, random: () => number): number[] | number[][] {
  if (chance === 0) return list;
  const ties: number[][] = [];
  for (const partner of list) {
    if (ties.length > 0 && random() < chance) ties[ties.length - 1].push(partner);
    else ties.push([partner]);
  }
  return ties;
}

function shuffle(items: number[], random: () => number): number[] {
  for (let last = items.length - 1; last > 0; last--)
    exchange(items, last, Math.floor(random() * (last + 1)));
  return items;
}

function exchange(items: number[] | Int32Array, a: number, b: number): void {
  const item = items[a];
  items[a] = items[b];
  items[b] = item;
}
