import type { LatticeDiagram } from '@stablemate/lattice';

export interface Layout {
  /** The centre of each node, in units of one node's room. */
  readonly points: readonly { readonly x: number; readonly y: number }[];
  readonly columns: number;
  readonly rows: number;
}

/** A row for each level, centred. Within a row, nodes follow the mean place of their parents, so few edges cross. */
export function layOut({ nodes, edges }: LatticeDiagram): Layout {
  const levels: number[][] = [];
  for (const [node, { level }] of nodes.entries()) levels[level] = [...(levels[level] ?? []), node];
  const columns = Math.max(...levels.map((level) => level.length));
  const points = nodes.map(({ level }) => ({ x: 0, y: level + 0.5 }));
  const pull = (node: number): number => {
    const parents = edges.filter(({ to }) => to === node);
    return parents.reduce((sum, { from }) => sum + points[from].x, 0) / parents.length;
  };
  for (const level of levels) {
    for (const [place, node] of level.sort((a, b) => pull(a) - pull(b)).entries()) {
      points[node].x = (columns - level.length) / 2 + place + 0.5;
    }
  }
  return { points, columns, rows: levels.length };
}
