import { cellAt, type Row } from '../cells/sheet';
import { fold, type Names, rejoin } from '../names';
import { count, quote } from '../wording';
import { type Column, labelOf } from './frame';
import { mostly } from './hints';
import type { Layout, Mention, Source } from './layout';
import { nameIn } from './name-column';
import { agentRows } from './responses';

/** A name, then choices best first: one to a cell, or all in one cell. */
export function choicesLayout(source: Source, columns: readonly Column[]): Layout {
  const { frame, nameColumns, options } = source;
  const rows = agentRows(source, frame.rows, columns);
  const separator = columns.length === 1 ? separatorOf(columns[0], options) : undefined;
  const mentionsIn = separator ? packedReader(columns[0], separator, options) : spreadReader(columns);
  const [first, last] = [columns[0], columns[columns.length - 1]].map((column) => quote(labelOf(column)));
  const where =
    columns.length === 1
      ? `${separator ? 'all ' : ''}in column ${first}`
      : `in ${count(columns.length, 'column')}, ${first} to ${last}`;
  return {
    form: 'choices',
    names: rows.map((row) => nameIn(row, nameColumns)),
    rowsOf: (agent) => [rows[agent]],
    mentionsOf: (agent) => mentionsIn(rows[agent]),
    used: columns,
    caption: '',
    description: `choices ${where}, best first`,
  };
}

function spreadReader(columns: readonly Column[]): (row: Row) => Mention[] {
  const isAscending = columns.every(({ index }, place) => place === 0 || columns[place - 1].index < index);
  return (row) => {
    const mentions: Mention[] = [];
    for (const { index } of columns) {
      // One very long list must not make every other row as slow.
      if (isAscending && index >= row.cells.length) break;
      mentions.push({ name: cellAt(row, index), rating: '', row: row.number, column: index + 1 });
    }
    while (mentions.at(-1)?.name === '') mentions.pop();
    return mentions;
  };
}

function packedReader(
  { index }: Column,
  separator: string,
  options: Names | undefined,
): (row: Row) => Mention[] {
  const needsRejoining = options?.list.some((name) => name.includes(separator));
  return (row) => {
    const parts = cellAt(row, index).split(separator);
    const names = needsRejoining
      ? rejoin(parts, separator, (text) => Boolean(options?.has(text)))
      : parts.map((part) => part.trim());
    return names.filter(Boolean).map((name) => ({ name, rating: '', row: row.number, column: index + 1 }));
  };
}

/** A comma may be part of a name, so it separates only where the parts are names themselves. */
function separatorOf({ sample }: Column, options: Names | undefined): string | undefined {
  const unknown = [...new Set(sample)].filter((cell) => !options?.has(cell));
  return [';', '\n', '|', '>', ','].find((separator) => {
    const lists = unknown.filter((cell) => cell.includes(separator));
    if (separator === ';' || lists.length === 0) return lists.length > 0;
    const parts = lists.flatMap((cell) => cell.split(separator));
    if (options) return parts.some((part) => options.has(part));
    return (
      mostly(unknown, (cell) => cell.includes(separator)) && new Set(parts.map(fold)).size < parts.length
    );
  });
}
