import { refusal } from '../errors';
import type { Cells } from '../types';
import { type Column, labelOf } from './frame';
import type { Source } from './layout';
import { isFraction, isNumber } from './numbers';

export function requireChoices(source: Source, columns: readonly Column[], cells: Cells | undefined): void {
  const { frame, leftHeading } = source;
  if (columns.length === 0) {
    const remedy =
      leftHeading === undefined
        ? 'Put choices beside the names, with commas, semicolons or tabs between, or name their columns with --columns.'
        : 'If the right side has none, give this table with --capacities.';
    throw refusal('no-preferences', frame.sheet.place, `No preferences were found. ${remedy}`);
  }
  if (!frame.header && cells !== 'choices') requireOnlyChoices(source, columns, cells);
}

/** Without a header, a column of something else would pass for choices. */
function requireOnlyChoices(
  { frame, options, nameColumns }: Source,
  columns: readonly Column[],
  cells: Cells | undefined,
): void {
  const refuse = (message: string): Error => refusal('unknown-layout', frame.sheet.place, message);
  const [first, ...rest] = columns;
  const whatElse = `Column ${labelOf(first)} does not seem to hold choices. Add a header that says what it is, such as "Capacity" or "Last name"`;
  if (options) {
    const isOdd =
      first.sample.length > 1 && first.sample.every((cell) => isNumber(cell) && !options.has(cell));
    if (isOdd) throw refuse(`${whatElse}.`);
    return;
  }
  const [own, others] = [first.sample, rest.flatMap(({ sample }) => sample)];
  const standsApart =
    own.length > 3 && new Set([...own, ...others]).size === own.length + new Set(others).size;
  if (standsApart && others.length >= 2 * new Set(others).size && others.length > 0)
    throw refuse(`${whatElse}, or give --cells choices.`);
  const numeric = columns.filter(({ sample }) => sample.length > 0 && sample.every(isNumber));
  const hasFractions = numeric.some(({ sample }) => sample.some(isFraction));
  if (
    numeric.length > 0 &&
    (cells || hasFractions || (numeric.length < columns.length && numeric[0].sample.length > 2))
  ) {
    throw refuse(
      'This looks like ranks, scores or grades without a header. Add one, or give --cells choices.',
    );
  }
  if (nameColumns[0].sample.every((name) => name.includes(': '))) {
    throw refuse('A colon seems to follow each name. Put a comma there, or give --cells choices.');
  }
}
