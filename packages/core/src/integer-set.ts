/** Stands for an agent or an entry that does not exist. */
export const NONE = -1;

/**
 * A set of whole numbers below a limit that finds the nearest member to either side of any number in a few
 * steps. It has a bit for each number, and a set 32 times smaller says which words of bits are in use.
 */
export class IntegerSet {
  readonly #words: Int32Array;
  readonly #wordsInUse: IntegerSet | undefined;

  constructor(limit: number) {
    this.#words = new Int32Array((limit >> 5) + 1);
    this.#wordsInUse = limit < 32 ? undefined : new IntegerSet(this.#words.length);
  }

  has(value: number): boolean {
    return (this.#words[value >> 5] & (1 << value)) !== 0;
  }

  add(value: number): void {
    const word = value >> 5;
    const bits = this.#words[word];
    this.#words[word] = bits | (1 << value);
    if (bits === 0) this.#wordsInUse?.add(word);
  }

  /** Adds every number below `end`. */
  addBelow(end: number): void {
    this.#words.fill(-1, 0, end >> 5);
    this.#wordsInUse?.addBelow(end >> 5);
    for (let value = end & ~31; value < end; value++) this.add(value);
  }

  delete(value: number): void {
    const word = value >> 5;
    const bits = this.#words[word] & ~(1 << value);
    this.#words[word] = bits;
    if (bits === 0) this.#wordsInUse?.delete(word);
  }

  /** The greatest member below `value`, or `NONE`. */
  before(value: number): number {
    const lower = this.#words[value >> 5] & ~(-1 << value);
    if (lower !== 0) return (value & ~31) | highestBit(lower);
    const word = this.#wordsInUse?.before(value >> 5) ?? NONE;
    return word === NONE ? NONE : (word << 5) | highestBit(this.#words[word]);
  }

  /** The least member from `value` on, or `NONE`. */
  from(value: number): number {
    const higher = this.#words[value >> 5] & (-1 << value);
    if (higher !== 0) return (value & ~31) | lowestBit(higher);
    const word = this.#wordsInUse?.from((value >> 5) + 1) ?? NONE;
    return word === NONE ? NONE : (word << 5) | lowestBit(this.#words[word]);
  }
}

function lowestBit(word: number): number {
  return highestBit(word & -word);
}

function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}
