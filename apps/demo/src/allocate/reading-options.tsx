import type { Reading } from '@stablemate/io';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { TextField } from '../ui/fields';
import type { InputProps } from './files';
import { fileFor, ROLES } from './input';

/** The page's name for each flag of the command that the reader's messages mention. */
const LABELS = {
  capacities: ROLES.capacities,
  'left-capacities': ROLES.leftCapacities,
  'priority-rank': 'Priority column, lowest first',
  'priority-score': 'Priority column, highest first',
  name: 'Name column',
  columns: 'Preference columns',
  cells: 'Cells hold',
  sheet: 'Sheet',
} as const;

const FLAG = new RegExp(`(?<=^| )--(${Object.keys(LABELS).join('|')})\\b`, 'g');

export function inPageWords(message: string): string {
  return message.replace(FLAG, (_, flag: keyof typeof LABELS) => `“${LABELS[flag]}”`);
}

interface ReadingOptionsProps extends Pick<InputProps, 'input' | 'onOptions'> {
  readonly readings?: readonly Reading[];
}

/** The reader judges what is typed here, and says what is wrong with it. */
export function ReadingOptions({ input, readings = [], onOptions }: ReadingOptionsProps): VNode {
  const { options } = input;
  const field = (
    label: string,
    option: keyof typeof options,
    parse: (text: string) => unknown = String,
  ): VNode => (
    <TextField
      label={label}
      value={String(options[option] ?? '')}
      onChange={(text) => onOptions({ [option]: text ? parse(text) : undefined })}
    />
  );
  const list = (text: string): string[] => text.split(',').map((part) => part.trim());

  // Where the reader fell back on a default, the fields that replace it come into view.
  const details = useRef<HTMLDetailsElement>(null);
  const usesDefault = readings.some(({ description }) => /lottery decides|no capacities/.test(description));
  useLayoutEffect(() => {
    if (usesDefault && details.current) details.current.open = true;
  }, [usesDefault]);

  return (
    <details ref={details} class="reading-options">
      <summary>Places, priority and columns</summary>
      <div class="stack">
        <p class="hint">
          Leave empty what the files say themselves. Give a column by its heading or letter, and put commas
          between several.
        </p>
        {!fileFor(input, 'capacities') && field('Places for each host', 'capacities', Number)}
        {!fileFor(input, 'hosts') && field(LABELS['priority-rank'], 'priorityRank')}
        {!fileFor(input, 'hosts') && field(LABELS['priority-score'], 'priorityScore')}
        {field(LABELS.name, 'name')}
        {field(LABELS.columns, 'columns', list)}
        {field(`${LABELS.cells} (choices, ranks or scores)`, 'cells', list)}
        {field(LABELS.sheet, 'sheet')}
      </div>
    </details>
  );
}
