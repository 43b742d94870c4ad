import { createMarket, type Side } from '@stablemate/core';
import { isJson, open, sheetsOf } from '../cells/open';
import type { Sheet } from '../cells/sheet';
import { refusal } from '../errors';
import { mentionsIn, share } from '../layout/hints';
import { fold, Names } from '../names';
import { Report } from '../report';
import type { Text } from '../text/decode';
import type { InputFile, MarketResult, ReadMarketOptions } from '../types';
import { count, quoteSome } from '../wording';
import { isBimatrix, readBimatrix } from './bimatrix';
import { type CapacityTable, capacitiesFrom, readCapacityTable } from './capacities';
import { capacitySheet, chooseSheets } from './choose-sheets';
import type { Draft, DraftSide } from './draft';
import { isGlasgow, readGlasgow } from './glasgow';
import { readJsonMarket } from './json';
import { fromOneTable } from './one-table';
import { checkOptions, FLAGS, refuseOptions, TABLE_OPTIONS } from './options';
import { fromTwoTables } from './two-tables';

/** A side's capacities as they are given apart from its preferences. */
type Places = Partial<Record<Side, CapacityTable | number>>;

/**
 * Reads a market from one file that holds all of it, from the left and the right side's tables, or from the
 * left side's table alone. Where two readings would give different markets it refuses, and names the option
 * that decides. Time and memory are linear in the files, with a sort of each list of ranks or scores.
 *
 * @throws InputError with the problems that were found.
 */
export async function readMarket(
  files: readonly InputFile[],
  options: ReadMarketOptions = {},
): Promise<MarketResult> {
  checkOptions(files, options);
  const report = new Report();
  const opened = [];
  for (const file of files) {
    options.onProgress?.({ file: file.name, fraction: 0 });
    opened.push(await open(file));
  }
  const whole =
    opened.length === 1 && !Array.isArray(opened[0]) ? readWhole(opened[0], options, report) : undefined;
  const { draft, places } = whole
    ? { draft: whole, places: await givenPlaces(options, mentionsOf(whole), report) }
    : await readTables(
        opened.map((file) => sheetsOf(file, options.onProgress)),
        options,
        report,
      );

  const { left, right } = draft;
  const capacities = {
    right: settle('right', right, places.right, report),
    left: settle('left', left, places.left, report),
  };
  report.throwIfAny();
  const market = createMarket({
    left: left.lists,
    right: right.lists,
    names: { left: left.names, right: right.names },
    capacities,
  });
  return { market, readings: report.readings, notes: report.notes };
}

function readWhole(text: Text, options: ReadMarketOptions, report: Report): Draft | undefined {
  const refuse = (unwanted: readonly (keyof typeof FLAGS)[], form: string): void =>
    refuseOptions({ file: text.file }, options, unwanted, form);
  if (isBimatrix(text)) {
    refuse([...TABLE_OPTIONS, 'glasgow'], 'a bimatrix');
    return readBimatrix(text, report);
  }
  if (isJson(text)) {
    refuse([...TABLE_OPTIONS, 'glasgow'], 'a JSON market');
    return readJsonMarket(text, report);
  }
  if (!isGlasgow(text, options)) return undefined;
  refuse(TABLE_OPTIONS, 'a Glasgow text');
  return readGlasgow(text, options.glasgow, report);
}

async function readTables(
  files: Sheet[][],
  options: ReadMarketOptions,
  report: Report,
): Promise<{ draft: Draft; places: Places }> {
  const { tables, capacities } = chooseSheets(files, options.sheet, report);
  const [left, right] = tables;
  refuseOptions(left.place, options, ['glasgow'], 'tables');
  if (right)
    refuseOptions(
      right.place,
      options,
      ['priorityRank', 'priorityScore'],
      'a right side with preferences of its own',
    );
  if ((options.cells?.length ?? 0) > tables.length) {
    throw refusal(
      'invalid-option',
      left.place,
      `--cells has more values than there are tables. Give ${count(tables.length, 'value')}.`,
    );
  }

  const mentions = mentionsIn(tables);
  const places = {
    ...sheetPlaces(capacities, left, options, mentions, report),
    ...(await givenPlaces(options, mentions, report)),
  };
  if (right) return { draft: fromTwoTables(left, right, options, report), places };
  const [rightTable, leftTable] = [places.right, places.left].map((given) =>
    typeof given === 'object' ? given : undefined,
  );
  const leftNames = new Names(leftTable?.cells.map(({ name }) => name) ?? []);
  return { draft: fromOneTable(left, rightTable, (text) => leftNames.has(text), options, report), places };
}

function mentionsOf({ left, right }: Draft): (text: string) => boolean {
  let names: Set<string> | undefined;
  return (text) => {
    names ??= new Set([...left.names, ...right.names].map(fold));
    return names.has(fold(text));
  };
}

async function givenPlaces(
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
function sheetPlaces(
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
function settle(side: Side, own: DraftSide, given: Places[Side], report: Report): number | number[] {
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
    if (side === 'right')
      report.reading(own.place, 'no capacities were given, so each on the right has the default of 1 place');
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
