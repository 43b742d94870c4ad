import { zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { isInputError, refusal } from '../errors';
import { MAX_ENTRIES, MAX_SHEET_COLUMNS, MAX_SHEET_ROWS } from '../limits';
import type { InputFile } from '../types';
import { addRow, type Row, type Sheet } from './sheet';
import { unzipXml } from './unzip';

const WORKBOOK = 'xl/workbook.xml';
const HIDDEN_SHEET =
  /<(\w+:)?sheet\s[^<>]*\bstate=["'](hidden|veryHidden)["'][^<>]*(\/>|>\s*<\/(\w+:)?sheet>)/g;
const ADDRESS = /<(?:\w+:)?(?:c|row)\s(?:[^<>]*\s)?r\s*=\s*["']([A-Z]*)([^"']*)[^<>]*>/g;
const SPARE_CELLS = 5_000_000;

/** The sheets that are visible and not empty. */
export async function readWorkbook(file: InputFile): Promise<Sheet[]> {
  try {
    const sheets = await readXlsxFile(checkedArchive(file), { trim: false });
    return sheets
      .map(({ sheet, data }) => ({ place: { file: file.name, sheet }, rows: rowsOf(data) }))
      .filter(({ rows }) => rows.length > 0);
  } catch (error) {
    if (isInputError(error)) throw error;
    const cause = error instanceof RangeError ? 'it is damaged' : (error as Error).message.slice(0, 200);
    throw refusal(
      'unreadable-file',
      { file: file.name },
      `This cannot be read as a workbook: ${cause}. Open it, and save it again as .xlsx or CSV.`,
    );
  }
}

/**
 * The library has no limits, reads hidden sheets, and takes an error such as #REF! for an empty cell. So it
 * gets a copy that is within the limits, lists no hidden sheet, and has errors as text.
 */
function checkedArchive(file: InputFile): ArrayBuffer {
  const parts = unzipXml(file);
  if (!parts.has(WORKBOOK))
    throw new Error('it is an archive of another kind, such as .ods, .numbers or .zip');
  for (const [name, bytes] of parts) {
    const xml = new TextDecoder().decode(bytes);
    requireCompact(xml);
    const mended =
      name === WORKBOOK
        ? xml.replace(HIDDEN_SHEET, '')
        : xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=)"e"/g, '$1"str"');
    if (mended.length !== xml.length) parts.set(name, new TextEncoder().encode(mended));
  }
  return zipSync(Object.fromEntries(parts), { level: 0 }).buffer as ArrayBuffer;
}

/** The library fills the whole rectangle up to the farthest cell. */
function requireCompact(xml: string): void {
  let [cells, lastRow, lastColumn] = [0, 0, 0];
  for (const [tag, letters, digits] of xml.matchAll(ADDRESS)) {
    let column = 0;
    for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
    if (!(Number(digits) <= MAX_SHEET_ROWS) || column > MAX_SHEET_COLUMNS) {
      throw new Error(`${letters}${digits} lies outside any sheet`);
    }
    if (column === 0 || tag.endsWith('/>')) continue;
    cells++;
    lastRow = Math.max(lastRow, Number(digits));
    lastColumn = Math.max(lastColumn, column);
  }
  if (lastRow * lastColumn > Math.min(MAX_ENTRIES, SPARE_CELLS + 100 * cells)) {
    throw new Error(
      `stray cells lie far outside the table, as far as row ${lastRow} and column ${lastColumn}`,
    );
  }
}

function rowsOf(data: readonly (readonly unknown[])[]): Row[] {
  const rows: Row[] = [];
  for (const [index, values] of data.entries()) addRow(rows, index + 1, values.map(textOf));
  return rows;
}

function textOf(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? '');
  const toTheSecond = new Date(Math.round(value.getTime() / 1000) * 1000);
  return toTheSecond.toISOString().slice(0, 19).replace('T', ' ').replace(' 00:00:00', '');
}
