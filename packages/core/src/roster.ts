import { StablemateError, show } from './errors';
import type { Side } from './market';

/** The names of one side. Markets given by index seldom need them, so they are made on first use. */
export class Roster {
  readonly size: number;
  readonly #nameOf: (agent: number) => string;
  #names: readonly string[] | undefined;
  #indices: Map<string, number> | undefined;

  constructor(size: number, nameOf: (agent: number) => string) {
    this.size = size;
    this.#nameOf = nameOf;
  }

  get names(): readonly string[] {
    this.#names ??= Object.freeze(Array.from({ length: this.size }, (_, agent) => this.#nameOf(agent)));
    return this.#names;
  }

  indexOf(name: string): number {
    if (!this.#indices) {
      this.#indices = new Map();
      for (let agent = 0; agent < this.size; agent++) this.#indices.set(this.names[agent], agent);
    }
    return this.#indices.get(name) ?? -1;
  }
}

/** The paper's names: b1, b2, … on the left and g1, g2, … on the right. */
export function paperRoster(side: Side, size: number): Roster {
  return new Roster(size, (agent) => `${side === 'left' ? 'b' : 'g'}${agent + 1}`);
}

export function namedRoster(side: Side, given: Iterable<string>): Roster {
  const names = [...given];
  const roster = new Roster(names.length, (agent) => names[agent]);
  names.forEach((name, agent) => {
    if (typeof name !== 'string') {
      throw new StablemateError(
        'invalid-name',
        `${side}: the name ${show(name)} is not a string. Make it one.`,
      );
    }
    if (roster.indexOf(name) !== agent) {
      throw new StablemateError('repeated-name', `${side}: two agents are named ${show(name)}. Rename one.`);
    }
  });
  return roster;
}

export function unknownName(place: string, side: Side, name: unknown): StablemateError {
  const remedy = typeof name === 'string' ? 'Correct the name, or add that agent.' : 'Give names as strings.';
  return new StablemateError(
    'unknown-name',
    `${place}: ${show(name)} is not an agent on the ${side}. ${remedy}`,
  );
}
