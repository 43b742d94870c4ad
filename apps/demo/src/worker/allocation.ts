import {
  type AllocateOptions,
  type Allocation,
  allocate,
  explanationText,
  readingLines,
  type SummaryLine,
  summarize,
  workbookSheets,
} from '@stablemate/allocate';
import type { Side } from '@stablemate/core';
import {
  type Ambiguity,
  isInputError,
  matchingTable,
  type Reading,
  writeCsv,
  writeWorkbook,
} from '@stablemate/io';
import { explain, type SideStatistics } from '@stablemate/verify';
import type { Input } from '../allocate/input';
import { type Page, type PageQuery, pagesOf } from './lists';
import { load } from './load';

export interface Stage {
  readonly text: string;
  readonly fraction?: number;
}

/** All that the page needs to show of an allocation, whatever its size. */
export interface Overview {
  readonly readings: readonly Reading[];
  readonly notes: readonly string[];
  readonly summary: readonly SummaryLine[];
  readonly applicants: SideStatistics;
  readonly hasTies: boolean;
  readonly hasChanges: boolean;
}

export interface Question extends Ambiguity {
  readonly text: string;
}

/** An overview, or what stands in the way of one. */
export interface Outcome {
  readonly overview?: Overview;
  readonly question?: Question;
  readonly problems?: readonly string[];
}

/** A worker makes one allocation, and keeps it to answer questions. */
let kept: { allocation: Allocation; settings: SummaryLine[]; page(query: PageQuery): Page };

export async function allocateFiles(
  input: Input,
  options: AllocateOptions,
  report: (stage: Stage) => void,
): Promise<Outcome> {
  try {
    const loaded = await load(input, (fraction, file) => report({ text: `Reading ${file}…`, fraction }));
    const { market, readings, notes } = loaded;
    const onProgress = (fraction?: number): void => report({ text: 'Allocating…', fraction });
    onProgress();
    const allocation = allocate(market, { ...options, ...loaded.options, onProgress });
    kept = { allocation, settings: readingLines(loaded), page: pagesOf(allocation) };
    const { statistics, changes } = allocation;
    const facts = { applicants: statistics.left, hasTies: market.hasTies, hasChanges: changes !== undefined };
    return { overview: { readings, notes, summary: summarize(allocation), ...facts } };
  } catch (error) {
    const lines = (error as Error).message.split('\n');
    if (isInputError(error) && error.ambiguity) return { question: { ...error.ambiguity, text: lines[0] } };
    return { problems: lines };
  }
}

export function page(query: PageQuery): Page {
  return kept.page(query);
}

export function explanation(side: Side, name: string): string[] {
  const { matching } = kept.allocation;
  return explanationText(explain(matching.market, matching, { side, name }));
}

export async function file(format: 'csv' | 'xlsx'): Promise<Blob> {
  const { allocation, settings } = kept;
  if (format === 'csv') return new Blob([writeCsv(matchingTable(allocation.matching))]);
  return new Blob([new Uint8Array(await writeWorkbook(workbookSheets(allocation, settings)))]);
}
