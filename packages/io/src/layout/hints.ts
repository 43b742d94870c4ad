import type { Row, Sheet } from '../cells/sheet';
import { fold, type Names } from '../names';

/** What the other files tell about a table. */
export interface Hints {
  /** The names that the table's agents choose from, where they are declared. */
  readonly options?: Names;
  /** Whether the text stands anywhere in the other files. */
  readonly mentions: (text: string) => boolean;
}

export function mentionsIn(sheets: readonly Sheet[]): Hints['mentions'] {
  let mentioned: Set<string> | undefined;
  return (text) => {
    mentioned ??= foldedCells(sheets);
    return mentioned.has(fold(text));
  };
}

/** The option in a form's heading, "Question [Option]", and the question. */
export function splitHeading(heading: string): { question: string; option: string } {
  const spaced = heading.indexOf(' [');
  const open = spaced < 0 ? heading.indexOf('[') : spaced + 1;
  if (open < 0 || !heading.endsWith(']')) return { question: '', option: heading };
  return { question: heading.slice(0, open).trim() || ' ', option: heading.slice(open + 1, -1).trim() };
}

/** Whether at least half of the items, and at least one, pass the test. */
export function mostly<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.length > 0 && share(items, test) >= 0.5;
}

export function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter((item) => test(item)).length / (items.length || 1);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Item[][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function distinctCells(rows: readonly Row[]): Set<string> {
  const cells = new Set<string>();
  for (const row of rows) for (const cell of row.cells) cells.add(cell);
  return cells;
}

function foldedCells(sheets: readonly Sheet[]): Set<string> {
  const cells = distinctCells(sheets.flatMap(({ rows }) => rows));
  const folded = new Set<string>();
  for (const cell of cells) {
    folded.add(fold(cell));
    if (cell.endsWith(']')) folded.add(fold(splitHeading(cell).option));
    if (cell.includes(';')) for (const part of cell.split(';')) folded.add(fold(part));
  }
  folded.delete('');
  return folded;
}
