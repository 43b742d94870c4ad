import { type Place, problemAt } from '../errors';
import { isNoAnswer } from '../names';
import type { Cells } from '../types';
import { quote } from '../wording';
import type { Doubt, Layout, Mention, Source } from './layout';
import { doubtAbout, isNumber, labelledNumber, notationOf, parseNumber, withoutNoise } from './numbers';
import { HEADING, ordinalOf, rankInWords, wordsOf } from './vocabulary';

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
    const value = Number.isNaN(number)
      ? (rankInWords(text) ?? labelledNumber(text) ?? number)
      : withoutNoise(number);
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
  const stated = statedScale(layout.caption);
  if (numbers.some(([text]) => rankInWords(text) !== undefined)) return 'ranks';
  if (stated && layout.form === 'long') return stated;
  const doubt = (agent: number, aside = ''): Doubt => doubtOver(layout, values, place, agent, aside);
  if (numbers.some(([, value]) => !Number.isInteger(value))) return fractionScale(layout, values, doubt);
  if (stated) return stated;
  if (numbers.some(([text]) => HEADING.units.test(wordsOf(text).replace(/^\d+ /, '')))) return 'scores';

  const doubtful = layout.names.findIndex((_, agent) => !isRanking(valuesOf(layout, values, agent)));
  const isFlat = numbers.length === 1 && numbers[0][1] > 0;
  const mayRunUp = HEADING.highIsBest.test(layout.caption) || numbers.some(([text]) => !isNumber(text));
  return (doubtful < 0 && !mayRunUp) || isFlat ? 'ranks' : doubt(Math.max(doubtful, 0));
}

function statedScale(caption: string): Cells | undefined {
  if (HEADING.highIsBest.test(caption)) return HEADING.ranks.test(caption) ? undefined : 'scores';
  if (HEADING.lowIsBest.test(caption)) return 'ranks';
  if (HEADING.ranks.test(caption) === HEADING.scores.test(caption)) return undefined;
  return HEADING.ranks.test(caption) ? 'ranks' : 'scores';
}

/** Fractions are scores, unless they could be costs, shared ranks, or one row or column of averages among ranks. */
function fractionScale(
  layout: Layout,
  values: Values,
  doubt: (agent: number, aside?: string) => Doubt,
): Cells | Doubt {
  const isFraction = ({ rating }: Mention): boolean => (values.get(rating) as number) % 1 > 0;
  const agents = [...layout.names.keys()];
  const first = agents.findIndex((agent) => layout.mentionsOf(agent).some(isFraction));
  if (first < 0) return 'scores';
  const mayBeRanks = [...values.values()].every((value) => !(value < 1 || value % 0.5 > 0));
  if (HEADING.costs.test(layout.caption) || (mayBeRanks && statedScale(layout.caption) === 'ranks'))
    return doubt(first);

  const areRankings = (keeps: (mention: Mention, agent: number) => boolean): boolean => {
    const kept = (agent: number): number[] =>
      valuesOf(layout, values, agent, (mention) => keeps(mention, agent));
    return (
      agents.every((agent) => isRanking(kept(agent))) &&
      agents.filter((agent) => kept(agent).length > 1).length > 1
    );
  };
  const { name } = layout.mentionsOf(first).find(isFraction) as Mention;
  const aside = (odd: string): string =>
    ` All but ${quote(odd)} are rankings: if that is an average or a grade, delete it.`;
  if (areRankings((_, agent) => agent !== first)) return doubt(first, aside(layout.names[first]));
  return areRankings((mention) => mention.name !== name) ? doubt(first, aside(name)) : 'scores';
}

function doubtOver(layout: Layout, values: Values, place: Place, agent: number, aside: string): Doubt {
  const mayBeIds =
    layout.form === 'grid' && layout.used.every(({ words }, index) => ordinalOf(words)?.place === index + 1);
  const shown = valuesOf(layout, values, agent).slice(0, 8).join(', ');
  const message = `The numbers could be ranks (lowest is best) or scores (highest is best): ${quote(layout.names[agent])} gives ${shown}.${aside}`;
  return {
    problem: problemAt({ ...place, row: layout.mentionsOf(agent)[0]?.row }, message),
    possible: mayBeIds ? ['choices', 'ranks', 'scores'] : ['ranks', 'scores'],
  };
}

export function valuesOf(
  layout: Layout,
  values: Values,
  agent: number,
  keeps: (mention: Mention) => boolean = () => true,
): number[] {
  return layout
    .mentionsOf(agent)
    .filter(keeps)
    .map(({ rating }) => values.get(rating) as number)
    .filter((value) => !Number.isNaN(value));
}

function isRanking(values: readonly number[]): boolean {
  return values.toSorted((a, b) => a - b).every((value, place) => value === place + 1);
}
