import { scramble } from '@stablemate/core/solver';

const EMPTY = -1;

/**
 * Finds a text's position in a fixed list; of equal texts, the last. It stands in for a `Map`, which is
 * several times slower on the fresh strings that a parser cuts from a file.
 */
export class TextIndex {
  /** All the texts end to end, and where each starts. */
  readonly #units: Uint16Array;
  readonly #starts: Int32Array;
  /** Open addressing: a hash and a position for each slot. */
  readonly #slots: Int32Array;

  constructor(texts: readonly string[]) {
    this.#starts = new Int32Array(texts.length + 1);
    this.#units = new Uint16Array(texts.reduce((sum, text) => sum + text.length, 0));
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * texts.length + 4))).fill(EMPTY);
    for (let position = 0, end = 0; position < texts.length; position++) {
      const text = texts[position];
      for (let at = 0; at < text.length; at++) this.#units[end++] = text.charCodeAt(at);
      this.#starts[position + 1] = end;
      const hash = hashOf(text);
      const slot = this.#slotOf(text, hash);
      this.#slots[slot] = hash;
      this.#slots[slot + 1] = position;
    }
  }

  /** -1 if the text is not in the list. */
  positionOf(text: string): number {
    return this.#slots[this.#slotOf(text, hashOf(text)) + 1];
  }

  #slotOf(text: string, hash: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== EMPTY && !(slots[slot] === hash && this.#holds(slots[slot + 1], text))) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  #holds(position: number, text: string): boolean {
    const start = this.#starts[position];
    if (this.#starts[position + 1] - start !== text.length) return false;
    for (let at = 0; at < text.length; at++)
      if (this.#units[start + at] !== text.charCodeAt(at)) return false;
    return true;
  }
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return scramble(hash);
}
