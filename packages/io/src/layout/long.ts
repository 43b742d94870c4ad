import { cellAt, type Row } from '../cells/sheet';
import { requireFewAgents } from '../limits';
import { fold } from '../names';
import { count, quote } from '../wording';
import { isPacked, onlyGroup } from './choice-columns';
import { type Column, labelOf } from './frame';
import { groupBy, mostly, share } from './hints';
import type { Layout, Source } from './layout';
import { nameIn } from './name-column';
import { isNumber, isRating } from './numbers';
import { namedRows } from './responses';
import { HEADING, ordinalOf } from './vocabulary';

/** The columns for what is chosen and for its rank or score, if the table has a row for each preference. */
export function longColumns(source: Source, holdsNumbers: boolean): readonly Column[] | undefined {
  const { candidates, options } = source;
  const filled = candidates.filter(({ sample }) => sample.length > 0);
  const rated = filled.filter(({ sample }) => mostly(sample, isRating));
  const isSeries = ({ words, heading }: Column): boolean =>
    ordinalOf(words) !== undefined || heading.endsWith(']');
  if (
    filled.length < 2 ||
    rated.length === 0 ||
    filled.some((column) => isSeries(column) || isPacked(column))
  )
    return undefined;
  if (filled.some(({ heading }) => heading !== '' && options?.has(heading))) return undefined;

  const headed = rated.filter(({ words }) => HEADING.value.test(words));
  const values = headed.length > 0 ? headed : rated.slice(-1);
  const others = filled.filter((column) => !values.includes(column));
  const what = likeliestOptions(source, others);
  if (!what) return undefined;
  const isLong =
    headed.length > 0
      ? (others.length === 1 && (!isNumber(what.sample[0]) || HEADING.role.test(what.words))) ||
        namesRepeat(source)
      : filled.length === 2 && isLongByContent(source, what, values[0], holdsNumbers);
  return isLong
    ? onlyGroup(
        source,
        values.map((value) => [what, value]),
      )
    : undefined;
}

export function longLayout(given: Source, [other, value]: readonly Column[]): Layout {
  const [nameColumns, what] = isReversed(given, other)
    ? [[other], given.nameColumns]
    : [given.nameColumns, [other]];
  const source = { ...given, nameColumns };
  const groups = groupBy(namedRows(source, filledDown(given), [...what, value]), (row) =>
    fold(nameIn(row, nameColumns)),
  );
  requireFewAgents(source.frame.sheet.place, groups.length);
  const isFilled = (row: Row): boolean => cellAt(row, value.index) !== '';
  const [who, whom, how] = [nameColumns[0], what[0], value].map((column) => quote(labelOf(column)));
  return {
    form: 'long',
    names: groups.map(([row]) => nameIn(row, nameColumns)),
    rowsOf: (agent) => groups[agent],
    mentionsOf: (agent) =>
      groups[agent].filter(isFilled).map((row) => ({
        name: nameIn(row, what),
        rating: cellAt(row, value.index),
        row: row.number,
        column: what[0].index + 1,
      })),
    ratingColumn: value.index + 1,
    used: [other, value],
    caption: value.words,
    description: `a row for each preference, in which ${who} gives ${whom} the number in ${how}`,
  };
}

/** Merged cells and pivot tables give each name once, above rows that leave it blank. */
function filledDown({ frame, nameColumns, report }: Source): readonly Row[] {
  const [{ index }] = nameColumns;
  const names = frame.rows.map((row) => cellAt(row, index)).filter(Boolean);
  const blanks = frame.rows.length - names.length;
  if (blanks === 0 || nameColumns.length > 1 || new Set(names).size < names.length) return frame.rows;
  report.note(
    frame.sheet.place,
    `Read ${count(blanks, 'row')} without a name as belonging to the name above.`,
  );
  let name = '';
  return frame.rows.map((row) => {
    name = cellAt(row, index) || name;
    return { ...row, cells: Object.assign([...row.cells], { [index]: name }) };
  });
}

function likeliestOptions({ options }: Source, columns: readonly Column[]): Column | undefined {
  return (
    columns.find(({ sample }) => mostly(sample, (cell) => options?.has(cell) ?? false)) ??
    columns.find(({ words }) => HEADING.role.test(words) && !HEADING.applicant.test(words)) ??
    columns.find(({ words }) => HEADING.choice.test(words)) ??
    columns[0]
  );
}

function namesRepeat({ frame, nameColumns }: Source): boolean {
  return new Set(frame.rows.map((row) => nameIn(row, nameColumns))).size < frame.rows.length;
}

function isLongByContent(source: Source, what: Column, value: Column, holdsNumbers: boolean): boolean {
  const { frame, nameColumns, options } = source;
  if (!what.sample.some(isRating)) {
    if (holdsNumbers || namesRepeat(source)) return true;
    return !frame.header && value.sample.every((cell) => isRating(cell) && !options?.has(cell));
  }
  if (frame.header && !HEADING.role.test(what.words)) return false;
  // Three numbers could also be an id and two choices, where one repeated id is a mistake and not a sign.
  const agents = new Set(frame.rows.map((row) => nameIn(row, nameColumns))).size;
  return (holdsNumbers && !frame.header) || frame.rows.length >= 1.5 * agents;
}

/** Both sides' tables are often written with the left side first. */
function isReversed({ frame, nameColumns, options, leftHeading }: Source, other: Column): boolean {
  if (!options) return false;
  const [own, others] = [nameColumns, [other]].map((columns) =>
    share(frame.rows, (row) => options.has(nameIn(row, columns))),
  );
  if (own !== others) return own > others;
  const [{ heading, words }] = nameColumns;
  return leftHeading !== undefined && fold(heading) === fold(leftHeading) && HEADING.role.test(words);
}
