/**
 * For each rotation, the later ones that wait for it. A set of rotations is *closed* when it holds everything
 * that its members wait for.
 */
export type Order = readonly (readonly number[])[];

export interface WalkStep {
  readonly rotation: number;
  /** Whether the rotation joins the set, which gives a set not seen before, or is taken back. */
  readonly forward: boolean;
}

/** Walks from the empty set through every other closed set once, in memory linear in the rotations. */
export function* walkClosedSets(order: Order): Generator<WalkStep, void, undefined> {
  const waiting = new Int32Array(order.length);
  for (const successors of order) for (const successor of successors) waiting[successor]++;

  // A set grows only by rotations that stand later in `exposed` than its last member, so none comes twice.
  const exposed = [...order.keys()].filter((rotation) => waiting[rotation] === 0);
  const taken: number[] = [];
  for (let place = 0; place < exposed.length || taken.length > 0; place++) {
    const forward = place < exposed.length;
    if (forward) taken.push(place);
    else place = taken.pop() as number;

    const rotation = exposed[place];
    for (const successor of order[rotation]) {
      if (forward && --waiting[successor] === 0) exposed.push(successor);
      if (!forward && waiting[successor]++ === 0) exposed.pop();
    }
    yield { rotation, forward };
  }
}

/** The groups of rotations that have no bearing on each other, each numbered afresh from 0. */
export function independentParts(order: Order): Order[] {
  const leader = Int32Array.from(order.keys());
  const leaderOf = (member: number): number => {
    let rotation = member;
    while (leader[rotation] !== rotation) {
      leader[rotation] = leader[leader[rotation]];
      rotation = leader[rotation];
    }
    return rotation;
  };
  order.forEach((successors, rotation) => {
    for (const successor of successors) leader[leaderOf(successor)] = leaderOf(rotation);
  });

  const parts = order.map((): number[] => []);
  const placeInPart = order.map((_, rotation) => parts[leaderOf(rotation)].push(rotation) - 1);
  return parts
    .filter((part) => part.length > 0)
    .map((part) => part.map((rotation) => order[rotation].map((successor) => placeInPart[successor])));
}
