import type { Lists } from './agents';
import { StablemateError, show } from './errors';
import { isArrayLike } from './input';
import { otherSide, type Side } from './market';
import type { Roster } from './roster';

/** Whose lists are being read, and whom they may name. */
export interface ListContext {
  readonly side: Side;
  readonly owners: Roster;
  readonly others: Roster;
}

type RawList = ArrayLike<unknown>;

export function placeOfList({ side, owners }: ListContext, agent: number): string {
  return `The list of ${show(owners.names[agent])} on the ${side}`;
}

/** Checks lists of indices and copies them into flat arrays. */
export function readLists(lists: readonly unknown[], context: ListContext): Lists {
  const strict = flatten(lists, context, true);
  if (strict) return strict;

  const tied = lists as readonly RawList[];
  const flat = flatten(
    tied.map((list) => Array.from(list).flat()),
    context,
    false,
  ) as Lists;
  return { ...flat, ranks: ranksOfTies(tied, flat.choices.length) };
}

/** The hot path of building a market. Gives up at the first tie, so that strict lists pay nothing for ties. */
function flatten(lists: readonly unknown[], context: ListContext, mayTie: boolean): Lists | undefined {
  const offsets = offsetsOf(lists, context);
  const choices = new Int32Array(offsets[lists.length]);
  const lastListedBy = new Int32Array(context.others.size).fill(-1);
  for (let agent = 0; agent < lists.length; agent++) {
    const list = lists[agent] as RawList;
    const copied = copyList(list, agent, choices, offsets[agent], lastListedBy);
    if (copied === list.length) continue;
    if (mayTie && Array.isArray(list[copied])) return undefined;
    throw badChoice(list[copied], agent, context);
  }
  return { offsets, choices, ranks: undefined };
}

/** Copies up to the first item that is not a fresh index in range, and returns how many it copied. */
function copyList(
  list: RawList,
  agent: number,
  choices: Int32Array,
  start: number,
  lastListedBy: Int32Array,
): number {
  const otherSize = lastListedBy.length;
  for (let place = 0; place < list.length; place++) {
    const choice = list[place];
    if (!isIndexBelow(choice, otherSize) || lastListedBy[choice] === agent) return place;
    lastListedBy[choice] = agent;
    choices[start + place] = choice;
  }
  return list.length;
}

function isIndexBelow(value: unknown, size: number): value is number {
  return typeof value === 'number' && value >>> 0 === value && value < size;
}

function offsetsOf(lists: readonly unknown[], context: ListContext): Int32Array {
  const offsets = new Int32Array(lists.length + 1);
  for (let agent = 0; agent < lists.length; agent++) {
    const list = lists[agent];
    if (!isArrayLike(list)) throw notAList(list, agent, context);
    offsets[agent + 1] = offsets[agent] + list.length;
  }
  return offsets;
}

/** `undefined` when no inner array holds more than one choice. */
function ranksOfTies(lists: readonly RawList[], entries: number): Int32Array | undefined {
  const ranks = new Int32Array(entries);
  let entry = 0;
  let anyTie = false;
  for (const list of lists) {
    let rank = 0;
    for (let place = 0; place < list.length; place++) {
      const item = list[place];
      const width = Array.isArray(item) ? item.length : 1;
      if (width > 0) rank++;
      anyTie ||= width > 1;
      for (const end = entry + width; entry < end; entry++) ranks[entry] = rank;
    }
  }
  return anyTie ? ranks : undefined;
}

export function notAList(found: unknown, agent: number, context: ListContext): StablemateError {
  return new StablemateError(
    'invalid-list',
    `${placeOfList(context, agent)} is ${show(found)}. Give an array of choices, best first, or [] for none.`,
  );
}

function badChoice(choice: unknown, agent: number, context: ListContext): StablemateError {
  const { others, side } = context;
  const place = placeOfList(context, agent);
  if (isIndexBelow(choice, others.size)) {
    return new StablemateError(
      'repeated-choice',
      `${place} holds ${show(others.names[choice])} twice. Keep one of the two.`,
    );
  }
  return new StablemateError(
    'invalid-index',
    `${place} holds ${show(choice)}, but the ${otherSide(side)} has ${others.size} agents. ` +
      `Use whole numbers from 0 and below ${others.size}.`,
  );
}
