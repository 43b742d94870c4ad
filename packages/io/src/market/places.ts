import type { Side } from '@stablemate/core';
import { open, sheetsOf } from '../cells/open';
import type { Sheet } from '../cells/sheet';
import { refusal } from '../errors';
import { share } from '../layout/hints';
import { fold, Names } from '../names';
import type { Report } from '../report';
import type { ReadMarketOptions } from '../types';
import { count, quoteSome } from '../wording';
import { type CapacityTable, capacitiesFrom, readCapacityTable } from './capacities';
import { capacitySheet } from './choose-sheets';
import type { DraftSide } from './draft';
import { FLAGS } from './options';

/** A side's capacities as they are given apart from its preferences. */
export type Places = Partial<Record<Side, CapacityTable | number>>;

export async function givenPlaces(
  options: ReadMarketOptions,
  mentions: (text: string) => boolean,
  report: Report,
): Promise<Places> {
  const places: Places = {};
  for (const [side, given] of [
    ['left', options.leftCapacities],
    ['right', options.capacities],
  ] as const) {
    if (typeof given === 'number') places[side] = given;
    else if (given)
      places[side] = readCapacityTable(capacitySheet(sheetsOf(await open(given))), mentions, report);
  }
  return places;
}

/** A workbook's sheets of capacities are the right side's, unless they name the rows of the left side's table. */
export function sheetPlaces(
  sheets: readonly Sheet[],
  left: Sheet,
  options: ReadMarketOptions,
  mentions: (text: string) => boolean,
  report: Report,
): Places {
  const places: Places = {};
  for (const sheet of sheets) {
    const table = readCapacityTable(sheet, mentions, report);
    const leftRows = new Set(left.rows.map(({ cells }) => fold(cells.find(Boolean) as string)));
    const isLeft =
      table.cells.some(({ name }) => !/^\d+$/.test(name)) &&
      share(table.cells, ({ name }) => leftRows.has(fold(name))) > 0.5;
    const side = isLeft || /^left\b/i.test(sheet.place.sheet ?? '') ? 'left' : 'right';
    if ((isLeft ? options.leftCapacities : options.capacities) !== undefined) {
      report.note(
        sheet.place,
        `Passed over, since ${FLAGS[isLeft ? 'leftCapacities' : 'capacities']} was given.`,
      );
    } else if (places[side]) {
      throw refusal(
        'unknown-layout',
        sheet.place,
        `This is a second sheet of capacities for the ${side} side. Hide or delete one.`,
      );
    } else places[side] = table;
  }
  return places;
}

/** Capacities given apart win over those beside the preferences, and the default is always told. */
export function settle(side: Side, own: DraftSide, given: Places[Side], report: Report): number | number[] {
  if (given !== undefined && own.capacities) {
    report.note(own.place, `The ${side} side's capacities here were not used, since others were given.`);
  }
  if (typeof given === 'number') {
    report.reading(own.place, `${count(given, 'place')} for each on the ${side}, as given`);
    return given;
  }
  if (given) report.reading(given.place, `the ${side} side's capacities ${given.description}`);
  const capacities = given ? capacitiesFrom(given, new Names(own.names), own.place, report) : own.capacities;
  if (!capacities) {
    if (side === 'left') return 1;
    report.reading(own.place, 'no capacities were given, so each on the right has the default of 1 place');
    if (own.spareColumns?.length) {
      report.note(
        own.place,
        `Each has 1 place. If ${quoteSome(own.spareColumns)} holds the places, head it "Capacity".`,
      );
    }
    return 1;
  }
  const missing = own.names.filter((_, agent) => capacities[agent] === undefined);
  if (missing.length > 0) {
    report.reading(
      given?.place ?? own.place,
      `the default of 1 place for ${count(missing.length, 'agent')} without a capacity: ${quoteSome(missing)}`,
    );
  }
  return capacities.map((capacity) => capacity ?? 1);
}
