import { cellAt, placeOf, type Row } from '../cells/sheet';
import { refusal } from '../errors';
import type { Column } from '../layout/frame';
import { doubtAbout, isNumber, notationOf, parseNumber, withoutNoise } from '../layout/numbers';
import type { PreferenceTable } from '../layout/table';
import { isDateWithTime, readTimes } from '../layout/times';
import { rankInWords } from '../layout/vocabulary';
import { quote } from '../wording';
import { byCost, type List } from './draft';

export interface Priority {
  readonly column: Column;
  readonly isHighestFirst: boolean;
}

/** For a right side without preferences: each agent lists its applicants, by priority or as one tie. */
export function applicantLists(
  table: PreferenceTable,
  left: readonly List[],
  rightSize: number,
  priority?: Priority,
): List[] {
  const applicants = Array.from({ length: rightSize }, (): number[] => []);
  for (const [agent, list] of left.entries()) {
    for (const choice of list) {
      if (typeof choice === 'number') applicants[choice].push(agent);
      else for (const tied of choice) applicants[tied].push(agent);
    }
  }
  if (!priority) return applicants.map((agents) => (agents.length > 1 ? [agents] : agents));
  const values = priorityValues(table, left, priority.column);
  const sign = priority.isHighestFirst ? -1 : 1;
  return applicants.map((agents) =>
    byCost(
      agents,
      agents.map((agent) => sign * values[agent]),
    ),
  );
}

function priorityValues(
  { layout, sheet, report }: PreferenceTable,
  left: readonly List[],
  { index }: Column,
): number[] {
  const filled = layout.names.map((_, agent) =>
    layout.rowsOf(agent).filter((row) => cellAt(row, index) !== ''),
  );
  const texts = filled.map(([row]) => (row ? cellAt(row, index) : ''));
  const times = texts.some(isDateWithTime) ? readTimes(texts) : [];
  if (times.length === 1 || (times.length === 2 && isSameOrder(times[0], times[1]))) return times[0];
  if (times.length === 2) {
    const message = 'In these dates the day cannot be told from the month. Write them as 2027-01-31 09:30.';
    throw refusal('invalid-number', placeOf(sheet, undefined, index), message);
  }

  const { thousands, doubtful } = notationOf(new Set(texts), sheet.delimiter);
  return texts.map((text, agent) => {
    const problem = (row: Row, message: string): void =>
      report.problem('invalid-number', placeOf(sheet, row, index), () => message);
    const name = layout.names[agent];
    const value = isNumber(text) ? withoutNoise(parseNumber(text, thousands)) : rankInWords(text);
    const other = filled[agent].find((row) => cellAt(row, index) !== text);
    if (text === doubtful) problem(filled[agent][0], doubtAbout(text));
    else if (other) problem(other, `${quote(name)} has two different priorities. Keep one.`);
    else if (value === undefined && left[agent].length > 0) {
      const found = text === '' ? 'missing' : quote(text);
      problem(
        filled[agent][0] ?? layout.rowsOf(agent)[0],
        `The priority of ${quote(name)} is ${found}. Write a number, or a time as 2027-01-31 09:30.`,
      );
    }
    return value ?? 0;
  });
}

function isSameOrder(a: readonly number[], b: readonly number[]): boolean {
  const order = [...a.keys()].sort((x, y) => a[x] - a[y]);
  return order.every((agent, place) => place === 0 || b[order[place - 1]] <= b[agent]);
}
