import { type Entry, fileFor, ROLES, type Role } from './input';

/** A file, with what was seen in it or the role that it was given. */
export type Arrival = Omit<Entry, 'role'> & { readonly role?: Role };

const QUICK_BYTES = 200_000;

const HINTS: readonly (readonly [Role, RegExp])[] = [
  ['pin', /\bpin(s|ned)?\b/i],
  ['forbid', /forbid/i],
  ['capacities', /capacit|places|quota|seats/i],
  ['applicants', /student|applicant|resident|mentee|pupil|candidate/i],
  ['hosts', /project|host|hospital|mentor|school|supervisor/i],
  ['applicants', /responses/i],
  ['earlier', /allocation|matching|earlier|previous/i],
];

/** Gives each new file a role, which the page shows and lets one change. A role that was chosen is not guessed again. */
export function withFiles(entries: readonly Entry[], arrivals: readonly Arrival[]): Entry[] {
  const added = arrivals.map((arrival): Entry => {
    const chosen = entries.find(({ file, clues }) => !clues && file.name === arrival.file.name)?.role;
    const role = arrival.role ?? (chosen === 'unused' ? undefined : chosen);
    return role ? { file: arrival.file, role } : { ...arrival, role: wishOf(arrival) };
  });
  const older = entries
    .filter(({ file }) => !added.some((entry) => entry.file.name === file.name))
    .map((old): Entry => (added.some((entry) => replaces(entry, old)) ? unused(old) : old));

  const placed: Entry[] = [];
  const isFree = (role: Role): boolean => !fileFor({ entries: placed }, role);
  const place = (entry: Entry): number => placed.push(isFree(entry.role) ? entry : unused(entry));
  for (const entry of [...added, ...older]) if (!isGuessedSide(entry)) place(entry);

  const tables = [...older, ...added]
    .filter(isGuessedSide)
    .sort((a, b) => leanOf(b) - leanOf(a) || sizeOf(b) - sizeOf(a));
  const isHostsAlone = tables.length === 1 && tables[0].clues?.hasPlaces && leanOf(tables[0]) < 0;
  const applicants = isFree('applicants') && !isHostsAlone ? tables.shift() : undefined;
  if (applicants) place({ ...applicants, role: 'applicants' });
  for (const table of tables.reverse()) place({ ...table, role: 'hosts' });

  const order = Object.keys(ROLES);
  return placed.sort((a, b) => order.indexOf(a.role) - order.indexOf(b.role));
}

/** A look costs as much as the reading itself, so a large file's name is believed. */
export function deservesLook(file: File): boolean {
  return file.size < QUICK_BYTES || hintOf(file) === undefined;
}

/** The contents count for more than the name, but only a name tells one list of pairs from another. */
function wishOf({ file, clues }: Arrival): Role {
  const hint = hintOf(file);
  if (hint === 'pin' || hint === 'forbid') return hint;
  return clues?.role ?? hint ?? 'applicants';
}

function hintOf({ name }: File): Role | undefined {
  return HINTS.find(([, hint]) => hint.test(name))?.[0];
}

/** Above 0 for a table that looks like the applicants', and below for the hosts'. */
function leanOf({ file, clues }: Entry): number {
  const hint = hintOf(file);
  return Number(hint === 'applicants') - Number(hint === 'hosts') - Number(clues?.hasPlaces ?? false);
}

/** Whether a table of preferences is a later version of another, under a new name. */
function replaces(entry: Entry, old: Entry): boolean {
  if (!isSide(entry) || !isSide(old)) return false;
  if (sizeOf(entry) === 0 || sizeOf(old) === 0) return hintOf(entry.file) === old.role;
  if (leanOf(entry) * leanOf(old) < 0 || entry.clues?.hasPlaces !== old.clues?.hasPlaces) return false;
  const known = new Set(old.clues?.names);
  const shared = entry.clues?.names?.filter((name) => known.has(name)).length ?? 0;
  return 2 * shared > Math.max(sizeOf(entry), sizeOf(old));
}

const isSide = ({ role }: Entry): boolean => role === 'applicants' || role === 'hosts';
const isGuessedSide = (entry: Entry): boolean => isSide(entry) && entry.clues !== undefined;
const sizeOf = ({ clues }: Entry): number => clues?.names?.length ?? 0;
const unused = ({ file }: Entry): Entry => ({ file, role: 'unused' });
