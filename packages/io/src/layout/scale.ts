import { type Place, problemAt } from '../errors';
import { isNoAnswer } from '../names';
import type { Cells } from '../types';
import { quote } from '../wording';
import type { Doubt, Layout, Mention, Source } from './layout';
import { doubtAbout, isNumber, notationOf, parseNumber, withoutNoise } from './numbers';
import { HEADING, ordinalOf, rankInWords } from './vocabulary';

/** The number that each rating's text stands for; `NaN` for "N/A" and the like. */
export type Values = ReadonlyMap<string, number>;

export function readValues(layout: Layout, { frame, report }: Source): Values {
  const firstMention = new Map<string, Mention>();
  for (const agent of layout.names.keys()) {
    for (const mention of layout.mentionsOf(agent)) {
      if (!firstMention.has(mention.rating)) firstMention.set(mention.rating, mention);
    }
  }
  const { thousands, doubtful } = notationOf(firstMention.keys(), frame.sheet.delimiter);
  const values = new Map<string, number>();
  for (const [text, { row, column }] of firstMention) {
    const number = parseNumber(text, thousands);
    const value = Number.isNaN(number) ? (rankInWords(text) ?? number) : withoutNoise(number);
    const place = { ...frame.sheet.place, row, column: layout.ratingColumn ?? column };
    if (text === doubtful) report.problem('invalid-number', place, () => doubtAbout(text));
    if (Number.isNaN(value) && !isNoAnswer(text)) {
      report.problem(
        'invalid-number',
        place,
        () => `${quote(text)} is not a rank or a score. Write a number, or leave the cell empty.`,
      );
    }
    values.set(text, value);
  }
  return values;
}

/** Whether the numbers are ranks or scores, where the table tells. */
export function findScale(layout: Layout, values: Values, place: Place): Cells | Doubt {
  const numbers = [...values].filter(([, value]) => !Number.isNaN(value));
  const { caption } = layout;
  const isTrusted =
    !HEADING.highIsBest.test(caption) && HEADING.ranks.test(caption) !== HEADING.scores.test(caption);
  const stated = HEADING.ranks.test(caption) ? 'ranks' : 'scores';
  if (numbers.some(([text]) => !isNumber(text))) return 'ranks';
  if (isTrusted && layout.form === 'long') return stated;
  if (numbers.some(([, value]) => !Number.isInteger(value))) return 'scores';
  if (isTrusted) return stated;

  const doubtful = layout.names.findIndex((_, agent) => !isRanking(valuesOf(layout, values, agent)));
  const isFlat = numbers.length === 1 && numbers[0][1] > 0;
  if ((doubtful < 0 && !HEADING.highIsBest.test(caption)) || isFlat) return 'ranks';
  const mayBeIds =
    layout.form === 'grid' && layout.used.every(({ words }, index) => ordinalOf(words)?.place === index + 1);
  const example = Math.max(doubtful, 0);
  const shown = valuesOf(layout, values, example).slice(0, 8).join(', ');
  const message = `The numbers could be ranks (lowest is best) or scores (highest is best): ${quote(layout.names[example])} gives ${shown}.`;
  return {
    problem: problemAt({ ...place, row: layout.mentionsOf(example)[0]?.row }, message),
    possible: mayBeIds ? ['choices', 'ranks', 'scores'] : ['ranks', 'scores'],
  };
}

export function valuesOf(layout: Layout, values: Values, agent: number): number[] {
  return layout
    .mentionsOf(agent)
    .map(({ rating }) => values.get(rating) as number)
    .filter((value) => !Number.isNaN(value));
}

function isRanking(values: readonly number[]): boolean {
  return values.toSorted((a, b) => a - b).every((value, place) => value === place + 1);
}
