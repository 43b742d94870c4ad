import './allocate.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../ui/icon';
import { isExample } from './examples';
import { type Entry, type Input, type Role, withEntries, withFiles } from './input';
import { useDrop } from './use-drop';
import { Welcome } from './welcome';
import { Workspace } from './workspace';

export function Allocate({ open }: { open: boolean }): VNode {
  const [input, setInput] = useState<Input>({ entries: [], options: {} });
  const setEntries = (entries: readonly Entry[]): void => setInput(withEntries(input, entries));
  const add = (files: File[], role?: Role): void => {
    // One's own files are not mixed with an example's, but an earlier allocation may be tried on it.
    const kept = input.entries.filter(({ file }) => role || !isExample(file));
    if (files.length > 0) setEntries(withFiles(kept, files, role));
  };
  const hovering = useDrop((files) => {
    add(files);
    location.hash = 'allocate';
  });

  return (
    <div hidden={!open}>
      <div class={hovering ? 'stack hovering' : 'stack'}>
        <div>
          <h1>Allocate from spreadsheets</h1>
          <p class="lead private">
            <Icon name="lock" /> Nothing is uploaded. Your files are read on this device, by a page that is
            barred from the network.
          </p>
        </div>
        {input.entries.length === 0 ? (
          <Welcome onFiles={add} onExample={setEntries} />
        ) : (
          <Workspace
            input={input}
            onFiles={add}
            onEntries={setEntries}
            onOptions={(options) => setInput({ ...input, options: { ...input.options, ...options } })}
          />
        )}
      </div>
    </div>
  );
}
