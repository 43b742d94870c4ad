import type { Mention } from '../layout/layout';
import { valuesOf } from '../layout/scale';
import type { PreferenceTable } from '../layout/table';
import type { Names } from '../names';
import { quote } from '../wording';
import type { List } from './draft';
import { ListBuilder } from './list-builder';

/** Each agent's list. `among` says, for messages, where the options are declared. */
export function tableLists(table: PreferenceTable, options: Names, among: string): List[] {
  const { layout, sheet, report } = table;
  const unknown = ({ name, row, column }: Mention): void =>
    report.unknownName(name, { ...sheet.place, row, column }, () => options.complaint(name, among));
  for (const mention of layout.declared ?? []) if (options.find(mention.name) < 0) unknown(mention);

  const builder = new ListBuilder(options);
  const inOrder = table.cells === 'choices' ? undefined : orderer(table, builder);
  for (const agent of layout.names.keys()) {
    const mentions = layout.mentionsOf(agent);
    const add = (mention: Mention, cost: number): void => {
      if (builder.add(mention.name, cost) || layout.declared) return;
      // A formula that points at an empty cell shows 0.
      if (mention.name === '0') builder.passOver(mention.name);
      else unknown(mention);
    };
    if (inOrder) for (const { mention, cost } of inOrder(mentions)) add(mention, cost);
    else for (let place = 0; place < mentions.length; place++) add(mentions[place], place);
    builder.endList();
  }
  builder.writeNotes(sheet.place, layout.names, report);
  return builder.lists;
}

export function describeScale({ cells, values }: PreferenceTable): string {
  if (cells === 'choices') return '';
  if (cells === 'ranks') return ', read as ranks (lowest is best; blank is not acceptable)';
  return `, read as scores (highest is best; ${hasNegative(values.values()) ? 'blank' : 'blank or 0'} is not acceptable)`;
}

/** The acceptable mentions, best first. */
function orderer(
  table: PreferenceTable,
  builder: ListBuilder,
): (mentions: Mention[]) => { mention: Mention; cost: number }[] {
  const { values, cells, layout, sheet, report } = table;
  const refusesZero = cells === 'scores' ? !hasNegative(values.values()) : !countsFromZero(table);
  if (cells === 'ranks' && [...values.values()].includes(0)) {
    const meaning = refusesZero ? 'not acceptable' : 'the first choice, since every list has one';
    report.note(sheet.place, `A rank of 0 was read as ${meaning}.`);
  }
  return (mentions) => {
    const acceptable = [];
    for (const mention of mentions) {
      const value = values.get(mention.rating) as number;
      if (Number.isNaN(value)) builder.passOver(mention.rating);
      else if (cells === 'ranks' && value < 0) {
        const place = { ...sheet.place, row: mention.row, column: layout.ratingColumn ?? mention.column };
        report.problem(
          'invalid-number',
          place,
          () =>
            `${quote(mention.rating)} is not a rank. Count from 1, leave the cell empty for not acceptable, or give --cells scores.`,
        );
      } else if (value !== 0 || !refusesZero)
        acceptable.push({ mention, cost: cells === 'ranks' ? value : -value });
    }
    return acceptable.sort((a, b) => a.cost - b.cost);
  };
}

function countsFromZero({ layout, values }: PreferenceTable): boolean {
  if (![...values.values()].includes(0)) return false;
  return layout.names.every((_, agent) => {
    const ranks = valuesOf(layout, values, agent);
    return ranks.length === 0 || ranks.filter((rank) => rank === 0).length === 1;
  });
}

function hasNegative(values: Iterable<number>): boolean {
  return [...values].some((value) => value < 0);
}
