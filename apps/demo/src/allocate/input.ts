import type { ReadMarketOptions } from '@stablemate/io';
import type { Clues } from '../worker/clues';

export const ROLES = {
  applicants: 'Applicants’ preferences',
  hosts: 'Hosts’ preferences',
  capacities: 'Hosts’ places',
  leftCapacities: 'Applicants’ places',
  earlier: 'Earlier allocation',
  pin: 'Pairs fixed beforehand',
  forbid: 'Pairs ruled out',
  unused: 'Not used',
} as const;

export type Role = keyof typeof ROLES;

export interface Entry {
  readonly file: File;
  readonly role: Role;
  /** Kept for as long as the role is a guess. */
  readonly clues?: Clues;
}

/** The files, at most one for each role, and what they cannot say themselves. */
export interface Input {
  readonly entries: readonly Entry[];
  readonly options: ReadMarketOptions;
}

export function fileFor({ entries }: Pick<Input, 'entries'>, role: Role): File | undefined {
  return entries.find((entry) => entry.role === role)?.file;
}

/** The file that had the role takes the changed file's old one. */
export function withRole(entries: readonly Entry[], changed: Entry, role: Role): Entry[] {
  return entries.map((entry) => {
    if (entry === changed) return { file: entry.file, role };
    return entry.role === role && role !== 'unused' ? { file: entry.file, role: changed.role } : entry;
  });
}

/** Options speak of the tables of preferences, so they hold only as long as those stay. */
export function withEntries(input: Input, entries: readonly Entry[]): Input {
  const stays = (role: Role): boolean => fileFor(input, role)?.name === fileFor({ entries }, role)?.name;
  return { entries, options: stays('applicants') && stays('hosts') ? input.options : {} };
}
