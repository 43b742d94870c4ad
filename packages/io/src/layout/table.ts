import { filledCells, type Sheet } from '../cells/sheet';
import { refusal } from '../errors';
import type { Report } from '../report';
import type { Cells } from '../types';
import { count, quote, quoteSome } from '../wording';
import { type Column, type Frame, labelOf, mendColumnList, requireColumn } from './frame';
import type { Hints } from './hints';
import type { Doubt, Layout, Source } from './layout';
import { findNameColumns, identifies } from './name-column';
import { recognise } from './recognise';
import { findScale, readValues, type Values } from './scale';

/** What the user said about one table. */
export interface TableOptions {
  readonly cells?: Cells;
  /** Whether `cells` was said of this very table, and not of all tables at once. */
  readonly isStrict?: boolean;
  readonly name?: string;
  readonly columns?: readonly string[];
  /** A column that is read for another purpose. */
  readonly reserved?: Column;
  readonly leftHeading?: string;
}

/** A table of preferences, recognised. While there is a `doubt`, `cells` means nothing. */
export interface PreferenceTable extends Source {
  readonly sheet: Sheet;
  readonly layout: Layout;
  readonly values: Values;
  readonly cells: Cells;
  readonly doubt?: Doubt;
}

export function readTable(frame: Frame, hints: Hints, given: TableOptions, report: Report): PreferenceTable {
  const { sheet } = frame;
  if (frame.rows.length === 0)
    throw refusal('empty-file', sheet.place, 'There is a header, but no rows. Add them.');
  noteFrame(frame, report);
  const source = sourceOf(frame, hints, given, report);
  const { layout, doubt } = recognise(source, given.cells);
  if (layout.form === 'choices') {
    if (given.isStrict && given.cells !== 'choices') {
      throw refusal(
        'invalid-option',
        sheet.place,
        `--cells says that this table holds ${given.cells}, but it holds names. Say "choices" for it.`,
      );
    }
    return { ...source, sheet, layout, values: new Map(), cells: 'choices' };
  }
  const values = readValues(layout, source);
  const scale = doubt ?? given.cells ?? findScale(layout, values, sheet.place);
  const table = { ...source, sheet, layout, values };
  return typeof scale === 'string' ? { ...table, cells: scale } : { ...table, cells: 'ranks', doubt: scale };
}

export function noteFrame({ sheet, header, isHeaderGuessed, passedOver }: Frame, report: Report): void {
  if (passedOver.length > 0) {
    const texts = quoteSome(passedOver.map((row) => filledCells(row)[0]));
    report.note(sheet.place, `Passed over ${count(passedOver.length, 'row')} of titles or totals: ${texts}.`);
  }
  if (header && isHeaderGuessed) {
    const text = `This row was taken as the header, since it is unlike the others: ${quoteSome(filledCells(header))}.`;
    report.note({ ...sheet.place, row: header.number }, `${text} If it is data, put a header above it.`);
  }
}

/** Where the names were found, and what was left alone. */
export function describeFrame(
  { frame, nameColumns }: Pick<Source, 'frame' | 'nameColumns'>,
  used: readonly Column[],
): string {
  const read = new Set([...nameColumns, ...used]);
  const unread = frame.columns.filter((column) => !read.has(column) && column.sample.length > 0);
  return [
    frame.header
      ? `names in ${nameColumns.map((column) => quote(labelOf(column))).join(' and ')}`
      : 'no header',
    unread.length > 0 && `not used: ${quoteSome(unread.map(labelOf))}`,
    frame.sheet.saved && `saved with ${frame.sheet.saved}`,
  ]
    .filter(Boolean)
    .join('; ');
}

function sourceOf(frame: Frame, hints: Hints, given: TableOptions, report: Report): Source {
  const chosen =
    given.columns &&
    mendColumnList(frame, given.columns).map((text) => requireColumn(frame, text, '--columns'));
  const taken = new Set([...(chosen ?? []), given.reserved]);
  const rest = { ...frame, columns: frame.columns.filter((column) => !taken.has(column)) };
  const nameColumns = findNameColumns(given.name === undefined ? rest : frame, hints, given.name);
  const candidates =
    chosen?.filter((column) => !nameColumns.includes(column)) ??
    rest.columns.filter(
      (column) =>
        !column.role &&
        !nameColumns.includes(column) &&
        (column.heading !== '' || column.index > nameColumns[0].index),
    );
  return {
    frame,
    nameColumns,
    isNameGuessed: given.name === undefined && !identifies(nameColumns[0]),
    candidates,
    isChosen: Boolean(chosen),
    options: hints.options,
    leftHeading: given.leftHeading,
    report,
  };
}
