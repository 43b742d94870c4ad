import Papa from 'papaparse';
import { escapeControls, guardFormula } from '../text/escape';
import type { Table } from './table';

/**
 * The table as CSV. Text that a spreadsheet would run gets a leading apostrophe, and control characters are
 * spelt out. Unless all of it is ASCII it starts with a byte-order mark, which Excel needs. Linear time.
 */
export function writeCsv({ columns, rows }: Table): string {
  const cells = [columns, ...rows].map((row) =>
    row.map((cell) => (typeof cell === 'string' ? guardFormula(escapeControls(cell, '\n\t')) : cell)),
  );
  // Where Excel splits at semicolons, quotation marks keep "a;=b" from becoming a formula.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && /[;\t|]/.test(cell);
  const csv = `${Papa.unparse(cells, { newline: '\n', quotes })}\n`;
  return /[\u0080-\uffff]/.test(csv) ? `\ufeff${csv}` : csv;
}
