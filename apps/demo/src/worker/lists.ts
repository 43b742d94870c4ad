import { type Allocation, changesTable } from '@stablemate/allocate';
import type { Matching, Side } from '@stablemate/core';
import { matchingTable, type Table } from '@stablemate/io';

const PAGE_SIZE = 20;

export type ListName = 'applicants' | 'unplaced' | 'hosts' | 'changes';

export interface PageQuery {
  readonly list: ListName;
  readonly search: string;
  /** From 0. */
  readonly page: number;
}

export interface Row {
  /** The first cell is a name. */
  readonly cells: Table['rows'][number];
  /** Where that name is in the market; absent for somebody who has left. */
  readonly side?: Side;
}

export interface Page extends PageQuery {
  readonly rows: readonly Row[];
  readonly found: number;
  readonly pages: number;
}

/** The result's tables stay in the worker, and the page asks for a screenful at a time. */
export function pagesOf({ matching, changes }: Allocation): (query: PageQuery) => Page {
  const { market } = matching;
  const applicants = matchingTable(matching).rows;
  const tables: Record<ListName, Table['rows']> = {
    applicants,
    unplaced: applicants.filter(([, host]) => host === null),
    hosts: hostRows(matching),
    changes: changes ? changesTable(changes, matching).rows : [],
  };
  const texts: Partial<Record<ListName, string[]>> = {};

  return (query) => {
    const { list, search, page } = query;
    const side = list === 'hosts' ? 'right' : 'left';
    const wanted = plain(search.trim());
    texts[list] ??= tables[list].map((cells) =>
      plain(cells.filter((cell) => typeof cell === 'string').join('\n')),
    );
    const found = tables[list].filter((_, row) => texts[list]?.[row].includes(wanted));
    const rows = found
      .slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)
      .map((cells): Row => (market[side].indexOf(String(cells[0])) < 0 ? { cells } : { cells, side }));
    return { ...query, rows, found: found.length, pages: Math.ceil(found.length / PAGE_SIZE) };
  };
}

function hostRows(matching: Matching): Table['rows'] {
  const { names, capacities } = matching.market.right;
  return names.map((name, host) => {
    const filled = matching.partnersOf('right', name).length;
    return [name, capacities[host], filled, capacities[host] - filled];
  });
}

/** Without case or accents, so that "chloe" finds Chloé. */
function plain(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();
}
