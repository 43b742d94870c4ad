import { cellAt, placeOf, type Sheet } from '../cells/sheet';
import { describePlace, type Place, refusal } from '../errors';
import { type Column, type Frame, frameOf, labelOf } from '../layout/frame';
import { type Hints, mostly } from '../layout/hints';
import type { Mention } from '../layout/layout';
import { findNameColumns, nameIn } from '../layout/name-column';
import { doubtAbout, isNumber, parseNumber, readsEitherWay } from '../layout/numbers';
import { namedRows } from '../layout/responses';
import { describeFrame, noteFrame, type PreferenceTable } from '../layout/table';
import { MAX_CAPACITY, requireFewAgents } from '../limits';
import type { Names } from '../names';
import type { Report } from '../report';
import { quote, quoteSome } from '../wording';

/** Capacities as written: each cell's `rating` is the number. */
export interface CapacityTable {
  readonly place: Place;
  readonly cells: readonly Mention[];
  readonly description: string;
}

export function readCapacityTable(sheet: Sheet, mentions: Hints['mentions'], report: Report): CapacityTable {
  const frame = frameOf(sheet, { mentions });
  requireFewAgents(sheet.place, frame.rows.length);
  noteFrame(frame, report);
  const nameColumns = findNameColumns(frame, { mentions });
  const others = frame.columns.filter((column) => !nameColumns.includes(column) && column.role !== 'aside');
  const numeric = others.filter(({ sample }) => mostly(sample, isNumber));
  const column = capacityColumn(frame) ?? [numeric, others].find((found) => found.length === 1)?.[0];
  if (!column) {
    const message =
      'It is not clear which column holds the capacities. Give a column of names, and one headed "Capacity".';
    throw refusal('unknown-layout', sheet.place, message);
  }
  const cells = namedRows({ frame, nameColumns, report }, frame.rows, [column]).map((row) => ({
    name: nameIn(row, nameColumns),
    rating: cellAt(row, column.index),
    row: row.number,
    column: column.index + 1,
  }));
  const description = `in column ${quote(labelOf(column))}; ${describeFrame({ frame, nameColumns }, [column])}`;
  return { place: sheet.place, cells, description };
}

export function capacityColumn({ columns, sheet, header }: Frame): Column | undefined {
  const found = columns.filter(({ role }) => role === 'capacity');
  const plain = found.length > 1 ? found.filter(({ words }) => words === 'capacity') : found;
  if (plain.length === 1 || found.length === 0) return plain[0];
  const message = `${quoteSome(found.map(labelOf))} could each be the capacity. Head just one of them "Capacity".`;
  throw refusal('unknown-layout', placeOf(sheet, header, found[1].index), message);
}

/** The capacities that tables of preferences give for the agents of `own`, in its column or a grid's row. */
export function embeddedCapacities(
  own: PreferenceTable | undefined,
  other: PreferenceTable | undefined,
): CapacityTable | undefined {
  const column = own && capacityColumn(own.frame);
  if (own && column && own.layout.rowsOf(0).length > 0) {
    const cells = own.layout.names.flatMap((name, agent) =>
      own.layout.rowsOf(agent).map((row) => ({
        name,
        rating: cellAt(row, column.index),
        row: row.number,
        column: column.index + 1,
      })),
    );
    return { place: own.sheet.place, cells, description: `in column ${quote(column.heading)}` };
  }
  const grid = own?.layout.capacityRow?.isOwn
    ? own
    : other?.layout.capacityRow?.isOwn === false
      ? other
      : undefined;
  const cells = grid?.layout.capacityRow?.cells;
  return grid && cells && { place: grid.sheet.place, cells, description: `in row ${cells[0].row}` };
}

export function capacitiesFrom(
  table: CapacityTable,
  names: Names,
  declared: Place,
  report: Report,
): (number | undefined)[] {
  const capacities = names.list.map((): number | undefined => undefined);
  for (const { name, rating, row, column } of table.cells) {
    const place = { ...table.place, row, column };
    const agent = names.find(name);
    const capacity = parseNumber(rating);
    if (agent < 0) {
      report.unknownName(name, { ...table.place, row }, () =>
        names.complaint(name, `in ${describePlace(declared)}`),
      );
    } else if (rating === '') continue;
    else if (readsEitherWay(rating)) report.problem('invalid-capacity', place, () => doubtAbout(rating));
    else if (!isCapacity(capacity) || rating.endsWith('%')) {
      report.problem(
        'invalid-capacity',
        place,
        () => `The capacity of ${quote(name)} is ${quote(rating)}. Use a whole number from 0.`,
      );
    } else if ((capacities[agent] ?? capacity) !== capacity) {
      report.problem(
        'repeated-name',
        place,
        () => `${quote(name)} has the capacities ${capacities[agent]} and ${capacity}. Keep one.`,
      );
    } else capacities[agent] = capacity;
  }
  return capacities;
}

export function isCapacity(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= MAX_CAPACITY;
}
