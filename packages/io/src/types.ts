import type { Market } from '@stablemate/core';

/** A file's contents. The name is for messages only: the form is told from the bytes. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What the cells of a table hold: names, numbers with the lowest best, or numbers with the highest best. */
export type Cells = 'choices' | 'ranks' | 'scores';

/** What the files cannot say themselves. An option that does not apply to them is refused. */
export interface ReadMarketOptions {
  /** The right side's places: a table of names and numbers, or one number for all. Default 1. */
  readonly capacities?: InputFile | number;
  /** The same for the left side. */
  readonly leftCapacities?: InputFile | number;
  /** With one table: the column by which every right agent orders its applicants, lowest first. */
  readonly priorityRank?: string;
  /** The same, highest first. */
  readonly priorityScore?: string;
  /** One value for each table, or one for all. */
  readonly cells?: readonly Cells[];
  /** The column that names the person. */
  readonly name?: string;
  /** The columns that hold the preferences, by heading or by letter. */
  readonly columns?: readonly string[];
  /** The sheet to read, or the left and the right side's with a comma between. */
  readonly sheet?: string;
  /** Whether the right side's lines of a Glasgow text give a capacity before the list. */
  readonly glasgow?: 'capacities' | 'plain';
  /** An earlier matching. Whoever is in it and no longer declared has left, so a list that names them is no error. */
  readonly from?: InputFile;
  /** Told how far the reading of each file has come, from 0 to 1. */
  readonly onProgress?: (fraction: number, file: string) => void;
}

/** How a file was read, in words for the person who made it. Safe to print on a terminal. */
export interface Reading {
  readonly file: string;
  readonly description: string;
}

/** What `readMarket` returns. */
export interface MarketResult {
  readonly market: Market;
  readonly readings: Reading[];
  /** What was passed over or decided on the way. Safe to print on a terminal. */
  readonly notes: string[];
}
