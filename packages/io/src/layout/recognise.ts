import { problemAt, refusal } from '../errors';
import type { Cells } from '../types';
import { choiceColumns, isPacked } from './choice-columns';
import { choicesLayout } from './choices';
import type { Column } from './frame';
import { gridLayout, optionOf, ratedColumns } from './grid';
import { mostly, splitHeading } from './hints';
import type { Doubt, Layout, Source } from './layout';
import { longColumns, longLayout } from './long';
import { identifies } from './name-column';
import { isFraction, isNumber, isRating } from './numbers';
import { HEADING, ordinalOf, rankInWords, wordsOf } from './vocabulary';

/** Tells a long table, a grid and a table of choices apart. `cells` is what the user said, if anything. */
export function recognise(source: Source, cells: Cells | undefined): { layout: Layout; doubt?: Doubt } {
  const { frame } = source;
  const long = cells === 'choices' ? undefined : longColumns(source);
  if (long) return { layout: longLayout(source, long) };

  const verdict = gridOrChoices(source, cells);
  if (verdict === 'grid') return { layout: gridLayout(source) };
  if (verdict === 'either') {
    const message =
      'The headings and the cells are all whole numbers, so the cells could be ids, ranks or scores.';
    const problem = problemAt({ ...frame.sheet.place, row: frame.header?.number }, message);
    return { layout: gridLayout(source), doubt: { problem, possible: ['choices', 'ranks', 'scores'] } };
  }
  const columns = choiceColumns(source);
  requireChoices(source, columns, cells);
  return { layout: choicesLayout(source, columns) };
}

function gridOrChoices(source: Source, cells: Cells | undefined): 'grid' | 'choices' | 'either' {
  const { frame, options, candidates } = source;
  const rated = ratedColumns(source).filter(({ sample }) => sample.length > 0);
  if (!frame.header || cells === 'choices') return 'choices';
  const isOption = (column: Column): boolean => options?.has(optionOf(column, options)) ?? false;
  if (
    candidates.some((column) => isOption(column) && !isNumber(column.heading)) &&
    !holdOptions(source, candidates)
  )
    return 'grid';
  if (rated.length === 0) return 'choices';
  if (cells) return 'grid';

  const texts = candidates.filter(
    (column) => !identifies(column) && column.sample.length > 0 && !mostly(column.sample, isRating),
  );
  const isChoices = (column: Column): boolean =>
    !isOption(column) && (isChoiceHeading(column) || holdOptions(source, [column]));
  if (rated.some(isOption) && !rated.every(({ heading }) => isNumber(heading))) return 'grid';
  if (rated.filter(({ heading }) => heading.endsWith(']')).length > 1 && !rated.some(isChoiceHeading))
    return 'grid';
  if (texts.some((column) => isChoices(column) || isPacked(column)) || rated.some(isChoiceHeading))
    return 'choices';
  if (texts.filter(({ words }) => ordinalOf(words)).length > 1) return 'choices';
  if (
    rated.some(({ sample }) => sample.some((cell) => isFraction(cell) || !isNumber(cell))) &&
    !holdOptions(source, rated)
  )
    return 'grid';
  return numbersOnly(source, rated, texts.length);
}

/** Whole numbers can be the ids of the other side. */
function numbersOnly(
  source: Source,
  rated: readonly Column[],
  textColumns: number,
): 'grid' | 'choices' | 'either' {
  const { options, frame, nameColumns } = source;
  const isCounting =
    rated.every(({ heading }, place) => Number(heading) === Number(rated[0].heading) + place) &&
    Number(rated[0].heading) <= 1;
  if (rated.every(({ heading }) => heading === '')) return 'choices';
  if (!options) return isCounting ? 'either' : textColumns > rated.length ? 'choices' : 'grid';
  const allOptions = rated.every(({ sample }) => sample.every((cell) => options.has(cell)));
  const headsOptions = rated.every(({ heading }) => options.has(heading));
  const mayBeTurned =
    source.leftHeading !== undefined &&
    frame.rows.every((row) => options.has(row.cells[nameColumns[0].index] ?? ''));
  if (headsOptions || mayBeTurned) return allOptions && isCounting ? 'either' : 'grid';
  return holdOptions(source, rated) ? 'choices' : 'grid';
}

function holdOptions({ options }: Source, columns: readonly Column[]): boolean {
  const cells = columns.flatMap(({ sample }) => sample);
  return (
    mostly(cells, (cell) => options?.has(cell) ?? false) &&
    !(
      columns.length > 1 &&
      cells.every(isRating) &&
      columns.some(({ heading }) => !isNumber(heading) && options?.has(heading))
    )
  );
}

function isChoiceHeading({ heading }: Column): boolean {
  const { option } = splitHeading(heading);
  const words = wordsOf(option);
  return (
    rankInWords(option) !== undefined ||
    HEADING.bareChoice.test(words) ||
    (HEADING.choice.test(words) && ordinalOf(words) !== undefined)
  );
}

function requireChoices(
  { frame, options, leftHeading }: Source,
  columns: readonly Column[],
  cells: Cells | undefined,
): void {
  const refuse = (message: string): Error => refusal('unknown-layout', frame.sheet.place, message);
  if (columns.length === 0) {
    const remedy =
      leftHeading === undefined
        ? 'Put choices beside the names, with commas, semicolons or tabs between, or name their columns with --columns.'
        : 'If the right side has none, give this table with --capacities.';
    throw refuse(`No preferences were found. ${remedy}`);
  }
  const answers = columns.flatMap(({ sample }) => sample);
  const isHeadlessGrid =
    !frame.header &&
    !options &&
    answers.every(isNumber) &&
    (cells ? cells !== 'choices' : answers.some(isFraction));
  if (isHeadlessGrid)
    throw refuse(
      'This looks like a grid without a header. Add a row that names its columns, or give --cells choices.',
    );
}
