import { question } from '../errors';
import { fold } from '../names';
import { columnLetters, count } from '../wording';
import { type Column, labelOf } from './frame';
import { groupBy, mostly } from './hints';
import type { Source } from './layout';
import { identifies } from './name-column';
import { isNumber } from './numbers';
import { withStrays } from './stray-choices';
import { HEADING, OPINION, ordinalOf } from './vocabulary';

interface Numbered {
  readonly column: Column;
  readonly place: number;
  readonly stem: string;
}

/** The columns that hold the choices, best first. */
export function choiceColumns(source: Source): readonly Column[] {
  const { candidates, frame, isChosen, options } = source;
  if (isChosen || !frame.header) return candidates;
  const plausible = candidates.filter(
    (column) => !identifies(column) && !HEADING.reason.test(column.words) && !holdsOpinions(column, source),
  );
  const holdsOptions = ({ sample }: Column): boolean =>
    sample.some((cell) => options?.has(cell) || cell.split(/[;,\n]/).some((part) => options?.has(part)));

  const all = rankings(plausible);
  const known = all.filter((group) => group.some(holdsOptions));
  const groups = known.length > 0 ? known : all;
  const unnumbered = plausible.filter(({ sample }) => sample.length > 0);
  const found = unnumbered.filter(holdsOptions);
  if (groups.length > 0 && (known.length > 0 || found.length === 0)) {
    const others = plausible.filter((column) => !known.flat().includes(column));
    return withStrays(source, withFollowers(source, onlyGroup(source, groups), plausible), others);
  }
  if (options && found.length === 0 && frame.columns.some(({ role }) => role === 'capacity')) return [];
  const group = unnumberedChoices(source, found.length > 0 ? found : unnumbered, found.length > 0);
  return withStrays(source, withFollowers(source, group, plausible), plausible);
}

/** Asks which group is meant when there are several. */
export function onlyGroup({ frame }: Source, groups: readonly (readonly Column[])[]): readonly Column[] {
  if (groups.length <= 1) return groups[0] ?? [];
  const isUnique = new Set(groups.flat().map(labelOf)).size === new Set(groups.flat()).size;
  const values = groups.map((group) =>
    group.map((column) => (isUnique ? labelOf(column) : columnLetters(column.index + 1))),
  );
  throw question(
    { ...frame.sheet.place, row: frame.header?.number },
    `There are ${count(groups.length, 'group')} of columns that could each hold the preferences, and a run takes one.`,
    { option: 'columns', values },
  );
}

export function holdsOpinions({ sample }: Column, { options }: Source): boolean {
  return (
    sample.length > 0 && sample.every((cell) => OPINION.test(cell) && cell !== 'X' && !options?.has(cell))
  );
}

export function isPacked({ sample }: Column): boolean {
  return mostly(sample, (cell) => cell.includes(';'));
}

/** Groups of numbered headings, such as "Choice 1" to "Choice 5". A number that comes again starts another. */
function rankings(columns: readonly Column[]): Column[][] {
  const numbered = columns.flatMap((column): Numbered[] => {
    const isList = column.sample.length > 0 && column.sample.every((cell) => cell.endsWith(';'));
    const ordinal = isList ? undefined : ordinalOf(column.words);
    return ordinal ? [{ column, ...ordinal }] : [];
  });
  const worded = numbered.filter(({ stem }) => HEADING.choice.test(stem));
  const relevant =
    worded.length > 0
      ? worded
      : groupBy(numbered, ({ stem }) => stem)
          .filter((group) => group.length > 1)
          .flat();
  const isOne = new Set(relevant.map(({ place }) => place)).size === relevant.length;
  const byStem = groupBy(relevant, ({ stem }) => (isOne && worded.length > 0 ? '' : stem));
  const sets = byStem.every((group) => group.length === 1) ? [relevant] : byStem;
  return sets
    .flatMap(splitAtRepeats)
    .map((group) => group.sort((a, b) => a.place - b.place).map(({ column }) => column));
}

function splitAtRepeats(numbered: readonly Numbered[]): Numbered[][] {
  const seen = new Map<number, number>();
  return groupBy(numbered, ({ place }) => seen.set(place, (seen.get(place) ?? 0) + 1).get(place));
}

/** Lists run on past the last heading, or end in a "Backup". */
function withFollowers(
  { options }: Source,
  group: readonly Column[],
  columns: readonly Column[],
): readonly Column[] {
  const members = new Set(group);
  let previous = Number.NaN;
  for (const column of group.length === 0 ? [] : columns.slice(columns.indexOf(group[0]))) {
    const runsOn =
      column.heading === '' &&
      (column.index === previous + 1 || column.sample.some((cell) => options?.has(cell)));
    if (runsOn || HEADING.lastChoice.test(column.words)) members.add(column);
    if (members.has(column)) previous = column.index;
  }
  return [...members];
}

function unnumberedChoices(
  source: Source,
  columns: readonly Column[],
  holdOptions: boolean,
): readonly Column[] {
  const packed = columns.filter(isPacked);
  if (packed.length > 0)
    return onlyGroup(
      source,
      packed.map((column) => [column]),
    );
  const headed = columns.filter(({ heading }) => heading !== '');
  if (headed.length <= 1) return columns;

  const worded = headed.filter(({ words }) => HEADING.choice.test(words));
  if (worded.length > 0) return worded;
  const texts = headed.filter(({ sample }) => !sample.every(isNumber));
  const relevant = texts.length > 0 ? texts : headed;
  if (holdOptions) return relevant;
  const answers = relevant.flatMap((column) =>
    [...new Set(column.sample.map(fold))].map((answer) => ({ answer, column })),
  );
  const sharing = new Set(
    groupBy(answers, ({ answer }) => answer)
      .filter((group) => group.length > 1)
      .flat()
      .map(({ column }) => column),
  );
  if (sharing.size > 0) return relevant.filter((column) => sharing.has(column));
  return onlyGroup(
    source,
    relevant.length === 1 ? [relevant] : [relevant, ...relevant.map((column) => [column])],
  );
}
