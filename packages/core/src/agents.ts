import type { Agents, Integers } from './market';

export type Lists = Pick<Agents, 'offsets' | 'choices' | 'ranks'>;
type Names = Pick<Agents, 'size' | 'names' | 'indexOf'>;

class FrozenAgents implements Agents {
  readonly size: number;
  readonly capacities: Integers;
  readonly offsets: Integers;
  readonly choices: Integers;
  readonly ranks: Integers | undefined;
  readonly #roster: Names;

  constructor(roster: Names, capacities: Integers, lists: Lists) {
    this.size = roster.size;
    this.capacities = capacities;
    this.offsets = lists.offsets;
    this.choices = lists.choices;
    this.ranks = lists.ranks;
    this.#roster = roster;
    Object.freeze(this);
  }

  get names(): readonly string[] {
    return this.#roster.names;
  }

  indexOf(name: string): number {
    return this.#roster.indexOf(name);
  }
}

export function createAgents(roster: Names, capacities: Integers, lists: Lists): Agents {
  return new FrozenAgents(roster, capacities, lists);
}
