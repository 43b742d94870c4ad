import type { AllocateOptions } from '@stablemate/allocate';
import { editMarket, type Market } from '@stablemate/core';
import {
  type InputFile,
  type PairsResult,
  type Progress,
  type Reading,
  readMarket,
  readPairs,
} from '@stablemate/io';
import { fileFor, type Input, type Role } from '../allocate/input';

/** The reader has the same limit, but sees a file only once it is in memory. */
const MOST_MEGABYTES = 256;

export interface Loaded {
  readonly market: Market;
  readonly earlier: Pick<AllocateOptions, 'from' | 'unplacedBefore'>;
  readonly readings: readonly Reading[];
  readonly notes: readonly string[];
}

export async function load(input: Input, onProgress: (progress: Progress) => void): Promise<Loaded> {
  const open = async (role: Role): Promise<InputFile | undefined> => {
    const file = fileFor(input, role);
    return file && { name: file.name, bytes: await bytesOf(file) };
  };
  const tables = [await open('applicants'), await open('hosts')].filter((table) => table !== undefined);
  const { market, readings, notes } = await readMarket(tables, {
    ...input.options,
    capacities: (await open('capacities')) ?? input.options.capacities,
    leftCapacities: await open('leftCapacities'),
    onProgress,
  });

  const pairsIn = async (role: Role): Promise<PairsResult | undefined> => {
    const file = await open(role);
    return file && readPairs(file, market, { unknown: role === 'earlier' ? 'keep' : 'error' });
  };
  const [pin, forbid, earlier] = [await pairsIn('pin'), await pairsIn('forbid'), await pairsIn('earlier')];
  const extras = [pin, forbid, earlier].filter((extra) => extra !== undefined);
  return {
    market: editMarket(market, { pin: pin?.pairs, forbid: forbid?.pairs }),
    earlier: { from: earlier?.pairs, unplacedBefore: earlier?.unplaced },
    readings: [...readings, ...extras.map(({ reading }) => reading)],
    notes: [...notes, ...extras.flatMap((extra) => extra.notes)],
  };
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MOST_MEGABYTES * 2 ** 20) {
    throw new Error(
      `${file.name}: This is past the limit of ${MOST_MEGABYTES} MB. Check that it is the right file.`,
    );
  }
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Error(`${file.name}: This cannot be opened. If it was changed or moved, add it again.`);
  }
}
