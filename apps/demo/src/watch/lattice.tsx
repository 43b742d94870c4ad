import './lattice.css';
import { type ComparedRun, compareAlgorithms } from '@stablemate/allocate';
import type { Market, Matching, Pair } from '@stablemate/core';
import { latticeDiagram } from '@stablemate/lattice';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Card, Scroller } from '../ui/card';
import { counted } from '../ui/format';
import { Table } from '../ui/table';
import { layOut } from './lattice-layout';
import { hasPair } from './marks';
import { ALGORITHMS, PEOPLE } from './names';

const INITIALS = { 'majumdar-gunarto': 'MG', 'gale-shapley': 'GS' } as const;

export function Lattice({ market, couples }: { market: Market; couples: readonly Pair[] }): VNode {
  const diagram = useMemo(() => latticeDiagram(market), [market]);
  const { runs } = useMemo(() => compareAlgorithms(market), [market]);
  const { points, columns, rows } = useMemo(() => layOut(diagram), [diagram]);
  const count = `${diagram.complete ? '' : 'The first '}${counted(diagram.nodes.length, 'stable marriage')}`;

  return (
    <Card title="The lattice" aside={<span class="badge">{count}</span>}>
      <p class="hint">
        Each stable marriage lists the girls of b1, b2 and so on. Going down, boys do worse and girls do
        better.
        {market.hasTies && ' Ties are broken by lottery first.'}
      </p>
      <Scroller label="Stable marriages">
        <div class="lattice" style={{ '--across': columns, '--down': rows, '--count': market.left.size }}>
          <svg viewBox={`0 0 ${columns} ${rows}`} preserveAspectRatio="none" aria-hidden="true">
            {diagram.edges.map(({ from, to }) => (
              <path
                key={`${from} ${to}`}
                d={`M${points[from].x} ${points[from].y}L${points[to].x} ${points[to].y}`}
              />
            ))}
          </svg>
          <ul>
            {diagram.nodes.map(({ matching }, node) => (
              <li
                key={node}
                aria-current={isSame(matching, couples)}
                style={{ '--x': points[node].x, '--y': points[node].y }}
              >
                <b>{girlsOf(matching)}</b>
                {runs.filter((run) => isSame(matching, run.matching.pairs)).map(tag)}
                {isSame(matching, couples) && <span class="on-screen">on screen</span>}
              </li>
            ))}
          </ul>
        </div>
      </Scroller>
      <Table
        label="The four runs"
        columns={['From its own start', 'Reaches', 'Work']}
        rows={runs.map((run) => [
          `${new Map(ALGORITHMS).get(run.algorithm)} (${INITIALS[run.algorithm]}), ${PEOPLE[run.side]}`,
          girlsOf(run.matching),
          workOf(run),
        ])}
      />
    </Card>
  );
}

function tag({ algorithm, side }: ComparedRun): VNode {
  return (
    <span>
      {INITIALS[algorithm]} {PEOPLE[side]}
    </span>
  );
}

function workOf({ swaps, finishSteps, rejections }: ComparedRun): string {
  if (swaps === null) return counted(rejections ?? 0, 'rejection');
  return counted(swaps, 'swap') + (finishSteps ? ' and the finish' : '');
}

function girlsOf(matching: Matching): string {
  return matching.market.left.names
    .map((boy) => matching.partnersOf('left', boy)[0]?.slice(1) ?? '–')
    .join('\u2002');
}

function isSame(matching: Matching, couples: readonly Pair[]): boolean {
  return matching.size === couples.length && couples.every((couple) => hasPair(matching.pairs, couple));
}
