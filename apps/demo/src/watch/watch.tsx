import './watch.css';
import './board.css';
import { narrate, type Scene } from '@stablemate/allocate';
import type { Market } from '@stablemate/core';
import { blockingPairs } from '@stablemate/verify';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Card } from '../ui/card';
import { counted } from '../ui/format';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import { EXAMPLES } from './examples';
import { Lattice } from './lattice';
import { Lemmas } from './lemmas';
import { marksOf } from './marks';
import { Marriage } from './marriage';
import { Player } from './player';
import { Preferences } from './preferences';
import { readQuery, writeQuery } from './query';
import { marketOf, type Settings } from './settings';
import { Toolbar } from './toolbar';

interface WatchProps {
  readonly query: string;
  onQuery(query: string): void;
}

export function Watch({ query, onQuery }: WatchProps): VNode {
  const { settings, problem } = readQuery(query);
  const run = writeQuery({ ...settings, step: 0 });
  const market = useMemo(() => marketOf(settings), [run]);
  const scenes = useMemo(() => scenesOf(market, settings), [run]);
  const step = Math.min(settings.step, scenes.length - 1);
  const scene = scenes[step];
  const marks = marksOf(scene, settings.side);
  const blocking = [...blockingPairs(market, scene.pairs)];
  const change = (changes: Partial<Settings>): void =>
    onQuery(writeQuery({ ...settings, step: 0, ...changes }));

  return (
    <>
      {problem && <Notice>This link could not be followed, so here is Example 4.1. {problem}</Notice>}
      <div>
        <h1>Watch a stable marriage form</h1>
        <p class="lead">
          A marriage is stable when no boy and girl would both rather be together.{' '}
          {EXAMPLES.get(settings.market)?.about}
        </p>
      </div>
      <Toolbar market={market} settings={settings} onChange={change} />
      <div class="columns">
        <Card title="Marriage" aside={<Verdict blocking={blocking.length} />}>
          <Marriage market={market} leader={settings.side} scene={scene} marks={marks} />
          <p class="sentence" aria-live="polite">
            {scene.sentence}
          </p>
          <Player run={run} step={step} last={scenes.length - 1} onStep={(step) => change({ step })} />
        </Card>
        <Preferences
          market={market}
          couples={scene.pairs}
          blocking={blocking}
          marks={marks}
          settings={settings}
          onChange={change}
        />
        <Lattice market={market} couples={scene.pairs} />
        <Lemmas market={market} couples={scene.pairs} />
      </div>
    </>
  );
}

function Verdict({ blocking }: { blocking: number }): VNode {
  return (
    <span class={blocking > 0 ? 'badge warn' : 'badge good'}>
      <Icon name={blocking > 0 ? 'warning' : 'tick'} />
      {blocking > 0 ? counted(blocking, 'blocking pair') : 'Stable'}
    </span>
  );
}

function scenesOf(market: Market, { algorithm, side, start, finish }: Settings): Scene[] {
  const couples = start.flatMap((girl, boy) =>
    girl > 0 ? [{ left: market.left.names[boy], right: market.right.names[girl - 1] }] : [],
  );
  return [
    ...narrate(market, { method: algorithm, side, finish, from: start.length > 0 ? couples : undefined }),
  ];
}
