// The closed set of least cost as a minimum cut (Picard, 1976), by push and relabel (Goldberg and Tarjan, 1988).
import type { Order } from './order';

const UNREACHABLE = 2 ** 30;

/** Any amount may flow from a rotation to one that waits for it, and what has flowed may flow back. */
interface Arc {
  readonly earlier: number;
  readonly later: number;
  flow: bigint;
}

/**
 * The smallest of the closed sets of least total cost, in rising order. Costs flow to the later rotations whose
 * gains can pay for them. What is worth taking is then the gains left over, and all that could flow to those.
 */
export function cheapestClosedSet(order: Order, costs: readonly bigint[]): number[] {
  const network = new Network(order, costs);
  for (let active = network.measure(); active.length > 0; active = network.measure()) network.drain(active);
  return [...order.keys()].filter((rotation) => network.distance[rotation] < UNREACHABLE);
}

class Network {
  /** For each node, at most the number of arcs to a gain that is left over. */
  readonly distance: Int32Array;
  /** For each node, a cost that is still to be paid or, if negative, a gain that is left over. */
  readonly #balance: bigint[];
  readonly #arcsAt: Arc[][];

  constructor(order: Order, costs: readonly bigint[]) {
    this.distance = new Int32Array(order.length);
    this.#balance = [...costs];
    this.#arcsAt = order.map(() => []);
    order.forEach((successors, earlier) => {
      for (const later of successors) {
        const arc = { earlier, later, flow: 0n };
        this.#arcsAt[earlier].push(arc);
        this.#arcsAt[later].push(arc);
        // A head start that settles a chain in one pass: each cost goes straight on to the first successor.
        if (this.#balance[earlier] > 0n) this.#send(arc, this.#balance[earlier]);
      }
    });
  }

  /** Makes the distances exact. Returns the nodes whose cost can reach a gain, the farthest first. */
  measure(): number[] {
    const reached = [...this.#balance.keys()].filter((node) => this.#balance[node] < 0n);
    this.distance.fill(UNREACHABLE);
    for (const node of reached) this.distance[node] = 0;
    for (const node of reached) {
      for (const arc of this.#arcsAt[node]) {
        const other = otherEnd(arc, node);
        if (this.distance[other] < UNREACHABLE || !isOpen(arc, other)) continue;
        this.distance[other] = this.distance[node] + 1;
        reached.push(other);
      }
    }
    return reached.filter((node) => this.#balance[node] > 0n).reverse();
  }

  /** Passes costs on, first come first served, until they are paid or the distances are due to be measured. */
  drain(queue: number[]): void {
    let allowance = 2 * this.distance.length;
    for (let turn = 0; turn < queue.length && allowance > 0; turn++) {
      const node = queue[turn];
      allowance--;
      this.#push(node, queue);
      if (this.#balance[node] === 0n) continue;
      this.#relabel(node);
      if (this.distance[node] < UNREACHABLE) queue.push(node);
    }
  }

  /** Moves the cost of `node` to nearer neighbours, and queues those that now have a cost of their own. */
  #push(node: number, queue: number[]): void {
    const balance = this.#balance;
    for (const arc of this.#arcsAt[node]) {
      const other = otherEnd(arc, node);
      if (this.distance[other] >= this.distance[node] || !isOpen(arc, node)) continue;
      const forward = node === arc.earlier;
      const amount = forward || balance[node] < arc.flow ? balance[node] : arc.flow;
      if (balance[other] <= 0n && balance[other] + amount > 0n) queue.push(other);
      this.#send(arc, forward ? amount : -amount);
      if (balance[node] === 0n) return;
    }
  }

  #send(arc: Arc, amount: bigint): void {
    arc.flow += amount;
    this.#balance[arc.earlier] -= amount;
    this.#balance[arc.later] += amount;
  }

  #relabel(node: number): void {
    let distance = UNREACHABLE;
    for (const arc of this.#arcsAt[node]) {
      if (isOpen(arc, node)) distance = Math.min(distance, this.distance[otherEnd(arc, node)] + 1);
    }
    this.distance[node] = distance;
  }
}

function otherEnd(arc: Arc, node: number): number {
  return node === arc.earlier ? arc.later : arc.earlier;
}

function isOpen(arc: Arc, from: number): boolean {
  return from === arc.earlier || arc.flow > 0n;
}
