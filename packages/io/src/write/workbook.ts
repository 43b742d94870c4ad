import { StablemateError } from '@stablemate/core';
import type { Cell, Sheet } from 'write-excel-file/universal';
import { MAX_SHEET_ROWS } from '../limits';
import { hexCode } from '../text/escape';
import { widthOf } from '../text/width';
import { grouped } from '../wording';
import type { Table } from './table';

const WIDEST_COLUMN = 60;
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
    const align = isNumeric[index] ? 'center' : 'left';
    if (typeof value === 'number') return { value, align, alignVertical: 'top' };
    return {
      value: escapeXml(value),
      type: String,
      alignVertical: 'top',
      wrap: widths[index] > WIDEST_COLUMN || value.includes('\n'),
    };
  };
  return {
    sheet: name.replace(/[[\]:*?/\\]/g, ' ').slice(0, 31),
    data: [header, ...rows.map((row) => row.map(cellOf))],
    columns: widths.map((width) => ({ width: Math.min(width, WIDEST_COLUMN) + 3 })),
    stickyRowsCount: 1,
    orientation: 'landscape',
  };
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

/** The library drops what XML cannot hold; the format has `_x001b_` for it. */
function escapeXml(text: string): string {
  return text.replace(NOT_XML, (found) =>
    found
      .split('')
      .map((unit) => `_x${hexCode(unit).toUpperCase()}_`)
      .join(''),
  );
}
