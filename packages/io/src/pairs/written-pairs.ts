import type { Side } from '@stablemate/core';
import { cellAt, filledCells, type Row, type Sheet } from '../cells/sheet';
import { type Place, refusal } from '../errors';
import { type Frame, frameOf, labelOf } from '../layout/frame';
import { mostly, share } from '../layout/hints';
import { noteFrame } from '../layout/table';
import { HEADING } from '../layout/vocabulary';
import { isNearMiss, isNoAnswer, type Names } from '../names';
import type { Report } from '../report';
import type { Text } from '../text/decode';
import { restoreBlank, restoreControls, restoreFormula } from '../text/escape';
import { fieldsOf, nameOf, parseJson } from '../text/json';
import { quote } from '../wording';

export type Sides = Readonly<Record<Side, Names>>;

/** The pairs of a file, with names as they were written. An unplaced agent lacks the other name. */
export interface WrittenPairs {
  readonly place: Place;
  readonly pairs: readonly { readonly left?: string; readonly right?: string; readonly row?: number }[];
  readonly columns?: Readonly<Record<Side, number>>;
  readonly description: string;
}

export function pairsInJson(text: Text): WrittenPairs {
  const place = { file: text.file };
  const refuse = (found: string): Error =>
    refusal('invalid-matching', place, `${found} Give the JSON output of solve, or [["left", "right"], …].`);
  const json = parseJson(text);
  const items = Array.isArray(json) ? json : fieldsOf(json)?.get('pairs');
  if (!Array.isArray(items)) throw refuse('This holds no "pairs".');
  const pairs = items.map((item, index) => {
    const fields = fieldsOf(item);
    const names = fields ? [fields.get('left'), fields.get('right')] : item;
    const [left, right] = Array.isArray(names) && names.length === 2 ? names.map(nameOf) : [];
    if (left === undefined || (right === undefined && names[1] !== null))
      throw refuse(`Item ${index + 1} is not a pair of names.`);
    return { left, right };
  });
  const unmatched = fieldsOf(fieldsOf(json)?.get('unmatched'))?.get('left');
  const unplaced = Array.isArray(unmatched) ? unmatched.map((name) => ({ left: nameOf(name) })) : [];
  return { place, pairs: [...pairs, ...unplaced], description: 'in JSON' };
}

/** From the first sheet that has our own header, or else from the first that names both sides. */
export function pairsInSheets(sheets: readonly Sheet[], names: Sides, report: Report): WrittenPairs {
  const own = sheets.find(({ rows }) => /^left,right(,|$)/i.test(String(rows[0].cells)));
  if (own) return pairsInRows(own, own.rows.slice(1), 0, 1, names, 'in the columns "left" and "right"');

  const mentions = (text: string): boolean => names.left.has(text) || names.right.has(text);
  const frames = sheets.map((sheet) => frameOf(sheet, { mentions, options: names.right }));
  const frame =
    frames.find(({ columns }) => columns.filter(({ sample }) => mostly(sample, mentions)).length > 1) ??
    frames[0];
  const [left, right] = pairColumns(frame, names);
  // A first row that names somebody is a pair, however much it looks like a header.
  const { header, sheet } = frame;
  const isMisspelt = (cell: string): boolean =>
    frame.isHeaderGuessed &&
    [names.left, names.right].some((side) => isNearMiss(cell, side.nearest(cell) ?? ''));
  const isPair = header && filledCells(header).some((cell) => mentions(cell) || isMisspelt(cell));
  noteFrame(isPair ? { ...frame, header: undefined } : frame, report);
  const description = `with the left side in column ${quote(labelOf(left))} and the right side in ${quote(labelOf(right))}`;
  return pairsInRows(
    sheet,
    isPair ? [header, ...frame.rows] : frame.rows,
    left.index,
    right.index,
    names,
    description,
  );
}

function pairColumns({ columns, sheet }: Frame, names: Sides): Frame['columns'] {
  const refuse = (found: string): Error =>
    refusal(
      'invalid-matching',
      sheet.place,
      `${found} Give two columns of names, or head two columns "left" and "right".`,
    );
  const headed = ['left', 'right'].flatMap((side) => columns.find(({ words }) => words === side) ?? []);
  if (headed.length === 2) return headed;
  if (columns.length < 2) throw refuse('This is no table of pairs.');
  const fit = (column: number, side: Side): number =>
    share(columns[column].sample, (cell) => names[side].has(cell));
  if (columns.length === 2) {
    return fit(1, 'left') + fit(0, 'right') > fit(0, 'left') + fit(1, 'right')
      ? columns.toReversed()
      : columns;
  }
  const holding = (side: Side): Frame['columns'] =>
    columns.filter(({ words }, column) => !HEADING.value.test(words) && fit(column, side) >= 0.5);
  const [left] = holding('left');
  const right = holding('right').filter((column) => column !== left);
  if (!left || right.length !== 1) throw refuse('It is not clear which two columns hold the pairs.');
  return [left, right[0]];
}

function pairsInRows(
  sheet: Sheet,
  rows: readonly Row[],
  left: number,
  right: number,
  names: Sides,
  description: string,
): WrittenPairs {
  const nameAt = (row: Row, index: number, known: Names): string | undefined => {
    const cell = cellAt(row, index);
    if (cell === '') return undefined;
    const written = row.untrimmed?.[index] ?? cell;
    const restored = restoreBlank(restoreText(sheet, written));
    if (known.has(restored)) return restored;
    if (known.has(cell)) return cell;
    return isNoAnswer(cell) || /^\(?(unplaced|unmatched|unassigned)\)?$/i.test(cell)
      ? undefined
      : restored.trim();
  };
  const pairs = rows.map((row) => ({
    left: nameAt(row, left, names.left),
    right: nameAt(row, right, names.right),
    row: row.number,
  }));
  return { place: sheet.place, pairs, columns: { left: left + 1, right: right + 1 }, description };
}

/** Undoes what the writer of each form does to a cell. */
function restoreText({ place, delimiter }: Sheet, text: string): string {
  if (place.sheet !== undefined) return text;
  return restoreControls(delimiter === undefined ? text : restoreFormula(text));
}
