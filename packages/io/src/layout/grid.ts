import { cellAt, placeOf, type Row } from '../cells/sheet';
import { refusal } from '../errors';
import { fold, type Names } from '../names';
import { count, quote } from '../wording';
import { onlyGroup } from './choice-columns';
import type { Column } from './frame';
import { groupBy, mostly, splitHeading } from './hints';
import type { Layout, Mention, Source } from './layout';
import { identifies, nameIn } from './name-column';
import { isRating } from './numbers';
import { agentRows } from './responses';
import { HEADING, wordsOf } from './vocabulary';

/** The candidates that hold ratings, or nothing yet. */
function ratedColumns({ candidates }: Source): Column[] {
  return candidates.filter(
    (column) => !identifies(column) && (column.sample.length === 0 || mostly(column.sample, isRating)),
  );
}

/** Takes "Robotics", "Question [Robotics]" and, where Robotics is known, "Question - Robotics". */
export function optionOf({ heading }: Column, options: Names | undefined): string {
  if (options?.has(heading)) return heading;
  const dash = heading.indexOf(' - ');
  const spellings = [
    splitHeading(heading).option,
    heading.slice(heading.lastIndexOf('[') + 1, -1),
    heading.slice(dash + 3),
  ];
  const relevant = [true, heading.endsWith(']'), dash >= 0];
  return spellings.find((text, index) => relevant[index] && options?.has(text)) ?? spellings[0];
}

/** A row for each agent and a column for each option; the right side's may be the other way round. */
export function gridLayout(source: Source): Layout {
  const { frame, nameColumns } = source;
  const isTurned = hasLeftRows(source);
  const options = isTurned ? undefined : source.options;
  const columns = gridColumns(source, options);
  if (columns.length === 0) {
    throw refusal(
      'unknown-layout',
      frame.sheet.place,
      'No ranks or scores were found. Name their columns with --columns.',
    );
  }
  const headings = columns.map((column) => optionOf(column, options));
  requireHeadings(source, columns, headings);

  const capacities = capacityRow(source);
  const rows = agentRows(
    source,
    frame.rows.filter((row) => row !== capacities),
    columns,
  );
  const rowNames = rows.map((row) => nameIn(row, nameColumns));
  const mention = (name: string, row: Row, { index }: Column): Mention => ({
    name,
    rating: cellAt(row, index),
    row: row.number,
    column: index + 1,
  });
  const across = (row: Row): Mention[] =>
    columns.map((column, place) => mention(headings[place], row, column));
  const down = (column: Column): Mention[] => rows.map((row, place) => mention(rowNames[place], row, column));
  const question = splitHeading(columns[0].heading).question;
  const corner = nameColumns[0].words;
  const says = (words: string): boolean =>
    [HEADING.ranks, HEADING.scores, HEADING.lowIsBest, HEADING.highIsBest, HEADING.costs].some((kind) =>
      kind.test(words),
    );
  const titles = [frame.sheet.place.sheet ?? '', ...frame.passedOver.map(({ cells }) => cells.join(' '))];
  return {
    form: 'grid',
    names: isTurned ? headings : rowNames,
    rowsOf: (agent) => (isTurned ? [] : [rows[agent]]),
    mentionsOf: (agent) =>
      (isTurned ? down(columns[agent]) : across(rows[agent])).filter(({ rating }) => rating !== ''),
    declared: isTurned ? down(nameColumns[0]) : across(frame.header as Row),
    capacityRow: capacities && { isOwn: isTurned, cells: across(capacities) },
    used: columns,
    caption: [wordsOf(question), corner, ...titles.map(wordsOf)].find(says) ?? '',
    description: isTurned
      ? `a column each in a grid of ${count(rows.length, 'row')}`
      : `a row each in a grid of ${count(columns.length, 'column')}`,
  };
}

/** At the top or the bottom, any heading for capacities counts, unless it could be somebody's name. */
function capacityRow({ frame: { rows }, nameColumns }: Source): Row | undefined {
  const isHeaded = (row: Row): boolean => {
    const words = wordsOf(nameIn(row, nameColumns));
    return HEADING.capacity.test(words) && words !== 'max' && words !== 'cap';
  };
  return (
    rows.find((row) => /^(capacity|places|seats|quota)$/i.test(nameIn(row, nameColumns))) ??
    [...rows.slice(0, 1), ...rows.slice(-1)].find(isHeaded)
  );
}

function gridColumns(source: Source, options: Names | undefined): readonly Column[] {
  if (source.isChosen) return source.candidates;
  const isOption = (column: Column): boolean => options?.has(optionOf(column, options)) ?? false;
  const rated = new Set(ratedColumns(source));
  const columns = source.candidates.filter(
    (column) => isOption(column) || (rated.has(column) && !(options && column.sample.length === 0)),
  );
  const questionOf = (column: Column): string =>
    options?.has(column.heading) ? '' : splitHeading(column.heading).question;
  const groups = groupBy(columns.length > 0 ? columns : rated, questionOf);
  const questions = groups.filter((group) => group.length > 1 && questionOf(group[0]) !== '');
  if (questions.length === 0) return groups.flat().sort((a, b) => a.index - b.index);
  const known = questions.filter((group) => group.some(isOption));
  const [chosen] = onlyGroup(source, known.length > 0 ? known : questions);
  return source.candidates.filter((column) => questionOf(column) === questionOf(chosen));
}

/** Whether the rows, and not the columns, are the left side. Ids may overlap, so the better fit decides. */
function hasLeftRows(source: Source): boolean {
  const { frame, nameColumns, options: left, leftHeading, report } = source;
  if (!left || leftHeading === undefined) return false;
  const fit = (names: string[]): number => {
    const known = names.filter((name) => left.has(name)).length;
    return known / (names.length + left.list.length - known);
  };
  const byRows = fit(frame.rows.map((row) => nameIn(row, nameColumns)));
  const byColumns = fit(ratedColumns(source).map((column) => optionOf(column, left)));
  if (byRows !== byColumns || byRows === 0) return byRows > byColumns;

  const [corner] = nameColumns;
  const isTurned = fold(corner.heading) === fold(leftHeading) && HEADING.role.test(corner.words);
  report.note(
    frame.sheet.place,
    `Both sides have the same names, so the rows were taken as the ${isTurned ? 'left' : 'right'} side. ` +
      'They are the left side only when both tables head them with the same word, such as "Student".',
  );
  return isTurned;
}

function requireHeadings(
  { frame, report }: Source,
  columns: readonly Column[],
  headings: readonly string[],
): void {
  const seen = new Set<string>();
  for (const [place, heading] of headings.entries()) {
    const cell = placeOf(frame.sheet, frame.header, columns[place].index);
    if (heading === '')
      report.problem(
        'missing-name',
        cell,
        () => 'This column has numbers but no heading. Add one, or leave it out with --columns.',
      );
    else if (seen.has(heading))
      report.problem(
        'repeated-name',
        cell,
        () => `${quote(heading)} heads two columns. Remove one, or choose with --columns.`,
      );
    seen.add(heading);
  }
  report.throwIfAny();
}
