import { placeOf } from '../cells/sheet';
import { problemAt, refusal } from '../errors';
import type { Cells } from '../types';
import { quote } from '../wording';
import { choiceColumns, holdsOpinions, isPacked } from './choice-columns';
import { choicesLayout } from './choices';
import type { Column } from './frame';
import { gridLayout, optionOf } from './grid';
import { mostly, splitHeading } from './hints';
import type { Doubt, Layout, Source } from './layout';
import { longColumns, longLayout } from './long';
import { identifies, nameIn } from './name-column';
import { isFraction, isNumber, isRating } from './numbers';
import { requireChoices } from './require-choices';
import { HEADING, ordinalOf, rankInWords, wordsOf } from './vocabulary';

type Verdict = 'grid' | 'choices' | 'either';

/** Tells a long table, a grid and a table of choices apart. `cells` is what the user said, if anything. */
export function recognise(source: Source, cells: Cells | undefined): { layout: Layout; doubt?: Doubt } {
  const { frame } = source;
  const long = cells === 'choices' ? undefined : longColumns(source, cells !== undefined);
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

/** The strongest sign decides. */
function gridOrChoices(source: Source, cells: Cells | undefined): Verdict {
  const { frame, options } = source;
  if (!frame.header || cells === 'choices') return 'choices';
  const filled = source.candidates.filter((column) => column.sample.length > 0 && !identifies(column));
  const rated = filled.filter(({ sample }) => mostly(sample, isRating));
  const texts = filled.filter(({ sample }) => !mostly(sample, isRating));
  const namesAnOption = (column: Column): boolean =>
    !isNumber(column.heading) && Boolean(options?.has(optionOf(column, options)));
  const holdsNames = (column: Column): boolean =>
    isChoiceHeading(column) || isPacked(column) || holdOptions(source, [column]);
  const isNoId = (cell: string): boolean => isFraction(cell) || !isNumber(cell);

  if (filled.some((column) => namesAnOption(column) && !holdsNames(column)) || rated.some(namesAnOption))
    return 'grid';
  if (texts.length > 1 && texts.every((column) => holdsOpinions(column, source)) && rated.length === 0) {
    const message = `The cells hold answers such as ${quote(texts[0].sample[0])}. Replace them with ranks or scores.`;
    throw refusal('unknown-layout', placeOf(frame.sheet, undefined, texts[0].index), message);
  }
  if (rated.length === 0) return 'choices';
  if (cells) return 'grid';
  if (rated.filter(isChoiceHeading).length >= Math.min(2, rated.length / 2)) return 'choices';
  if (rated.filter(({ heading }) => heading.endsWith(']')).length > 1) return 'grid';
  if (texts.some(holdsNames) || texts.filter(({ words }) => ordinalOf(words)).length > 1) return 'choices';
  if (rated.some(({ sample }) => sample.some(isNoId)) && !holdOptions(source, rated)) return 'grid';
  return byWholeNumbers(source, rated, texts);
}

/** Whole numbers can be the other side's ids, and headings that count 1, 2, 3 can be places in a list. */
function byWholeNumbers(source: Source, rated: readonly Column[], texts: readonly Column[]): Verdict {
  const { options, frame, nameColumns, leftHeading } = source;
  if (rated.every(({ heading }) => heading === '')) return 'choices';
  const first = Number(rated[0].heading);
  const isCounting = first <= 1 && rated.every(({ heading }, place) => Number(heading) === first + place);
  if (!options && isCounting) return 'either';
  if (!options) return texts.length > rated.length ? 'choices' : 'grid';

  const mayBeTurned =
    leftHeading !== undefined && frame.rows.every((row) => options.has(nameIn(row, nameColumns)));
  if (!mayBeTurned && !rated.every(({ heading }) => options.has(heading))) {
    return holdOptions(source, rated) ? 'choices' : 'grid';
  }
  return isCounting && rated.every(({ sample }) => sample.every((cell) => options.has(cell)))
    ? 'either'
    : 'grid';
}

function holdOptions({ options }: Source, columns: readonly Column[]): boolean {
  const cells = columns.flatMap(({ sample }) => sample);
  return mostly(cells, (cell) => options?.has(cell) ?? false);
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
