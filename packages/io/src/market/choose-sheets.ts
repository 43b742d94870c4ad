import { filledCells, type Sheet } from '../cells/sheet';
import { question, refusal } from '../errors';
import { frameOf } from '../layout/frame';
import { mentionsIn, mostly, splitHeading } from '../layout/hints';
import { nameCandidates } from '../layout/name-column';
import { isNumber } from '../layout/numbers';
import { HEADING, ordinalOf, wordsOf } from '../layout/vocabulary';
import { fold, rejoin } from '../names';
import type { Report } from '../report';
import { count, quote, quoteSome } from '../wording';

export interface ChosenSheets {
  /** The left side's preferences, then the right side's if it has any. */
  readonly tables: readonly Sheet[];
  readonly capacities: readonly Sheet[];
}

/** Sorts the sheets of the given files by what they hold. `wanted` is the `--sheet` option. */
export function chooseSheets(
  files: readonly Sheet[][],
  wanted: string | undefined,
  report: Report,
): ChosenSheets {
  const all = files.flat();
  const named = wanted === undefined ? [] : namedSheets(all, wanted);
  const capacities = all.filter(
    (sheet) =>
      sheet.place.sheet !== undefined && all.length > files.length && holdsOnlyCapacities(sheet, all),
  );
  const room = files.length === 1 ? 2 : 1;
  const tables = files.flatMap((sheets, position) => {
    const chosen = named.flatMap((name) => sheets.filter((sheet) => fold(titleOf(sheet)) === name));
    const found =
      chosen.length > 0
        ? chosen.filter((sheet) => chosen.length === 1 || !capacities.includes(sheet))
        : likelyTables(sheets, capacities);
    if (found.length > 0 && found.length <= room) return found;
    if (chosen.length === 2 && files.length === 2) return [chosen[position]];
    throw whichSheet(sheets[0], found.length > 0 ? found : sheets, room);
  });
  const unread = all.filter((sheet) => !tables.includes(sheet) && !capacities.includes(sheet));
  if (unread.length > 0) {
    report.note(
      { file: unread[0].place.file },
      `Passed over ${count(unread.length, 'sheet')}: ${quoteSome(unread.map(titleOf))}.`,
    );
  }
  return { tables, capacities: capacities.filter((sheet) => !tables.includes(sheet)) };
}

/** The one sheet of a `--capacities` file that has them. */
export function capacitySheet(sheets: readonly Sheet[]): Sheet {
  if (sheets.length === 1) return sheets[0];
  const only = sheets.filter((sheet) => holdsOnlyCapacities(sheet, sheets));
  const headed = sheets.filter((sheet) =>
    frameOf(sheet, { mentions: () => false }).columns.some(({ role }) => role === 'capacity'),
  );
  const found = [only, headed].find(({ length }) => length === 1);
  if (found) return found[0];
  const message = `It is not clear which of the sheets ${quoteSome(sheets.map(titleOf))} holds the capacities. Head a column "Capacity" in just one.`;
  throw refusal('unknown-layout', { file: sheets[0].place.file }, message);
}

function titleOf({ place }: Sheet): string {
  return place.sheet ?? '';
}

function namedSheets(sheets: readonly Sheet[], wanted: string): string[] {
  const titles = sheets.map(titleOf).filter(Boolean);
  const isTitle = (text: string): boolean => titles.some((title) => fold(title) === fold(text));
  const names = rejoin(wanted.split(','), ',', isTitle);
  const unknown = names.find((name) => !isTitle(name));
  if (unknown === undefined) return [...new Set(names.map(fold))];
  const remedy =
    titles.length > 0
      ? `The visible sheets with anything in them are ${quoteSome(titles, 20)}.`
      : 'This is no workbook, so leave it out.';
  throw refusal(
    'invalid-option',
    { file: sheets[0].place.file },
    `--sheet names ${quote(unknown)}. ${remedy}`,
  );
}

function likelyTables(sheets: readonly Sheet[], capacities: readonly Sheet[]): readonly Sheet[] {
  if (sheets.length === 1) return sheets;
  const isProse = (sheet: Sheet): boolean =>
    /^(read ?me|instructions?|notes?|about|info|help|cover)$/.test(wordsOf(titleOf(sheet))) ||
    sheet.rows.every((row) => filledCells(row).length < 2);
  const isLeft = (sheet: Sheet): boolean => HEADING.leftSide.test(wordsOf(titleOf(sheet)));
  const tables = sheets.filter((sheet) => !capacities.includes(sheet) && !isProse(sheet));
  return tables.length === 2 && isLeft(tables[1]) && !isLeft(tables[0]) ? tables.reverse() : tables;
}

function holdsOnlyCapacities(sheet: Sheet, all: readonly Sheet[]): boolean {
  const mentions = mentionsIn(all.filter((other) => other !== sheet));
  const frame = frameOf(sheet, { mentions });
  const { columns } = frame;
  const isTitled = /\b(capacit\w*|places|seats|quotas?)\b/.test(wordsOf(titleOf(sheet)));
  if (columns.length === 2 && isTitled && mostly(columns[1].sample, isNumber)) return true;
  if (!columns.some(({ role }) => role === 'capacity')) return false;
  const [nameColumns = []] = nameCandidates(frame);
  const isName = (text: string): boolean => !isNumber(text) && mentions(text);
  const others = columns.filter((column) => !column.role && !nameColumns.includes(column));
  return (
    others.filter(({ sample }) => mostly(sample, isNumber)).length < 2 &&
    others.every(
      ({ heading, words, sample }) =>
        !ordinalOf(words) &&
        !HEADING.choice.test(words) &&
        !HEADING.value.test(words) &&
        heading !== '' &&
        !(mostly(sample, isNumber) && isName(splitHeading(heading).option)) &&
        !(others.length > 1 && mostly(sample, isName)),
    )
  );
}

function whichSheet({ place }: Sheet, sheets: readonly Sheet[], room: number): Error {
  const titles = sheets.slice(0, 10).map(titleOf);
  const pairs =
    room < 2
      ? []
      : titles.flatMap((left, index) => titles.slice(index + 1).map((right) => `${left},${right}`));
  return question(
    { file: place.file },
    `It is not clear which of the sheets ${quoteSome(sheets.map(titleOf), 20)} hold the preferences.`,
    {
      option: 'sheet',
      values: [...titles, ...pairs],
    },
  );
}
