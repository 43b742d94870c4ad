/** Stands for an agent or an entry that does not exist. */
export const NONE = -1;

/**
 * A set of whole numbers below a limit that finds the nearest member before any number in a few steps.
 * The first level has a bit for each number, and each further level a bit for each word in use below it.
 */
export class IntegerSet {
  readonly #levels: Int32Array[] = [];

  constructor(limit: number) {
    let words = limit;
    do {
      words = (words >>> 5) + 1;
      this.#levels.push(new Int32Array(words));
    } while (words > 1);
  }

  has(value: number): boolean {
    return (this.#levels[0][value >>> 5] & (1 << value)) !== 0;
  }

  add(value: number): void {
    for (let level = 0, bit = value; level < this.#levels.length; level++, bit >>>= 5) {
      const words = this.#levels[level];
      const wasInUse = words[bit >>> 5] !== 0;
      words[bit >>> 5] |= 1 << bit;
      if (wasInUse) return;
    }
  }

  delete(value: number): void {
    for (let level = 0, bit = value; level < this.#levels.length; level++, bit >>>= 5) {
      const words = this.#levels[level];
      words[bit >>> 5] &= ~(1 << bit);
      if (words[bit >>> 5] !== 0) return;
    }
  }

  /** The greatest member below `value`, or `NONE`. */
  before(value: number): number {
    const levels = this.#levels;
    for (let level = 0, bit = value; level < levels.length; level++, bit >>>= 5) {
      const lower = levels[level][bit >>> 5] & ~(-1 << bit);
      if (lower === 0) continue;
      let found = (bit & ~31) | highestBit(lower);
      while (level > 0) found = (found << 5) | highestBit(levels[--level][found]);
      return found;
    }
    return NONE;
  }
}

function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}
