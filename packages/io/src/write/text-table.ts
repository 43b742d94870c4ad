import { escapeControls, spellOut } from '../text/escape';
import { widthOf } from '../text/width';
import type { Table } from './table';

/** A longer cell overflows, so that it does not widen every row. */
const WIDEST_COLUMN = 60;

/** The table in aligned columns, safe for a terminal, with numbers to the right. Linear time. */
export function writeTextTable({ columns, rows }: Table): string {
  const texts = [columns, ...rows].map((row) => columns.map((_, index) => textOf(row[index])));
  const widths = columns.map((_, index) =>
    texts.reduce((widest, row) => Math.max(widest, Math.min(widthOf(row[index]), WIDEST_COLUMN)), 1),
  );
  const isNumeric = columns.map((_, index) => rows.some((row) => typeof row[index] === 'number'));
  const aligned = (text: string, index: number): string => {
    const padding = ' '.repeat(Math.max(0, widths[index] - widthOf(text)));
    return isNumeric[index] ? padding + text : text + padding;
  };
  const [header, ...body] = texts.map((row) => row.map(aligned).join('  ').trimEnd());
  return `${[header, widths.map((width) => '-'.repeat(width)).join('  '), ...body].join('\n')}\n`;
}

/** Spaces that would pass for padding are spelt out, so that the text can be read back. */
function textOf(cell: string | number | null | undefined): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = escapeControls(cell).replace(/^\s|\s$/g, spellOut);
  return widthOf(text) > WIDEST_COLUMN ? text.replace(/ (?= )/g, spellOut) : text;
}
