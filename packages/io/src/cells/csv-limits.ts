import Papa from 'papaparse';
import { hasMoreThan, MAX_AGENTS, MAX_ENTRIES, MAX_ROWS, MEGABYTE, tooLarge } from '../limits';

/** Leaves room for titles, headers, names and the like. */
const MOST_CELLS_IN_LINE = MAX_AGENTS + 100;

/** Refuses a text that is past the limits before it is cut into cells, which is what takes the memory. */
export function requireWithinLimits(file: string, text: string, delimiter: string): void {
  if (hasMoreThan(MAX_ROWS, '\n', text)) throw tooLarge({ file }, MAX_ROWS, 'rows');
  if (hasMoreThan(MAX_ENTRIES, delimiter, text)) throw tooLarge({ file }, MAX_ENTRIES, 'list entries');
  if (text.length <= MOST_CELLS_IN_LINE) return;

  let [filledLines, isTooWide] = [0, false];
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end);
    if (/[^\s,;|"]/.test(line)) filledLines++;
    isTooWide ||= hasMoreThan(MOST_CELLS_IN_LINE, delimiter, line);
    start = end;
  }
  if (isTooWide || (filledLines > MOST_CELLS_IN_LINE && !mayBeLong(text, delimiter))) {
    throw tooLarge({ file }, MAX_AGENTS, 'agents a side');
  }
}

/** Only a long table has more rows than agents, and its rows hold two names and a number. */
function mayBeLong(text: string, delimiter: string): boolean {
  const { data } = Papa.parse<string[]>(text.slice(0, MEGABYTE), { delimiter, newline: '\n', preview: 100 });
  return data.some((cells) => cells.length > 2 && cells.slice(1).some((cell) => /^\s*-?\d/.test(cell)));
}
