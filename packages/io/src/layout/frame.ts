import { cellAt, filledCells, placeOf, type Row, type Sheet } from '../cells/sheet';
import { refusal } from '../errors';
import { fold, isNoAnswer, rejoin } from '../names';
import { columnLetters, quote, quoteSome } from '../wording';
import { findHeader } from './header';
import { type Hints, mostly, splitHeading } from './hints';
import { isNumber } from './numbers';
import { isDateWithTime } from './times';
import { HEADING, wordsOf } from './vocabulary';

const SAMPLE_SIZE = 50;

export interface Column {
  readonly index: number;
  readonly heading: string;
  readonly words: string;
  /** The first answers in it. */
  readonly sample: readonly string[];
  /** What it holds, if that is plainly not a preference. */
  readonly role?: 'time' | 'email' | 'capacity' | 'aside';
}

/** A sheet taken apart into its header, its rows of data and what is neither. */
export interface Frame {
  readonly sheet: Sheet;
  readonly header?: Row;
  readonly isHeaderGuessed: boolean;
  readonly rows: readonly Row[];
  /** Those that are not wholly empty. */
  readonly columns: readonly Column[];
  /** Titles, totals and repeats of the header. */
  readonly passedOver: readonly Row[];
}

export function frameOf(sheet: Sheet, hints: Hints): Frame {
  // Qualtrics writes a row of codes, a row of questions and a row of import ids.
  const isQualtrics = sheet.rows[2]?.cells[0].startsWith('{"ImportId"');
  const found = isQualtrics ? { index: 1, evidence: 'certain' } : findHeader(sheet.rows, hints);
  const header = found && sheet.rows[found.index];

  let start = found ? found.index + (isQualtrics ? 2 : 1) : 0;
  let end = sheet.rows.length;
  while (!found && start < end - 1 && isCaption(sheet.rows[start], sheet.rows[start + 1], hints)) start++;
  while (end > start + 1 && isFooter(sheet.rows[end - 1], sheet.rows[end - 2], hints)) end--;

  const rows: Row[] = [];
  const passedOver: Row[] = [];
  for (const [index, row] of sheet.rows.entries()) {
    if (index >= start && index < end && !repeats(row, header)) rows.push(row);
    else if (row !== header) passedOver.push(row);
  }
  const columns = columnsOf(header, rows, hints);
  return { sheet, header, isHeaderGuessed: found?.evidence === 'guessed', rows, columns, passedOver };
}

/** By heading, by the option in the heading, or by letter. */
export function findColumn({ columns, sheet, header }: Frame, text: string): Column | undefined {
  const folded = fold(text);
  const named = [
    columns.filter(({ heading }) => heading === text),
    columns.filter(({ heading }) => fold(heading) === folded),
    columns.filter(({ heading }) => fold(splitHeading(heading).option) === folded),
  ].find((found) => found.length > 0);
  if (!named) return columns.find(({ index }) => columnLetters(index + 1) === text.trim());
  if (named.length === 1) return named[0];
  const letters = named.map(({ index }) => columnLetters(index + 1));
  throw refusal(
    'invalid-option',
    placeOf(sheet, header, named[1].index),
    `Several columns are headed ${quote(text)}. Name one by its letter: ${quoteSome(letters)}.`,
  );
}

export function requireColumn(frame: Frame, text: string, flag: string): Column {
  const column = findColumn(frame, text);
  if (column) return column;
  const known = frame.columns.map(labelOf);
  throw refusal(
    'invalid-option',
    frame.sheet.place,
    `${flag} names ${quote(text)}, but there is no such column. Use one of ${quoteSome(known, 40)}.`,
  );
}

/** The command line splits `--columns` at every comma, also at those inside a heading. */
export function mendColumnList({ columns }: Frame, parts: readonly string[]): string[] {
  const squeezed = (text: string): string => fold(text).replaceAll(' ', '');
  const spellings = columns.flatMap(({ heading }) => [heading, splitHeading(heading).option]);
  const known = new Map(spellings.map((text) => [squeezed(text), text]));
  const isKnown = (text: string): boolean => text.includes(',') && known.has(squeezed(text));
  return rejoin(parts, ',', isKnown).map((text) =>
    isKnown(text) ? (known.get(squeezed(text)) as string) : text,
  );
}

export function labelOf({ heading, index }: Column): string {
  return heading || columnLetters(index + 1);
}

/** A lone cell that reads as a sentence or stands apart, and is nobody's name elsewhere. */
function isCaption(row: Row, neighbour: Row, hints: Hints): boolean {
  const cells = filledCells(row);
  if (cells.length > 1) return false;
  const isApart = Math.abs(row.number - neighbour.number) > 1;
  const isProse = /^#|: /.test(cells[0]) || (isApart && cells[0].split(' ').length > 2);
  return isProse && !hints.mentions(cells[0]);
}

function isFooter(row: Row, above: Row, hints: Hints): boolean {
  const [first] = filledCells(row);
  const words = wordsOf(first);
  return HEADING.total.test(words) && !HEADING.capacity.test(words) && !/\d/.test(first)
    ? !hints.mentions(first) && (!words.includes(' ') || filledCells(row).slice(1).every(isNumber))
    : isCaption(row, above, hints);
}

function repeats(row: Row, header: Row | undefined): boolean {
  return (
    row.cells.length === header?.cells.length &&
    row.cells.every((cell, index) => cell === header.cells[index])
  );
}

function columnsOf(header: Row | undefined, rows: readonly Row[], { options }: Hints): Column[] {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), header?.cells.length ?? 0);
  const samples = new Array<string[] | undefined>(width).fill(undefined);
  for (const { cells } of rows) {
    for (let index = 0; index < cells.length; index++) {
      if (samples[index]?.length === SAMPLE_SIZE || cells[index] === '') continue;
      samples[index] ??= [];
      if (!isNoAnswer(cells[index]) || options?.has(cells[index])) samples[index]?.push(cells[index]);
    }
  }
  return samples.flatMap((sample, index) => {
    const heading = header ? cellAt(header, index) : '';
    if (!sample && heading === '') return [];
    const column = { index, heading, words: heading && wordsOf(heading), sample: sample ?? [] };
    return { ...column, role: roleOf(column, (text) => options?.has(text) ?? false) };
  });
}

function roleOf({ heading, words, sample }: Column, isOption: (text: string) => boolean): Column['role'] {
  if (heading !== '' && isOption(heading)) return undefined;
  const holds = (test: (cell: string) => boolean): boolean =>
    sample.length > 0 &&
    test(sample[0]) &&
    !HEADING.choice.test(words) &&
    !mostly(sample, isOption) &&
    mostly(sample, test);
  if (HEADING.capacity.test(words)) return 'capacity';
  if (HEADING.time.test(words) || holds(isDateWithTime)) return 'time';
  if (HEADING.email.test(words) || (!/\d/.test(words) && holds((cell) => /^[^\s@;]+@[^\s@;]+$/.test(cell))))
    return 'email';
  return HEADING.aside.test(words) || HEADING.id.test(words) ? 'aside' : undefined;
}
