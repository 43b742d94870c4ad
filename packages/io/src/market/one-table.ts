import type { Sheet } from '../cells/sheet';
import { describePlace } from '../errors';
import { frameOf, labelOf, requireColumn } from '../layout/frame';
import type { Hints } from '../layout/hints';
import type { Layout } from '../layout/layout';
import { type PreferenceTable, readTable } from '../layout/table';
import { requireFewAgents } from '../limits';
import { fold, isNearMiss, isNoAnswer, Names } from '../names';
import type { Report } from '../report';
import type { ReadMarketOptions } from '../types';
import { count, quote, quoteSome } from '../wording';
import type { CapacityTable } from './capacities';
import type { Draft } from './draft';
import { applicantLists, type Priority } from './priority';
import { tableLists } from './table-lists';
import { ownCapacities, requireCertain, tableSide } from './table-side';

const MOST_NAMES_COMPARED = 1000;

/** The left side's table alone. The right side is whoever `places` names, or else whoever is chosen. */
export function fromOneTable(
  sheet: Sheet,
  places: CapacityTable | undefined,
  mentions: Hints['mentions'],
  options: ReadMarketOptions,
  report: Report,
): Draft {
  const declared = places && new Names([...new Set(places.cells.map(({ name }) => name))]);
  const hints = { options: declared, mentions };
  const frame = frameOf(sheet, hints);
  const isHighestFirst = options.priorityScore !== undefined;
  const heading = options.priorityScore ?? options.priorityRank;
  const reserved =
    heading === undefined
      ? undefined
      : requireColumn(frame, heading, isHighestFirst ? '--priority-score' : '--priority-rank');
  const priority = reserved && { column: reserved, isHighestFirst };

  const cells = options.cells?.[0];
  const table = readTable(
    frame,
    hints,
    { ...options, cells, isStrict: cells !== undefined, reserved },
    report,
  );
  requireCertain([table]);
  const right = declared ?? new Names(table.layout.declared?.map(({ name }) => name) ?? chosenNames(table));
  const rightPlace = places?.place ?? sheet.place;
  requireFewAgents(rightPlace, right.list.length);
  const lists = tableLists(table, right, `in ${describePlace(rightPlace)}`);

  const left = tableSide('left', table, undefined, new Names(table.layout.names), lists, reserved);
  report.reading(
    sheet.place,
    `${count(right.list.length, 'agent')} on the right, who ${describePriority(priority)}`,
  );
  return {
    left,
    right: {
      place: rightPlace,
      names: right.list,
      lists: applicantLists(table, lists, right.list.length, priority),
      capacities: ownCapacities('right', undefined, table, right),
    },
  };
}

function describePriority(priority: Priority | undefined): string {
  if (!priority) return 'have no preferences, so a lottery decides between applicants';
  return `take applicants by ${quote(labelOf(priority.column))}, ${priority.isHighestFirst ? 'highest' : 'lowest'} first`;
}

/** Nothing declares these names, so a misspelt one can only be pointed out. */
function chosenNames({ layout, sheet, report }: PreferenceTable): string[] {
  const chosen = timesChosen(layout);
  if (chosen.length <= MOST_NAMES_COMPARED) {
    for (const rare of chosen.filter(({ times }) => times <= 2)) {
      const usual = chosen.find(({ name, times }) => times > rare.times && isNearMiss(name, rare.name));
      if (!usual) continue;
      const text = `${quote(rare.name)} and ${quote(usual.name)} were read as two different choices.`;
      report.note(
        sheet.place,
        `${text} If one is misspelt, correct it; a --capacities file makes such slips errors.`,
      );
    }
  }
  const packed = chosen.map(({ name }) => name).filter((name) => name.includes(';'));
  if (packed.length > 0)
    report.note(sheet.place, `Read as one choice each, despite the semicolon: ${quoteSome(packed)}.`);
  return chosen.map(({ name }) => name);
}

function timesChosen(layout: Layout): { name: string; times: number }[] {
  const bySpelling = new Map<string, number>();
  for (const agent of layout.names.keys()) {
    for (const { name } of layout.mentionsOf(agent)) bySpelling.set(name, (bySpelling.get(name) ?? 0) + 1);
  }
  const byFold = new Map<string, { name: string; times: number }>();
  for (const [name, times] of bySpelling) {
    const first = byFold.get(fold(name)) ?? { name, times: 0 };
    if (!isNoAnswer(name)) byFold.set(fold(name), { name: first.name, times: first.times + times });
  }
  return [...byFold.values()];
}
