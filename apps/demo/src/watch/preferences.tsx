import type { Pair, Side } from '@stablemate/core';
import { otherSide } from '@stablemate/core/solver';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Card, Scroller } from '../ui/card';
import { ranksOf, withRank } from './bimatrix';
import { hasPair, type Marks, markOf } from './marks';
import { Name } from './names';
import type { SettingsProps } from './toolbar';

interface PreferencesProps extends SettingsProps {
  readonly couples: readonly Pair[];
  readonly blocking: readonly Pair[];
  readonly marks: Marks;
}

export function Preferences({ market, couples, blocking, marks, onChange }: PreferencesProps): VNode {
  const [editing, setEditing] = useState(false);
  const ranks = ranksOf(market);

  const picker = (boy: number, girl: number, side: Side): VNode => {
    const pair = { left: market.left.names[boy], right: market.right.names[girl] };
    return (
      <RankPicker
        label={`${pair[side]}’s rank of ${pair[otherSide(side)]}`}
        rank={ranks[boy][girl][side === 'left' ? 0 : 1]}
        worst={market[otherSide(side)].size}
        onChange={(rank) => onChange({ market: 'own', ranks: withRank(ranks, boy, girl, side, rank) })}
      />
    );
  };
  const cell = (boy: number, girl: number): VNode => {
    if (editing) return <td>{[picker(boy, girl, 'left'), picker(boy, girl, 'right')]}</td>;
    const pair = { left: market.left.names[boy], right: market.right.names[girl] };
    const state = (hasPair(couples, pair) && 'married') || (hasPair(blocking, pair) && 'blocking') || '';
    return (
      <td class={hasPair(marks.pairs, pair) ? `${state} chosen` : state}>
        {ranks[boy][girl].map((rank) => rank ?? '–').join(', ')}
        <span class="unseen"> {state}</span>
      </td>
    );
  };
  const heading = (name: string, scope: 'row' | 'col'): VNode => (
    <th key={name} scope={scope}>
      <span class={markOf(marks, name)}>
        <Name>{name}</Name>
      </span>
    </th>
  );
  const edit = (
    <button type="button" class="small" onClick={() => setEditing(!editing)}>
      {editing ? 'Done' : 'Edit preferences'}
    </button>
  );

  return (
    <Card title="Preferences" aside={edit}>
      <Scroller label="Bimatrix">
        <table class="bimatrix" style={{ '--count': market.right.size }}>
          <tbody>
            <tr>
              <td class="corner" />
              {market.right.names.map((name) => heading(name, 'col'))}
            </tr>
            {market.left.names.map((name, boy) => (
              <tr key={name}>
                {heading(name, 'row')}
                {market.right.names.map((_, girl) => cell(boy, girl))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="hint">
        Each cell holds his rank of her, then her rank of him; 1 is best.
        {editing && ' Whoever had the rank that you choose takes the old one.'}
      </p>
      {!editing && <Legend />}
    </Card>
  );
}

interface RankPickerProps {
  readonly label: string;
  readonly rank: number | null;
  readonly worst: number;
  onChange(rank: number): void;
}

function RankPicker({ label, rank, worst, onChange }: RankPickerProps): VNode {
  return (
    <select
      aria-label={label}
      value={rank ?? ''}
      onChange={(event) => onChange(Number(event.currentTarget.value))}
    >
      {Array.from({ length: worst }, (_, place) => (
        <option key={place} value={place + 1}>
          {place + 1}
        </option>
      ))}
    </select>
  );
}

function Legend(): VNode {
  return (
    <ul class="legend hint">
      <li>
        <span class="married" /> Married
      </li>
      <li>
        <span class="blocking" /> Blocking pair
      </li>
      <li>
        <span class="circled" /> Whose turn
      </li>
      <li>
        <span class="boxed" /> Whom they choose
      </li>
    </ul>
  );
}
