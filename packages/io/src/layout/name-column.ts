import { cellAt, type Row } from '../cells/sheet';
import { refusal } from '../errors';
import { quoteSome } from '../wording';
import { type Column, type Frame, labelOf, requireColumn } from './frame';
import { type Hints, share } from './hints';
import { HEADING, rankInWords } from './vocabulary';

/** The column that names a row's agent, or the two that hold a first and a last name. */
export type NameColumns = readonly Column[];

export function nameIn(row: Row, columns: NameColumns): string {
  if (columns.length === 1) return cellAt(row, columns[0].index);
  return columns
    .map(({ index }) => cellAt(row, index))
    .join(' ')
    .trim();
}

/** The likeliest column, unless the other files plainly use another one. */
export function findNameColumns(frame: Frame, hints: Hints, given?: string): NameColumns {
  if (given !== undefined) return [requireColumn(frame, given, '--name')];
  const candidates = nameCandidates(frame);
  if (candidates.length === 0) {
    const { place } = frame.sheet;
    if (frame.rows.length === 0)
      throw refusal('empty-file', place, 'There is a header, but no rows. Add them.');
    const known = quoteSome(frame.columns.map(labelOf), 20);
    throw refusal(
      'unknown-layout',
      place,
      `No column seems to hold names. Add one, or give --name with one of ${known}.`,
    );
  }
  if (candidates.length === 1) return candidates[0];
  const rows = frame.rows.slice(0, 100);
  const shares = candidates.map((columns) =>
    share(rows.map((row) => nameIn(row, columns)).filter(Boolean), hints.mentions),
  );
  const best = shares.reduce((most, found) => Math.max(most, found));
  return candidates[shares.findIndex((found) => found >= best / 2)];
}

/** Likeliest first. */
export function nameCandidates({ columns, rows, header }: Frame): NameColumns[] {
  const usable = columns.filter(
    ({ role, heading, words, sample }) =>
      role !== 'time' &&
      role !== 'capacity' &&
      (sample.length > 0 || !header) &&
      !/^anonym(ous)?$/i.test(sample[0]) &&
      !HEADING.choice.test(words) &&
      (rankInWords(heading) === undefined || heading === '') &&
      !/.\[.*\]$/.test(heading.slice(-300)),
  );
  if (!header || rows.length === 0) return usable.slice(0, 1).map((column) => [column]);

  const headed = (kind: RegExp, among = usable): Column[] => among.filter(({ words }) => kind.test(words));
  const each = (found: Column[]): NameColumns[] => found.map((column) => [column]);
  const [[firstName], [lastName]] = [headed(HEADING.firstName), headed(HEADING.lastName)];
  const fullName = firstName && lastName ? [[firstName, lastName]] : [];
  const leading = usable
    .slice(0, 1)
    .filter(({ index }) =>
      columns.every((other) => other.index >= index || other.role || !other.sample.length),
    );
  const emails = usable.filter(({ role }) => role === 'email');
  const isForm = columns.some(({ role }) => role === 'time');
  // Beside columns of choices, "Student" names the row even after "Tutor".
  const hasChoices = columns.some(({ words }) => HEADING.choice.test(words));
  const candidates = [
    ...each(headed(HEADING.name).filter((column) => !fullName[0]?.includes(column))),
    ...each(hasChoices ? headed(HEADING.applicant).filter(isText) : []),
    ...each(headed(HEADING.role, leading)),
    ...fullName,
    ...each([...headed(HEADING.applicant), ...headed(HEADING.anyName).filter(isText)]),
    ...each([...(isForm && leading[0]?.role ? emails : []), ...leading, ...emails]),
    ...each([...headed(HEADING.id), ...headed(HEADING.role)]),
  ];
  return [...new Map(candidates.map((found) => [String(found.map(({ index }) => index)), found])).values()];
}

/** Whether the heading is that of a name or an id, so that the column holds no preferences. */
export function identifies({ words }: Column): boolean {
  return (
    [HEADING.name, HEADING.firstName, HEADING.lastName].some((kind) => kind.test(words)) ||
    (HEADING.applicant.test(words) && words.includes(' '))
  );
}

function isText({ sample }: Column): boolean {
  return sample.some((cell) => !/^[\d.,]+$/.test(cell));
}
