import type { Sheet } from '../cells/sheet';
import { describePlace } from '../errors';
import { type Frame, findColumn, frameOf, mendColumnList } from '../layout/frame';
import { mentionsIn } from '../layout/hints';
import { findNameColumns, nameIn } from '../layout/name-column';
import { readTable, type TableOptions } from '../layout/table';
import { requireFewAgents } from '../limits';
import { Names } from '../names';
import type { Report } from '../report';
import type { ReadMarketOptions } from '../types';
import type { Draft } from './draft';
import { tableLists } from './table-lists';
import { requireCertain, tableSide } from './table-side';

/**
 * Each table is recognised with the help of the other's names. The left side's are always in a column, so a
 * first look finds them; with those the right side's table is read, and with its names the left side's.
 */
export function fromTwoTables(
  leftSheet: Sheet,
  rightSheet: Sheet,
  options: ReadMarketOptions,
  report: Report,
): Draft {
  const [inLeft, inRight] = [mentionsIn([leftSheet]), mentionsIn([rightSheet])];
  const firstLook = frameOf(leftSheet, { mentions: inRight });
  const [leftOptions, rightOptions] = shareOut(options, firstLook, () =>
    frameOf(rightSheet, { mentions: inLeft }),
  );
  const nameColumns = findNameColumns(firstLook, { mentions: inRight }, leftOptions.name);
  const likelyNames = new Set(firstLook.rows.map((row) => nameIn(row, nameColumns)));
  likelyNames.delete('');
  requireFewAgents(leftSheet.place, likelyNames.size);

  const rightHints = { options: new Names([...likelyNames]), mentions: inLeft };
  const leftHeading = nameColumns[0].heading;
  const right = readTable(
    frameOf(rightSheet, rightHints),
    rightHints,
    { ...rightOptions, leftHeading },
    report,
  );
  const rightNames = new Names(right.layout.names);
  const leftHints = { options: rightNames, mentions: inRight };
  const left = readTable(frameOf(leftSheet, leftHints), leftHints, leftOptions, report);
  const isAsExpected =
    left.layout.names.length === likelyNames.size &&
    left.layout.names.every((name, agent) => name === rightHints.options.list[agent]);
  const leftNames = isAsExpected ? rightHints.options : new Names(left.layout.names);
  requireCertain([left, right]);

  const leftLists = tableLists(left, rightNames, `in ${describePlace(rightSheet.place)}`);
  const rightLists = tableLists(right, leftNames, `in ${describePlace(leftSheet.place)}`);
  return {
    left: tableSide('left', left, right, leftNames, leftLists),
    right: tableSide('right', right, left, rightNames, rightLists),
  };
}

/** `name` and `columns` are about the left side's table, unless only the right side's has such columns. */
function shareOut(
  { name, columns, cells = [] }: ReadMarketOptions,
  left: Frame,
  right: () => Frame,
): TableOptions[] {
  const has = (frame: Frame, texts: readonly string[]): boolean =>
    mendColumnList(frame, texts).every((text) => findColumn(frame, text));
  const ownerOf = (texts: readonly string[] = []): number =>
    texts.length > 0 && !has(left, texts) && has(right(), texts) ? 1 : 0;
  const [nameOwner, columnsOwner] = [ownerOf(name === undefined ? [] : [name]), ownerOf(columns)];
  return [0, 1].map((table) => ({
    name: table === nameOwner ? name : undefined,
    columns: table === columnsOwner ? columns : undefined,
    cells: cells[table] ?? cells[0],
    isStrict: cells.length === 2,
  }));
}
