// A counting sort, in its three steps.
import type { Integers } from './market';

/** Where each key's group starts once the items are ordered by key; the last item is their number. */
export function groupStarts(keys: Integers, groups: number): Int32Array {
  const starts = new Int32Array(groups + 1);
  for (let item = 0, count = keys.length; item < count; item++) starts[keys[item] + 1]++;
  for (let group = 0; group < groups; group++) starts[group + 1] += starts[group];
  return starts;
}

/** The items, by position, in the order of their keys. Items with the same key keep their order. */
export function orderByGroup(keys: Integers, starts: Int32Array): Int32Array {
  const next = starts.slice();
  const order = new Int32Array(keys.length);
  for (let item = 0; item < keys.length; item++) order[next[keys[item]]++] = item;
  return order;
}

export function inOrder(values: ArrayLike<number>, order: Int32Array): Int32Array {
  const ordered = new Int32Array(order.length);
  for (let slot = 0; slot < order.length; slot++) ordered[slot] = values[order[slot]];
  return ordered;
}
