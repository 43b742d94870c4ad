import {
  type Allocation,
  type LoadedMarket,
  readingLines,
  type Step,
  type SummaryLine,
  summarize,
  workbookSheets,
} from '@stablemate/allocate';
import { matchingTable, writeWorkbook } from '@stablemate/io';
import { version } from '../package.json';
import { EXIT } from './flags';
import { jsonText } from './json';
import { emit, goesToFile, tableText } from './output';
import { showProgress, tellSummary } from './terminal';

export const ALLOCATION_FORMATS = ['table', 'csv', 'json', 'xlsx'] as const;
export type AllocationFormat = (typeof ALLOCATION_FORMATS)[number];

interface Destination {
  readonly format: AllocationFormat;
  readonly output?: string;
}

/** Writes the result, and then its summary, so that the summary is what stays on the screen. */
export async function writeAllocation(
  allocation: Allocation,
  loaded: LoadedMarket,
  { format, output }: Destination,
  trace?: Iterable<Step>,
): Promise<void> {
  showProgress('Writing');
  if (format === 'json') await emit(jsonText(jsonFields(allocation, loaded, trace)), output);
  else if (format === 'xlsx') await emit(await workbook(allocation, loaded), output);
  else await emit(tableText(matchingTable(allocation.matching), format, output), output);

  tellSummary([
    ...readingLines(loaded),
    ...summarize(allocation),
    ...tips(allocation, format).map((text) => ({ topic: 'Tip', text })),
    ...(goesToFile(output) ? [{ topic: 'Wrote', text: output }] : []),
  ]);
  if (!allocation.stable) process.exitCode = EXIT.unstable;
}

function jsonFields(
  allocation: Allocation,
  loaded: LoadedMarket,
  trace?: Iterable<Step>,
): Record<string, unknown> {
  const { matching, stable, stats, method, side, seed, statistics, changes, overruled } = allocation;
  return {
    pairs: matching.pairs,
    unmatched: matching.unmatched,
    stable,
    method,
    side: isLedByOneSide(method) ? side : undefined,
    seed,
    stats,
    statistics,
    trace,
    changes,
    dropped: changes && method === 'majumdar-gunarto' ? allocation.dropped : undefined,
    overruled: matching.market.edits && overruled,
    readings: loaded.readings,
    notes: loaded.notes,
  };
}

function workbook(allocation: Allocation, loaded: LoadedMarket): Promise<Uint8Array> {
  const quoted = (word: string): string =>
    /^[\w@%+=:,./-]+$/.test(word) ? word : `"${word.replace(/["$`]/g, '\\$&')}"`;
  const settings: SummaryLine[] = [
    ...readingLines(loaded),
    { topic: 'Command', text: ['stablemate', ...process.argv.slice(2).map(quoted)].join(' ') },
    { topic: 'Version', text: version },
  ];
  return writeWorkbook(workbookSheets(allocation, settings));
}

function tips(allocation: Allocation, format: AllocationFormat): string[] {
  const { method, stable, seed, bestFor, statistics, changes, overruled } = allocation;
  const found: string[] = [];
  const isPlain = stable && isLedByOneSide(method);
  if (isPlain && bestFor.length < 2) {
    const standing = bestFor.length === 0 ? 'neither side' : `the ${bestFor[0]}`;
    found.push(
      `There are other stable matchings, and this one is the best for ${standing}.`,
      'The best for either side: --algorithm gs --side left (or right). The fairest: --optimize egalitarian.',
    );
  }
  if (isPlain && seed !== null && someWishIsOpen(allocation) && statistics.right.emptyPlaces > 0) {
    found.push('The lottery left people unplaced and places empty. --optimize placed may place more.');
  }
  if (changes && changes.moved.length > 0 && ['table', 'csv'].includes(format)) {
    found.push('--output result.xlsx has a sheet with every change.');
  }
  if (overruled.length > 0 && format !== 'json') found.push('--format json lists every overruled pair.');
  return found;
}

/** Somebody who chose nothing is unplaced whatever the lottery. */
function someWishIsOpen({ matching }: Allocation): boolean {
  const { left } = matching.market;
  const chose = (agent: number): boolean =>
    left.capacities[agent] > 0 && left.offsets[agent + 1] > left.offsets[agent];
  return matching.unmatched.left.some((name) => chose(left.indexOf(name)));
}

function isLedByOneSide(method: Allocation['method']): boolean {
  return method === 'majumdar-gunarto' || method === 'gale-shapley';
}
