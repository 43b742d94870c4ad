import type { Market, Pair, Side } from '@stablemate/core';
import { NONE } from '@stablemate/core/solver';
import type { Couples, Observer } from './couples';
import type { CheckStep, ChooseStep, FinishStep, PairChange, StartStep, SwapStep } from './steps';

/** Turns what happens to the couples into steps, by name and on the market's own sides. */
export class Tracer implements Observer {
  readonly #market: Market;
  readonly #side: Side;
  readonly #couples: Couples;
  readonly #removed: Pair[] = [];
  readonly #added: Pair[] = [];

  constructor(market: Market, side: Side, couples: Couples) {
    this.#market = market;
    this.#side = side;
    this.#couples = couples;
    couples.observer = this;
  }

  joined(agent: number, partner: number): void {
    this.#added.push(this.#named(agent, partner));
  }

  parted(agent: number, partner: number): void {
    this.#removed.push(this.#named(agent, partner));
  }

  start(): StartStep {
    const [agents, partners] = this.#couples.pairs();
    const pairs = Array.from(agents, (agent, pair) => this.#named(agent, partners[pair]));
    return { type: 'start', side: this.#side, pairs };
  }

  *check(agent: number, entry: number): Generator<CheckStep | ChooseStep, void, undefined> {
    const side = this.#side;
    yield { type: 'check', side, name: this.#market[side].names[agent], blocked: entry !== NONE };
    if (entry !== NONE) yield { type: 'choose', ...this.#named(agent, this.#couples.left.choices[entry]) };
  }

  swap(): SwapStep {
    return { type: 'swap', ...this.#takeChange() };
  }

  finish(phase: FinishStep['phase']): FinishStep {
    return { type: 'finish', phase, ...this.#takeChange() };
  }

  #takeChange(): PairChange {
    const removed = this.#removed.splice(0);
    const added = this.#added.splice(0);
    const { left, right } = added[0];
    const deserted = {
      left: removed.find((pair) => pair.right === right)?.left ?? null,
      right: removed.find((pair) => pair.left === left)?.right ?? null,
    };
    return { left, right, removed, added, deserted };
  }

  #named(agent: number, partner: number): Pair {
    const [left, right] = this.#side === 'left' ? [agent, partner] : [partner, agent];
    return { left: this.#market.left.names[left], right: this.#market.right.names[right] };
  }
}
