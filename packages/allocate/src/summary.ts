import type { Matching, Pair } from '@stablemate/core';
import type { DroppedPair, MajumdarGunartoStats } from '@stablemate/majumdar-gunarto';
import type { SideStatistics } from '@stablemate/verify';
import type { Allocation } from './allocate';
import type { Changes, Move } from './changes';
import { counted, listed, number, ordinalWord } from './words';

const RANKS_SHOWN = 5;

/** One point of a summary. */
export interface SummaryLine {
  readonly topic: string;
  readonly text: string;
}

/** An allocation in a coordinator's words. Long lists of names are cut short. Linear in the agents. */
export function summarize(allocation: Allocation): SummaryLine[] {
  const { matching, statistics, seed, changes } = allocation;
  const lines: [topic: string, text: string | false][] = [
    ['Method', methodText(allocation)],
    ['Placed', placedText(statistics.left, matching.size)],
    ['Choices', statistics.left.placed > 0 && choicesText(statistics.left)],
    ['Unplaced', statistics.left.unplaced > 0 && listed(matching.unmatched.left)],
    ['Empty places', emptyPlacesText(statistics.right, matching)],
    ['Ties', seed !== null && tiesText(allocation, seed)],
    ...(changes ? changeLines(changes) : []),
    ['Dropped', allocation.method === 'majumdar-gunarto' && droppedText(allocation.dropped)],
    ['Overruled', allocation.overruled.length > 0 && overruledText(allocation.overruled)],
    ['Verdict', verdictText(allocation)],
  ];
  return lines.flatMap(([topic, text]) => (text ? [{ topic, text }] : []));
}

function methodText(allocation: Allocation): string {
  const { side, seed, matching } = allocation;
  const butPins = matching.market.edits?.pinned.length ? ' apart from pins' : '';
  const proviso = seed === null ? '' : ' for this tie-break';
  switch (allocation.method) {
    case 'majumdar-gunarto':
      return `Majumdar–Gunarto, led by the ${side}: ${swapsText(allocation.stats)}`;
    case 'gale-shapley': {
      const { proposals, rejections } = allocation.stats;
      return `Gale–Shapley, led by the ${side}: ${counted(proposals, 'proposal')}, ${counted(rejections, 'rejection')}`;
    }
    case 'egalitarian':
      return `the least sum of both sides' ranks${butPins}${proviso}, which is ${number(allocation.stats.cost)}`;
    case 'regret':
      return `the best worst rank${butPins}${proviso}, which is ${number(allocation.stats.regret)}`;
    case 'weight':
      return `the least total weight${proviso}, which is ${allocation.stats.weight}`;
    case 'repair':
      return `repair with the fewest changes${proviso}`;
    case 'placed':
      return allocation.stats.optimal
        ? `most placed: ${counted(matching.size, 'pair')}, which is the most possible`
        : `most placed: the best found; no stable matching has more than ${counted(allocation.stats.upperBound, 'pair')}`;
  }
}

function swapsText({ swaps, passes, outcome, finishSteps }: MajumdarGunartoStats): string {
  const work = `${counted(swaps, 'swap')} in ${counted(passes, 'pass', 'passes')}`;
  if (outcome === 'stable') return work;
  const cause = outcome === 'cycle' ? 'came round in a cycle' : 'used up the budget';
  const end = finishSteps > 0 ? `the sure finish took ${counted(finishSteps, 'step')}` : 'the finish was off';
  return `${work} ${cause}, and ${end}`;
}

function placedText({ placed, agents }: SideStatistics, pairs: number): string {
  return `${number(placed)} of ${number(agents)}${pairs > placed ? `, in ${counted(pairs, 'pair')}` : ''}`;
}

function choicesText({ byRank, unranked, meanRank }: SideStatistics): string {
  const [first = 0, second = 0, third = 0] = byRank;
  const rest = byRank.slice(3, RANKS_SHOWN);
  const lower = byRank.slice(RANKS_SHOWN).reduce((sum, count) => sum + count, 0);
  const parts = [
    `${number(first)} got their first choice`,
    ...[second, third, ...rest].map((count, place) => `${number(count)} their ${ordinalWord(place + 2)}`),
    ...(lower > 0 ? [`${number(lower)} a lower one`] : []),
    ...(unranked > 0 ? [`${number(unranked)} one not on their list`] : []),
  ];
  return parts.join(', ') + (meanRank === null ? '' : ` (mean rank ${meanRank.toFixed(2)})`);
}

function emptyPlacesText({ emptyPlaces, places }: SideStatistics, matching: Matching): string {
  if (emptyPlaces === 0) return `none of ${number(places)}`;
  const { names, capacities } = matching.market.right;
  const room = capacities.slice();
  for (const agent of matching.indices.right) room[agent]--;
  const where = [...names.keys()]
    .filter((agent) => room[agent] > 0)
    .sort((a, b) => room[b] - room[a])
    .map((agent) => `${names[agent]} (${counted(room[agent], 'place')})`);
  return `${number(emptyPlaces)} of ${number(places)}, at ${listed(where, 5)}`;
}

function tiesText({ method, changes }: Allocation, seed: number): string {
  if (method === 'placed') return `used to place more, with seed ${seed}`;
  if (changes && (method === 'repair' || method === 'majumdar-gunarto')) {
    return `broken so as to keep earlier pairs, and then by lottery, with seed ${seed}`;
  }
  return `broken by lottery, with seed ${seed}; another seed may give another stable matching`;
}

function changeLines({
  kept,
  removed,
  added,
  moved,
  departed,
  newcomers,
}: Changes): [string, string | false][] {
  const gone = [...departed.left, ...departed.right];
  const moveText = ({ name, from, to }: Move): string =>
    `${name} (${listed(from) || 'no place'} → ${listed(to) || 'no place'})`;
  return [
    [
      'Changes',
      `${counted(kept, 'pair')} kept, ${number(removed.length)} removed, ${number(added.length)} added`,
    ],
    ['Moved', moved.length > 0 && listed(moved.map(moveText), 20)],
    ['No longer here', gone.length > 0 && listed(gone)],
    ['New', newcomers.length > 0 && listed(newcomers)],
  ];
}

function droppedText(dropped: readonly DroppedPair[]): string | false {
  const misfits = dropped
    .filter(({ reason }) => reason !== 'unknown-name')
    .map(
      (pair) => `${pairText(pair)} (${pair.reason === 'unacceptable' ? 'not acceptable' : 'over capacity'})`,
    );
  return misfits.length > 0 && `from the start: ${listed(misfits)}`;
}

function overruledText(pairs: readonly Pair[]): string {
  const names = listed(pairs.map(pairText), 20);
  return `${counted(pairs.length, 'pair')} would block without the pins and forbidden pairs: ${names}`;
}

function verdictText({ stable, matching }: Allocation): string {
  if (!stable) return 'NOT STABLE: the swaps did not end';
  const proviso = matching.market.edits ? ', given the pins and forbidden pairs' : '';
  return `verified stable${proviso}: no two would both rather be together`;
}

function pairText({ left, right }: Pair): string {
  return `${left} with ${right}`;
}
