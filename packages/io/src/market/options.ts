import { StablemateError } from '@stablemate/core';
import { type Place, refusal } from '../errors';
import { terminalSafe } from '../text/escape';
import type { InputFile, ReadMarketOptions } from '../types';
import { isCapacity } from './capacities';

export const FLAGS = {
  capacities: '--capacities',
  leftCapacities: '--left-capacities',
  priorityRank: '--priority-rank',
  priorityScore: '--priority-score',
  cells: '--cells',
  name: '--name',
  columns: '--columns',
  sheet: '--sheet',
  glasgow: '--glasgow',
} as const;

export type Flagged = keyof typeof FLAGS;

export const TABLE_OPTIONS: readonly Flagged[] = [
  'priorityRank',
  'priorityScore',
  'cells',
  'name',
  'columns',
  'sheet',
];

/** What can be refused before any file is opened. */
export function checkOptions(files: readonly InputFile[], options: ReadMarketOptions): void {
  const require = (holds: boolean, message: string): void => {
    if (!holds) throw new StablemateError('invalid-option', terminalSafe(message));
  };
  require(Array.isArray(files) &&
    files.every((file) =>
      ArrayBuffer.isView(file?.bytes),
    ), 'Give the files as an array of { name, bytes }, with the bytes in a Uint8Array.');
  require([options.cells, options.columns].every((list) =>
    Array.isArray(list ?? []),
  ), 'Give cells and columns as arrays.');
  const { cells, columns, glasgow = 'plain', priorityRank, priorityScore } = options;
  require(files.length === 1 ||
    files.length ===
      2, `A market is one or two files, not ${files.length}. Give capacities with --capacities.`);
  require(priorityRank === undefined ||
    priorityScore === undefined, 'Give --priority-rank or --priority-score, not both.');
  require((cells ?? []).every((value) =>
    ['choices', 'ranks', 'scores'].includes(value),
  ), `--cells is "${cells}". Use choices, ranks or scores.`);
  require(['capacities', 'plain'].includes(glasgow), `--glasgow is "${glasgow}". Use capacities or plain.`);
  require(columns?.length !== 0, '--columns names no column. Name some, or leave it out.');
  for (const option of ['capacities', 'leftCapacities'] as const) {
    const given = options[option];
    require(typeof given !== 'number' ||
      isCapacity(given), `${FLAGS[option]} is ${given}. Use a whole number from 0, or a file.`);
  }
}

export function refuseOptions(
  place: Place,
  options: ReadMarketOptions,
  unwanted: readonly Flagged[],
  form: string,
): void {
  const given = unwanted.find((option) => options[option] !== undefined);
  if (given)
    throw refusal('invalid-option', place, `${FLAGS[given]} does not apply to ${form}. Leave it out.`);
}
