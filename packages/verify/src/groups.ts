/** Items sorted into numbered groups: group `g` owns `items` from `starts[g]` up to `starts[g + 1]`. */
export interface Groups {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** Where each group starts, if there is one item for each of `keys`. */
export function startsOf(groups: number, keys: ArrayLike<number>): Int32Array {
  const starts = new Int32Array(groups + 1);
  for (let i = 0; i < keys.length; i++) starts[keys[i] + 1]++;
  for (let group = 0; group < groups; group++) starts[group + 1] += starts[group];
  return starts;
}

/** Puts `items[i]` into the group `keys[i]`, keeping their order: a counting sort. */
export function groupBy(groups: number, keys: ArrayLike<number>, items: ArrayLike<number>): Groups {
  const starts = startsOf(groups, keys);
  const next = starts.slice();
  const sorted = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) sorted[next[keys[i]]++] = items[i];
  return { starts, items: sorted };
}

/** Sets `marks[item]` to `group` for each item of the group, so that marks never need clearing. */
export function markGroup({ starts, items }: Groups, group: number, marks: Int32Array): void {
  for (let slot = starts[group]; slot < starts[group + 1]; slot++) marks[items[slot]] = group;
}

export const NOBODY = -1;

export function blankMarks(size: number): Int32Array {
  return new Int32Array(size).fill(NOBODY);
}
