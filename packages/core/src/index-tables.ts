// The two tables behind `pairIndex`. The loops that write to scattered places take four entries a turn, which
// makes them two to three times as quick.
import { groupStarts } from './groups';
import type { Agents, Integers } from './market';

/** Stands for an entry that does not exist. It is later than every entry, so nobody ever prefers it. */
export const UNLISTED = 2 ** 31 - 1;

/** A row for each of `agents`, with the place, from 1, at which it lists each agent of the other side, or 0. */
export function placeTable(agents: Agents, otherSize: number): Uint16Array {
  const table = new Uint16Array(agents.size * otherSize);
  for (let agent = 0; agent < agents.size; agent++) numberChoices(agents, agent, 1, table, agent * otherSize);
  return table;
}

/** For each entry of `own`, the entry at which that partner lists the agent in return, or `UNLISTED`. */
export function twinEntries(own: Agents, other: Agents): Int32Array {
  const starts = groupStarts(own.choices, other.size);
  const slots = listersByPartner(own, starts.slice());
  replaceByMentions(slots, starts, other, own.size);
  return inListOrder(slots, starts, own.choices);
}

/** Numbers the choices of `agent` from `first` on, and writes each number at `row` plus that choice. */
function numberChoices(
  { offsets, choices }: Agents,
  agent: number,
  first: number,
  table: Uint16Array | Int32Array,
  row: number,
): void {
  const end = offsets[agent + 1];
  let entry = offsets[agent];
  let number = first;
  for (; entry + 4 <= end; entry += 4) {
    const a = choices[entry];
    const b = choices[entry + 1];
    const c = choices[entry + 2];
    const d = choices[entry + 3];
    table[row + a] = number++;
    table[row + b] = number++;
    table[row + c] = number++;
    table[row + d] = number++;
  }
  for (; entry < end; entry++) table[row + choices[entry]] = number++;
}

/** For each agent of the other side in turn, the agents who list it. */
function listersByPartner({ size, offsets, choices }: Agents, next: Int32Array): Int32Array {
  const listers = new Int32Array(choices.length);
  for (let agent = 0, entry = 0; agent < size; agent++) {
    const end = offsets[agent + 1];
    for (; entry + 4 <= end; entry += 4) {
      const a = choices[entry];
      const b = choices[entry + 1];
      const c = choices[entry + 2];
      const d = choices[entry + 3];
      listers[next[a]++] = listers[next[b]++] = listers[next[c]++] = listers[next[d]++] = agent;
    }
    for (; entry < end; entry++) listers[next[choices[entry]]++] = agent;
  }
  return listers;
}

/** Puts in each lister's slot the entry at which the partner lists it in return. */
function replaceByMentions(slots: Int32Array, starts: Int32Array, partners: Agents, listers: number): void {
  const latestMention = new Int32Array(listers).fill(-1);
  for (let partner = 0; partner < partners.size; partner++) {
    const first = partners.offsets[partner];
    numberChoices(partners, partner, first, latestMention, 0);
    for (let slot = starts[partner], end = starts[partner + 1]; slot < end; slot++) {
      const mention = latestMention[slots[slot]];
      slots[slot] = mention < first ? UNLISTED : mention;
    }
  }
}

function inListOrder(slots: Int32Array, next: Int32Array, choices: Integers): Int32Array {
  const twins = new Int32Array(choices.length);
  for (let entry = 0; entry < choices.length; entry++) twins[entry] = slots[next[choices[entry]]++];
  return twins;
}
