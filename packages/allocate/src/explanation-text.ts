import type { ExplainedPartner, Explanation, MissedOption, Reason } from '@stablemate/verify';
import { listed } from './words';

/** A longer list ends in "and N more", so that a sentence can be read and fits a spreadsheet cell. */
const MOST_NAMED = 12;

type Wording = Readonly<Record<Reason, readonly [one: string, several: string]>>;

const NOT_STABLE = 'so this allocation is not stable and should be looked at again';

/** What follows the options' names, when they are the options of an applicant. */
const TO_APPLICANT: Wording = {
  'pin-ignored': [
    `was fixed for you beforehand but is missing, ${NOT_STABLE}`,
    `were fixed for you beforehand but are missing, ${NOT_STABLE}`,
  ],
  forbidden: ['was ruled out for you beforehand', 'were ruled out for you beforehand'],
  closed: ['has no places in this allocation', 'have no places in this allocation'],
  'not-listed': ['did not list you', 'did not list you'],
  'own-pin': [
    'could not be considered, since it would replace a match that was fixed for you beforehand',
    'could not be considered, since they would replace a match that was fixed for you beforehand',
  ],
  'would-accept': [`would take you, ${NOT_STABLE}`, `would take you, ${NOT_STABLE}`],
  'full-of-pins': ['had every place assigned beforehand', 'had every place assigned beforehand'],
  tied: [
    'is full: you tied for the last place, and the tie went to somebody else',
    'are full: at each you tied for the last place, and the tie went to somebody else',
  ],
  outranked: [
    'is full of applicants who had a higher priority there',
    'are full of applicants who had a higher priority there',
  ],
};

/** The same, when the options are applicants. */
const ABOUT_APPLICANTS: Wording = {
  ...TO_APPLICANT,
  closed: ['takes no place in this allocation', 'take no place in this allocation'],
  'own-pin': [
    'could not be considered, since that would undo a match that was fixed for you beforehand',
    'could not be considered, since that would undo a match that was fixed for you beforehand',
  ],
  'would-accept': [`would gladly join you, ${NOT_STABLE}`, `would gladly join you, ${NOT_STABLE}`],
  'full-of-pins': ['was assigned elsewhere beforehand', 'were assigned elsewhere beforehand'],
  tied: [
    'is placed with a choice that they ranked equal to you',
    'are placed with choices that they ranked equal to you',
  ],
  outranked: [
    'is placed with a choice that they ranked higher',
    'are placed with choices that they ranked higher',
  ],
};

/**
 * An explanation as plain sentences, addressed to the agent. Options with the same reason share a sentence, which
 * names the first dozen. It names nobody whom the explanation does not, and leaves names as they are: escape them
 * for a terminal or a page. Linear in the explanation's options.
 */
export function explanationText(explanation: Explanation): string[] {
  return [...outcome(explanation), ...reasons(explanation), ...closing(explanation)];
}

function outcome({ partners, capacity, emptyPlaces }: Explanation): string[] {
  if (partners.length === 0) {
    if (capacity === 0) return ['You have no places in this allocation, so you were not matched.'];
    return [
      capacity === 1
        ? 'You were not matched.'
        : `You were not matched, so your ${capacity} places are empty.`,
    ];
  }
  const sentences = [`You are matched with ${list(partners, describePartner)}.`];
  if (emptyPlaces > 0)
    sentences.push(`${emptyPlaces} of your ${capacity} places ${emptyPlaces === 1 ? 'is' : 'are'} empty.`);
  if (partners.length > capacity)
    sentences.push(`That is more than your capacity of ${capacity}, so this allocation is not valid.`);
  return sentences;
}

function describePartner({ name, rank, pinned }: ExplainedPartner): string {
  const choice = rank === null ? 'not on your list' : `your ${ordinal(rank)} choice`;
  return `${name} (${choice}${pinned ? ', fixed beforehand' : ''})`;
}

function reasons({ side, missed }: Explanation): string[] {
  const groups = new Map<string, MissedOption[]>();
  for (const option of missed) {
    const key = hasPinsToo(option) ? `${option.reason}, with pins` : option.reason;
    const group = groups.get(key);
    if (group) group.push(option);
    else groups.set(key, [option]);
  }

  const wording = side === 'left' ? TO_APPLICANT : ABOUT_APPLICANTS;
  return Array.from(groups.values(), (group) => {
    const [first] = group;
    const subject = first.name === null ? unnamed(group) : list(group, describeOption);
    const aside = hasPinsToo(first) ? ', apart from places assigned beforehand' : '';
    return `${subject} ${wording[first.reason][group.length === 1 ? 0 : 1]}${aside}.`;
  });
}

/** A pinned partner need not outrank anybody, so the plain sentence would say too much. */
function hasPinsToo({ reason, pinnedPlaces }: MissedOption): boolean {
  return reason === 'outranked' && pinnedPlaces > 0;
}

function unnamed(group: readonly MissedOption[]): string {
  const applicants = group.length === 1 ? '1 applicant' : `${group.length} applicants`;
  return group[0].rank === null ? applicants : `${applicants} whom you would have liked`;
}

function describeOption({ name, rank, takenBy }: MissedOption): string {
  if (rank === null) return `${name}`;
  const partners = takenBy ? `, matched with ${list(takenBy, String)}` : '';
  return `${name} (your ${ordinal(rank)} choice${partners})`;
}

function closing({
  side,
  partners,
  missed,
  emptyPlaces,
  listLength,
  listedBy,
  unlistedSuitors,
}: Explanation): string[] {
  if (emptyPlaces === 0) {
    const isContent = partners.length > 0 && missed.length === 0;
    return isContent ? ['You missed nothing that you ranked higher.'] : [];
  }
  const sentences: string[] = [];
  if (listLength === 0) sentences.push('Your list was empty.');
  else if (missed.length === 0) sentences.push('Your list had no further choices.');
  if (listedBy === 0 && side === 'right') sentences.push('Nobody listed you.');
  if (unlistedSuitors > 0) {
    const verb = unlistedSuitors === 1 ? 'is' : 'are';
    sentences.push(
      `${unlistedSuitors} who listed you ${verb} not on your list, and a match needs both to list each other.`,
    );
  }
  return sentences;
}

function list<Item>(items: readonly Item[], describe: (item: Item) => string): string {
  return listed(items.slice(0, MOST_NAMED).map(describe), MOST_NAMED, items.length);
}

function ordinal(rank: number): string {
  const isTeen = Math.floor(rank / 10) % 10 === 1;
  return `${rank}${(isTeen ? undefined : ['th', 'st', 'nd', 'rd'][rank % 10]) ?? 'th'}`;
}
