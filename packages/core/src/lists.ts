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

/** Checks lists of indices and copies them into flat arrays. Strict lists pay nothing for ties. */
export function readLists(lists: readonly unknown[], context: ListContext): Lists {
  const offsets = new Int32Array(lists.length + 1);
  const measured = measure(lists, offsets);
  if (measured < lists.length) throw notAList(lists[measured], measured, context);

  const choices = copyStrict(lists as RawList[], offsets[lists.length], context.others.size);
  return choices ? { offsets, choices, ranks: undefined } : readTies(lists as RawList[], context);
}

/** Fills in the offsets up to the first item that is not a list, and returns how many lists it measured. */
function measure(lists: readonly unknown[], offsets: Int32Array): number {
  for (let agent = 0; agent < lists.length; agent++) {
    const list = lists[agent];
    if (!isArrayLike(list)) return agent;
    offsets[agent + 1] = offsets[agent] + list.length;
  }
  return lists.length;
}

/**
 * The hot path of building a market. Gives up at the first item that is not a fresh index in range.
 * It takes two items a turn, which nearly halves its time: V8 checks every array again on each turn.
 */
function copyStrict(lists: readonly RawList[], entries: number, otherSize: number): Int32Array | undefined {
  const choices = new Int32Array(entries);
  const lastListedBy = new Int32Array(otherSize).fill(-1);
  for (let agent = 0, entry = 0; agent < lists.length; agent++) {
    const list = lists[agent];
    let place = 0;
    for (const last = list.length - 1; place < last; place += 2) {
      const first = list[place];
      const second = list[place + 1];
      if (!isIndexBelow(first, otherSize) || !isIndexBelow(second, otherSize) || first === second)
        return undefined;
      if (lastListedBy[first] === agent || lastListedBy[second] === agent) return undefined;
      lastListedBy[first] = lastListedBy[second] = agent;
      choices[entry++] = first;
      choices[entry++] = second;
    }
    if (place === list.length) continue;
    const odd = list[place];
    if (!isIndexBelow(odd, otherSize) || lastListedBy[odd] === agent) return undefined;
    choices[entry++] = odd;
  }
  return choices;
}

/** The general path, which reads ties and says what is wrong with a list. */
function readTies(lists: readonly RawList[], context: ListContext): Lists {
  const offsets = offsetsWithTies(lists);
  const choices = new Int32Array(offsets[lists.length]);
  const ranks = new Int32Array(choices.length);
  const lastListedBy = new Int32Array(context.others.size).fill(-1);
  let anyTie = false;
  for (let agent = 0, entry = 0; agent < lists.length; agent++) {
    const list = lists[agent];
    for (let place = 0, rank = 0; place < list.length; place++) {
      const item = list[place];
      const tie = Array.isArray(item) ? item : [item];
      if (tie.length > 0) rank++;
      anyTie ||= tie.length > 1;
      for (const choice of tie) {
        const isFresh = isIndexBelow(choice, lastListedBy.length) && lastListedBy[choice] !== agent;
        if (!isFresh) throw badChoice(choice, agent, context);
        lastListedBy[choice] = agent;
        choices[entry] = choice;
        ranks[entry++] = rank;
      }
    }
  }
  return { offsets, choices, ranks: anyTie ? ranks : undefined };
}

function offsetsWithTies(lists: readonly RawList[]): Int32Array {
  const offsets = new Int32Array(lists.length + 1);
  for (let agent = 0, entries = 0; agent < lists.length; agent++) {
    const list = lists[agent];
    for (let place = 0; place < list.length; place++) {
      const item = list[place];
      entries += Array.isArray(item) ? item.length : 1;
    }
    offsets[agent + 1] = entries;
  }
  return offsets;
}

function isIndexBelow(value: unknown, size: number): value is number {
  return typeof value === 'number' && value >>> 0 === value && value < size;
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
