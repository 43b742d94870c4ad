import { existsSync } from 'node:fs';
import { type LoadedMarket, loadMarket, type SummaryLine } from '@stablemate/allocate';
import type { Market } from '@stablemate/core';
import type { InputFile, ReadMarketOptions } from '@stablemate/io';
import { type Command, Option } from 'commander';
import { readInput } from './files';
import { commaList, usageError, wholeNumberFrom } from './flags';
import { showProgress } from './terminal';

export interface MarketFlags {
  readonly capacities?: string;
  readonly leftCapacities?: string;
  readonly priorityRank?: string;
  readonly priorityScore?: string;
  readonly cells?: ReadMarketOptions['cells'];
  readonly name?: string;
  readonly columns?: string[];
  readonly sheet?: string;
  readonly glasgow?: ReadMarketOptions['glasgow'];
  readonly pin?: string;
  readonly forbid?: string;
  readonly from?: string;
  readonly matching?: string;
  readonly weights?: string;
  readonly seed?: number;
}

export const MARKET_HELP =
  "one file with a whole market; or the left side's table and then the right side's; or the left side's table alone. - is standard input";

export function addMarketFlags(command: Command): Command {
  return command
    .optionsGroup('The market:')
    .option('--capacities <file|n>', 'places of each right agent (default: 1)')
    .option('--left-capacities <file|n>', 'places of each left agent (default: 1)')
    .option(
      '--priority-rank <column>',
      'with one table: the right side takes the lowest in this column first',
    )
    .addOption(
      new Option('--priority-score <column>', 'the same, with the highest first').conflicts('priorityRank'),
    )
    .option('--cells <kind>', 'choices, ranks or scores; two values, with a comma, for two tables', commaList)
    .option('--name <column>', 'the column that names the person')
    .option('--columns <a,b,…>', 'the columns that hold the preferences', commaList)
    .option('--sheet <name>', 'the sheet of a workbook')
    .addOption(
      new Option('--glasgow <form>', 'whether Glasgow text has capacities').choices(['capacities', 'plain']),
    )
    .option('--pin <file>', 'pairs that are settled beforehand and use up places')
    .option('--forbid <file>', 'pairs that are ruled out')
    .option('--seed <n>', 'the lottery for ties (default: 0)', wholeNumberFrom(0));
}

/** Reads the market, and every other file that the command's flags name. */
export async function load(paths: readonly string[], flags: MarketFlags): Promise<LoadedMarket> {
  const files: InputFile[] = [];
  for (const path of paths) files.push(await readInput(path));
  const optional = async (path?: string): Promise<InputFile | undefined> =>
    path === undefined ? path : readInput(path);
  return loadMarket(files, {
    ...flags,
    capacities: await fileOrNumber('--capacities', flags.capacities),
    leftCapacities: await fileOrNumber('--left-capacities', flags.leftCapacities),
    pin: await optional(flags.pin),
    forbid: await optional(flags.forbid),
    from: await optional(flags.from),
    matching: await optional(flags.matching),
    weights: await optional(flags.weights),
    onProgress: (fraction, file) => showProgress(`Reading ${file}`, fraction),
  });
}

/** The seed, if the market has ties for it to break. */
export function seedUsed(market: Market, { seed = 0 }: MarketFlags): number | null {
  return market.hasTies ? seed : null;
}

export function tieLines(market: Market, flags: MarketFlags): SummaryLine[] {
  const seed = seedUsed(market, flags);
  const text = `broken by lottery, with seed ${seed}; all this holds for that tie-break`;
  return seed === null ? [] : [{ topic: 'Ties', text }];
}

async function fileOrNumber(
  flag: string,
  value: string | undefined,
): Promise<InputFile | number | undefined> {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value)) return Number(value);
  if (/^[-+]?[\d.,]+$/.test(value) && !existsSync(value)) {
    throw usageError(`${flag} is ${value}. Use a whole number from 0, or the name of a file.`);
  }
  return readInput(value);
}
