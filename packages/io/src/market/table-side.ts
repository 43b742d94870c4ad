import type { Side } from '@stablemate/core';
import { describePlace, question } from '../errors';
import { type Column, labelOf } from '../layout/frame';
import { mostly } from '../layout/hints';
import { describeFrame, type PreferenceTable } from '../layout/table';
import type { Names } from '../names';
import type { Cells } from '../types';
import { count } from '../wording';
import { capacitiesFrom, capacityColumn, embeddedCapacities } from './capacities';
import type { DraftSide, List } from './draft';
import { describeScale } from './table-lists';

/** Asks about all doubtful tables at once, since `--cells` takes a value for each. */
export function requireCertain(tables: readonly PreferenceTable[]): void {
  const [first, second] = tables.flatMap(({ doubt }) => doubt?.problem ?? []);
  if (!first) return;
  const values = tables.reduce<Cells[][]>(
    (earlier, { doubt, cells }) =>
      earlier.flatMap((start) => (doubt?.possible ?? [cells]).map((value) => [...start, value])),
    [[]],
  );
  const also = second
    ? ` There is the same doubt about ${describePlace({ file: second.file, sheet: second.sheet })}.`
    : '';
  throw question(first, first.message + also, { option: 'cells', values });
}

/** A side from its own table, whose reading it reports. */
export function tableSide(
  side: Side,
  table: PreferenceTable,
  other: PreferenceTable | undefined,
  names: Names,
  lists: readonly List[],
  reserved?: Column,
): DraftSide {
  const { layout, frame, sheet, report } = table;
  const capacities = layout.rowsOf(0).length > 0 ? capacityColumn(frame) : undefined;
  const used = [...layout.used, capacities ?? [], reserved ?? []].flat();
  const agents = `${count(names.list.length, 'agent')} on the ${side}`;
  report.reading(
    sheet.place,
    `${agents}, with ${layout.description}${describeScale(table)}; ${describeFrame(table, used)}`,
  );
  return {
    place: sheet.place,
    names: names.list,
    lists,
    capacities: ownCapacities(side, table, other, names),
    spareColumns: frame.columns
      .filter((column) => !column.role && !used.includes(column) && !table.nameColumns.includes(column))
      .filter(({ sample }) => mostly(sample, (cell) => /^\d+$/.test(cell)))
      .map(labelOf),
  };
}

export function ownCapacities(
  side: Side,
  own: PreferenceTable | undefined,
  other: PreferenceTable | undefined,
  names: Names,
): DraftSide['capacities'] {
  const table = embeddedCapacities(own, other);
  const report = (own ?? other)?.report;
  if (!table || !report) return undefined;
  report.reading(table.place, `the ${side} side's capacities ${table.description}`);
  return capacitiesFrom(table, names, own?.sheet.place ?? table.place, report);
}
