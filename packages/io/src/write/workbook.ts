import { StablemateError } from '@stablemate/core';
import type { Cell, Sheet } from 'write-excel-file/universal';
import { MAX_SHEET_ROWS } from '../limits';
import { hexCode } from '../text/escape';
import { widthOf } from '../text/width';
import { grouped } from '../wording';
import type { Table } from './table';

const WIDEST_COLUMN = 60;
const LINE_HEIGHT = 15;
const TALLEST_ROW = 409;
const LONGEST_CELL = 32_000;
const NOT_XML = /[^\P{Cc}\n\t]|[\p{Cs}\p{Noncharacter_Code_Point}\ufffd]|_(?=x[0-9a-fA-F]{4})/gu;

/**
 * An `.xlsx` workbook with a sheet for each table: a bold frozen header, columns as wide as their text, and
 * long text wrapped. Text is never a formula. Linear time.
 *
 * @throws StablemateError for a table with more rows than a sheet has.
 */
export async function writeWorkbook(
  sheets: readonly { readonly name: string; readonly table: Table }[],
): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import('write-excel-file/universal');
  const blob = await writeXlsxFile(
    sheets.map(({ name, table }) => sheetOf(name, table)),
    { fontFamily: 'Calibri', fontSize: 11 },
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function sheetOf(name: string, table: Table): Sheet<never> {
  const rows = table.rows.flatMap(withinCellLimit);
  if (rows.length >= MAX_SHEET_ROWS) {
    throw new StablemateError(
      'too-large',
      `The sheet "${name}" needs ${grouped(rows.length)} rows, which is more than a workbook has. Write CSV.`,
    );
  }
  const widths = table.columns.map((heading, index) =>
    rows.reduce(
      (widest, row) => Math.max(widest, widthOf(String(row[index] ?? '').slice(0, 100))),
      widthOf(heading),
    ),
  );
  const isNumeric = table.columns.map((_, index) => rows.every((row) => typeof row[index] !== 'string'));
  const header = table.columns.map(
    (heading, index): Cell => ({
      value: escapeXml(heading),
      fontWeight: 'bold',
      backgroundColor: '#E8EDF3',
      align: isNumeric[index] ? 'center' : 'left',
    }),
  );
  const cellOf = (value: string | number | null, index: number): Cell => {
    if (value === null || value === '') return null;
    const style = { align: isNumeric[index] ? 'center' : 'left', alignVertical: 'top' } as const;
    if (typeof value === 'number') return { value, ...style };
    return { value: escapeXml(value), type: String, ...style, ...wrapping(value) };
  };
  return {
    sheet: name.replace(/[[\]:*?/\\]/g, ' ').slice(0, 31),
    data: [header, ...rows.map((row) => row.map(cellOf))],
    columns: widths.map((width) => ({ width: Math.min(width, WIDEST_COLUMN) + 3 })),
    stickyRowsCount: 1,
    orientation: 'landscape',
  };
}

/** LibreOffice does not fit a row to its wrapped text by itself. A line holds less than its width, as words stay whole. */
function wrapping(text: string): { wrap?: boolean; height?: number } {
  if (!text.includes('\n') && widthOf(text) <= WIDEST_COLUMN) return {};
  const lines = text
    .split('\n')
    .reduce((sum, line) => sum + Math.max(1, Math.ceil(widthOf(line) / (WIDEST_COLUMN - 3))), 0);
  return { wrap: true, height: Math.min(lines * LINE_HEIGHT, TALLEST_ROW) };
}

/** Text that is too long for one cell goes on in the rows below. */
function withinCellLimit(row: Table['rows'][number]): Table['rows'] {
  const longest = row.reduce<number>((most, cell) => Math.max(most, String(cell).length), 1);
  if (longest <= LONGEST_CELL) return [row];
  return Array.from({ length: Math.ceil(longest / LONGEST_CELL) }, (_, part) =>
    row.map((cell) =>
      typeof cell === 'string'
        ? cell.slice(part * LONGEST_CELL, (part + 1) * LONGEST_CELL)
        : part === 0
          ? cell
          : null,
    ),
  );
}

/**
 * The library drops what XML cannot hold, and fails on a text such as "constructor" that every object has as
 * a key. The format has `_x001B_` for any character.
 */
function escapeXml(text: string): string {
  const spelt = (found: string): string =>
    found.replace(/[\s\S]/g, (unit) => `_x${hexCode(unit).toUpperCase()}_`);
  return text in Object.prototype ? spelt(text[0]) + text.slice(1) : text.replace(NOT_XML, spelt);
}
