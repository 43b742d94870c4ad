import { type Agents, type RandomMarketOptions, randomMarket } from '@stablemate/core';

/** A market as the plain arrays that a program would start from. */
export interface Input<Choice = number> {
  readonly left: Choice[][];
  readonly right: Choice[][];
  readonly capacities?: { readonly left?: number[]; readonly right: number[] };
}

export function randomInput(options: RandomMarketOptions): Input {
  const { left, right } = randomMarket({ seed: 1, ...options });
  const lists = ({ size, offsets, choices }: Agents): number[][] =>
    upTo(size).map((agent) => Array.from(choices.subarray(offsets[agent], offsets[agent + 1])));
  const capacities = options.capacities && { right: Array.from(right.capacities) };
  return { left: lists(left), right: lists(right), capacities };
}

/** Lists of 13, and 8 places for each right agent: as many places as applicants. */
export function applicants(size: number, correlation = 0): Input {
  return randomInput({ size, rightSize: size / 8, listLength: 13, capacities: { right: 8 }, correlation });
}

export function sharedList(size: number): Input {
  const { left, right } = randomInput({ size });
  return { left: left.map(() => [...left[0]]), right };
}

/** Irving and Leather's family, with the most stable matchings known. */
export function doubling(size: number): Input {
  const left = upTo(size).map((agent) => upTo(size).map((place) => agent ^ place));
  return { left, right: left.map((list) => list.toReversed()) };
}

/** The usual applicants, who all put one more project first. It ranks them as `order` says. */
export function withFavourite(
  size: number,
  capacity: number,
  order: (everybody: number[]) => (number | number[])[],
): Input<number | number[]> {
  const { left, right } = applicants(size);
  return {
    left: left.map((list) => [right.length, ...list]),
    right: [...right, order(randomInput({ size, rightSize: 1 }).right[0])],
    capacities: { right: [...right.map(() => 8), capacity] },
  };
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, item) => item);
}
