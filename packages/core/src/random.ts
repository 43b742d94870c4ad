import { wholeNumber } from './options';

const GOLDEN_RATIO = 0x9e3779b9;

/** Scrambles 32 bits one to one, so that nearby inputs give unrelated outputs. Constant time. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}

export function seedBits(seed: number): number {
  wholeNumber('seed', seed);
  return scramble(scramble(Math.floor(seed / 2 ** 32) + GOLDEN_RATIO) ^ seed);
}

/** A source of numbers in [0, 1) that is the same for a seed on every platform. Constant time a number. */
export function createRandom(seed: number): () => number {
  const key = seedBits(seed);
  let counter = 0;
  return () => {
    counter = (counter + GOLDEN_RATIO) | 0;
    return (scramble(scramble(counter) ^ key) >>> 0) / 2 ** 32;
  };
}
