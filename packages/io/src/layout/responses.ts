import { cellAt, placeOf, type Row } from '../cells/sheet';
import { question } from '../errors';
import { requireFewAgents } from '../limits';
import { fold } from '../names';
import { count, quote, quoteSome } from '../wording';
import { type Column, labelOf } from './frame';
import { groupBy } from './hints';
import type { Source } from './layout';
import { nameIn } from './name-column';
import { isNumber } from './numbers';
import { readTimes } from './times';

/** One row for each agent, in file order. Of several form responses by one person, the latest. */
export function agentRows(source: Source, given: readonly Row[], used: readonly Column[]): Row[] {
  const { frame, nameColumns, report } = source;
  requireFewAgents(frame.sheet.place, given.length);
  const rows = namedRows(source, given, used);
  noteSharedAddresses(source, rows);
  const keyOf = (row: Row): string => fold(nameIn(row, nameColumns));
  if (new Set(rows.map(keyOf)).size === rows.length) return rows;

  const repeats = groupBy(rows, keyOf).filter((group) => group.length > 1);
  const times = frame.columns.findLast(
    ({ role, index }) =>
      role === 'time' && repeats.every((group) => group.every((row) => cellAt(row, index))),
  );
  const dropped = new Set(
    times ? earlierResponses(source, rows, repeats, times) : repeatedRows(source, repeats),
  );
  if (times && dropped.size > rows.length / 3) requireNoBetterName(source, rows, used);
  const names = repeats.map(([row]) => nameIn(row, nameColumns));
  report.note(
    frame.sheet.place,
    times
      ? `${count(names.length, 'person', 'people')} answered more than once, and the later answer counts: ${quoteSome(names)}.`
      : `Names that differ only in case or spacing were kept as different agents: ${quoteSome(names)}.`,
  );
  return rows.filter((row) => !dropped.has(row));
}

/** One address can be a parent's or a teacher's, so this is only pointed out. */
function noteSharedAddresses({ frame, nameColumns, report }: Source, rows: readonly Row[]): void {
  const email = frame.columns.find(({ role, sample }) => role === 'email' && sample[0]?.includes('@'));
  if (!email) return;
  const addressOf = (row: Row): string => fold(cellAt(row, email.index));
  const shared = groupBy(rows.filter(addressOf), addressOf)
    .filter((group) => new Set(group.map((row) => fold(nameIn(row, nameColumns)))).size > 1)
    .flatMap((group) => group.map((row) => nameIn(row, nameColumns)));
  if (shared.length === 0) return;
  const remedy = `If they are the same, give --name ${quote(labelOf(email))}.`;
  report.note(
    frame.sheet.place,
    `Read as different people, though they share an address: ${quoteSome(shared)}. ${remedy}`,
  );
}

/** When many seem to have answered twice, the column may name their class and not them. */
function requireNoBetterName(
  { frame, nameColumns, isNameGuessed }: Source,
  rows: readonly Row[],
  used: readonly Column[],
): void {
  const distinct = ({ index }: Column): number => new Set(rows.map((row) => fold(cellAt(row, index)))).size;
  const better = frame.columns.filter(
    (column) =>
      !column.role &&
      !used.includes(column) &&
      !column.sample.every(isNumber) &&
      distinct(column) > distinct(nameColumns[0]),
  );
  if (!isNameGuessed || better.length === 0) return;
  throw question(
    frame.sheet.place,
    `Many rows have the same ${quote(labelOf(nameColumns[0]))}, so it may not name the person.`,
    {
      option: 'name',
      values: [...better, nameColumns[0]].map(labelOf),
    },
  );
}

/** A row without a name is a problem if it holds anything that would be read. */
export function namedRows(
  { frame, nameColumns, report }: Pick<Source, 'frame' | 'nameColumns' | 'report'>,
  rows: readonly Row[],
  used: readonly Column[],
): Row[] {
  return rows.filter((row) => {
    if (nameIn(row, nameColumns) !== '') return true;
    if (used.some(({ index }) => cellAt(row, index) !== '')) {
      const place = placeOf(frame.sheet, row, nameColumns[0].index);
      report.problem(
        'missing-name',
        place,
        () => 'This row has no name. Add it, delete the row, or pick another column with --name.',
      );
    }
    return false;
  });
}

function repeatedRows(source: Source, repeats: readonly Row[][]): Row[] {
  const sameSpelling = repeats.flatMap((group) => groupBy(group, (row) => nameIn(row, source.nameColumns)));
  return sameSpelling.flatMap(([first, ...others]) => {
    for (const row of others)
      repeated(source, first, row, 'and no timestamp or "Rank" column tells which counts');
    return others;
  });
}

function earlierResponses(
  source: Source,
  rows: readonly Row[],
  repeats: readonly Row[][],
  times: Column,
): Row[] {
  const stamped = rows.filter((row) => cellAt(row, times.index));
  const readings = readTimes(stamped.map((row) => cellAt(row, times.index))).map(
    (values) => new Map(stamped.map((row, index) => [row, values[index]])),
  );
  const identities = source.frame.columns.filter(
    ({ role, words }) => role === 'email' || /^student (id|number|no)$/.test(words),
  );
  return repeats.flatMap((group) => {
    const latest = readings.map((time) =>
      group.reduce((a, b) => (Number(time.get(a)) > Number(time.get(b)) ? a : b)),
    );
    const differing = identities.find(
      ({ index }) => new Set(group.map((row) => fold(cellAt(row, index))).filter(Boolean)).size > 1,
    );
    if (differing) {
      repeated(
        source,
        group[0],
        group[1],
        `with another ${quote(labelOf(differing))}, so these may be two people`,
      );
    } else if (new Set(latest).size !== 1) {
      repeated(
        source,
        group[0],
        group[1],
        'and the dates do not tell which is later (write them as 2027-01-31)',
      );
    }
    return group.filter((row) => row !== (latest[0] ?? group[0]));
  });
}

function repeated({ frame, nameColumns, report }: Source, first: Row, row: Row, why: string): void {
  report.problem(
    'repeated-name',
    placeOf(frame.sheet, row, nameColumns[0].index),
    () =>
      `${quote(nameIn(row, nameColumns))} is also in row ${first.number}, ${why}. ` +
      'Delete one row, rename one, or use --name with a column that tells them apart.',
  );
}
