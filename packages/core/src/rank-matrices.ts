import { assembleMarket } from './create-market';
import { StablemateError, show } from './errors';
import type { Market, Side } from './market';
import { paperRoster } from './roster';

/** A row for each agent and a column for each agent of the other side. 1 is best; `null` is not acceptable. */
export type RankMatrix = readonly (readonly (number | null)[])[];

/** A row for each left agent. A cell holds his rank of the right agent, then her rank of him. */
export type Bimatrix = readonly (readonly (readonly [number | null, number | null])[])[];

/**
 * Builds a market from the paper's two preference matrices, with agents named `b1…` and `g1…`. Equal ranks
 * in a row are a tie. Sorts each row once.
 */
export function marketFromRanks(matrices: { readonly left: RankMatrix; readonly right: RankMatrix }): Market {
  const { left, right } = matrices;
  return assembleMarket(
    { left: paperRoster('left', left.length), right: paperRoster('right', right.length) },
    { left: listsOf(left, 'left', right.length), right: listsOf(right, 'right', left.length) },
  );
}

/** Builds a market from the paper's preference bimatrix, as `marketFromRanks` does and at the same cost. */
export function marketFromBimatrix(bimatrix: Bimatrix): Market {
  const left = bimatrix.map((row) => row.map((cell) => cell[0]));
  const right = (bimatrix[0] ?? []).map((_, column) => bimatrix.map((row) => row[column]?.[1]));
  return marketFromRanks({ left, right });
}

function listsOf(matrix: RankMatrix, side: Side, columns: number): number[][][] {
  return matrix.map((row, agent) => {
    const place = `Row ${agent + 1} of the ${side} ranks`;
    if (row.length !== columns) {
      throw new StablemateError(
        'invalid-market',
        `${place} has ${row.length} cells, not ${columns}. Give one for each agent of the other side.`,
      );
    }
    return tiesInOrder(row, place);
  });
}

function tiesInOrder(row: RankMatrix[number], place: string): number[][] {
  const ties = new Map<number, number[]>();
  for (const [column, rank] of row.entries()) {
    if (rank === null) continue;
    if (!Number.isInteger(rank) || rank < 1) {
      throw new StablemateError(
        'invalid-rank',
        `${place} holds ${show(rank)} in column ${column + 1}. Use a whole number from 1, or null.`,
      );
    }
    const tie = ties.get(rank);
    if (tie) tie.push(column);
    else ties.set(rank, [column]);
  }
  return [...ties].sort(([a], [b]) => a - b).map(([, tie]) => tie);
}
