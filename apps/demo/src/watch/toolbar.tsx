import type { Market } from '@stablemate/core';
import type { VNode } from 'preact';
import { Checkbox, NumberField, Segments, Select } from '../ui/fields';
import { EXAMPLES } from './examples';
import { ALGORITHMS, SIDES } from './names';
import { defaultsFor, LARGEST, type Settings } from './settings';

export interface SettingsProps {
  readonly market: Market;
  readonly settings: Settings;
  onChange(changes: Partial<Settings>): void;
}

export function Toolbar(props: SettingsProps): VNode {
  const { market, settings, onChange } = props;
  const { algorithm, side, size, seed, start, finish } = settings;
  const swaps = algorithm === 'majumdar-gunarto';
  const inOrder = market.left.names.map((_, boy) => (boy < market.right.size ? boy + 1 : 0));
  const markets = [...EXAMPLES].map(([name, { title }]): [string, string] => [name, title]);
  markets.push(['random', 'A random market']);
  if (settings.market === 'own') markets.push(['own', 'Your own market']);

  return (
    <div class="row toolbar">
      <Select
        label="Market"
        value={settings.market}
        options={markets}
        onChange={(name) => onChange({ ...defaultsFor(name), algorithm, side })}
      />
      {settings.market === 'random' && (
        <>
          <NumberField
            label="Size"
            value={size}
            min={1}
            max={LARGEST}
            onChange={(size) => onChange({ size, start: [] })}
          />
          <NumberField label="Seed" value={seed} onChange={(seed) => onChange({ seed })} />
        </>
      )}
      <Segments
        label="Algorithm"
        value={algorithm}
        options={ALGORITHMS}
        onChange={(algorithm) => onChange({ algorithm })}
      />
      <Segments label="Led by" value={side} options={SIDES} onChange={(side) => onChange({ side })} />
      {swaps && (
        <>
          <Segments
            label="Start"
            value={start.length > 0}
            options={[
              [false, 'Greedy'],
              [true, 'Chosen'],
            ]}
            onChange={(chosen) => onChange({ start: chosen ? inOrder : [] })}
          />
          <Checkbox label="Sure finish" value={finish} onChange={(finish) => onChange({ finish })} />
          {start.length > 0 && <StartingMarriage {...props} />}
        </>
      )}
    </div>
  );
}

/** Giving a boy another girl exchanges the two boys' partners, so that the start stays a marriage. */
function StartingMarriage({ market, settings: { start }, onChange }: SettingsProps): VNode {
  const girls = ['nobody', ...market.right.names].map((name, girl): [number, string] => [girl, name]);
  const marry = (boy: number, girl: number): number[] =>
    start.map((taken) => (girl > 0 && taken === girl ? start[boy] : taken)).with(boy, girl);
  return (
    <div class="row starting-marriage">
      {market.left.names.map((name, boy) => (
        <Select
          key={name}
          label={`${name} starts with`}
          value={start[boy]}
          options={girls}
          onChange={(girl) => onChange({ start: marry(boy, girl) })}
        />
      ))}
    </div>
  );
}
