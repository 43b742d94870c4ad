import type { ReadMarketOptions } from '@stablemate/io';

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
}

/** The files, at most one for each role, and what they cannot say themselves. */
export interface Input {
  readonly entries: readonly Entry[];
  readonly options: ReadMarketOptions;
}

/** A file's name is only a first guess at its role, which the page shows and lets one change. */
const HINTS: readonly (readonly [Role, RegExp])[] = [
  ['capacities', /capacit|places|quota|seats/i],
  ['applicants', /student|applicant|resident|mentee|pupil|candidate|responses/i],
  ['hosts', /project|host|hospital|mentor|school|supervisor/i],
  ['earlier', /allocation|matching|earlier|previous/i],
  ['pin', /\bpin(s|ned)?\b/i],
  ['forbid', /forbid/i],
];

const USUAL_ORDER: readonly Role[] = ['applicants', 'hosts', 'capacities'];

export function fileFor({ entries }: Pick<Input, 'entries'>, role: Role): File | undefined {
  return entries.find((entry) => entry.role === role)?.file;
}

/** A file with a known name is a new version and keeps its role. Any other may put an older file out of use. */
export function withFiles(entries: readonly Entry[], files: readonly File[], given?: Role): Entry[] {
  const added: Entry[] = [];
  const wish = ({ name }: File): Role | undefined =>
    given ??
    entries.find(({ file }) => file.name === name)?.role ??
    HINTS.find(([, hint]) => hint.test(name))?.[0];
  const isFree = (role: Role, among: readonly Entry[]): boolean => !fileFor({ entries: among }, role);

  for (const file of files.toSorted((a, b) => Number(!wish(a)) - Number(!wish(b)))) {
    const wished = wish(file);
    const next = USUAL_ORDER.find((role) => isFree(role, [...entries, ...added])) ?? 'unused';
    added.push({ file, role: wished && isFree(wished, added) ? wished : next });
  }
  const older = entries
    .filter(({ file }) => !files.some(({ name }) => name === file.name))
    .map((entry): Entry => (isFree(entry.role, added) ? entry : { ...entry, role: 'unused' }));
  const order = Object.keys(ROLES);
  return [...older, ...added].sort((a, b) => order.indexOf(a.role) - order.indexOf(b.role));
}

/** The file that had the role takes the changed file's old one. */
export function withRole(entries: readonly Entry[], changed: Entry, role: Role): Entry[] {
  return entries.map((entry) => {
    if (entry === changed) return { ...entry, role };
    return entry.role === role && role !== 'unused' ? { ...entry, role: changed.role } : entry;
  });
}

/** Options speak of the tables of preferences, so they hold only as long as those stay. */
export function withEntries(input: Input, entries: readonly Entry[]): Input {
  const stays = (role: Role): boolean => fileFor(input, role)?.name === fileFor({ entries }, role)?.name;
  return { entries, options: stays('applicants') && stays('hosts') ? input.options : {} };
}
