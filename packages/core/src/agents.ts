import type { Agents, Integers } from './market';
import { Roster } from './roster';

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

/**
 * A side with nobody on it. When the last instance of a class is collected, V8 throws away the code that it
 * compiled for that class, and the next run starts cold. So each class of a hot loop keeps an `idle`
 * instance, made from this.
 */
export const NO_AGENTS: Agents = createAgents(new Roster(0, String), new Int32Array(0), {
  offsets: new Int32Array(1),
  choices: new Int32Array(0),
  ranks: undefined,
});
