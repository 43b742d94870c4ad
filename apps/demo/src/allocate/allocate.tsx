import './allocate.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from '../ui/icon';
import { isExample } from './examples';
import { FirstLook } from './first-look';
import { type Arrival, withFiles } from './guess';
import { type Entry, type Input, type Role, withEntries } from './input';
import { useDrop } from './use-drop';
import { Welcome } from './welcome';
import { Workspace } from './workspace';

export function Allocate({ open }: { open: boolean }): VNode {
  const [input, setInput] = useState<Input>({ entries: [], options: {} });
  const setEntries = (entries: readonly Entry[]): void => setInput(withEntries(input, entries));
  const [waiting, setWaiting] = useState<readonly File[]>([]);
  const take = (arrivals: readonly Arrival[]): void => {
    // An example's files give way to one's own, but an earlier allocation may be tried on it.
    const staysExample = arrivals.every(({ role, clues }) => (role ?? clues?.role) === 'earlier');
    const kept = input.entries.filter(({ file }) => staysExample || !isExample(file));
    if (arrivals.length > 0) setEntries(withFiles(kept, arrivals));
  };
  const add = (files: File[], role?: Role): void => {
    if (role) take(files.map((file) => ({ file, role })));
    else setWaiting([...waiting.filter((old) => !files.some(({ name }) => name === old.name)), ...files]);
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
        {waiting.length > 0 && (
          <FirstLook
            files={waiting}
            onDone={(arrivals) => {
              setWaiting([]);
              take(arrivals);
            }}
          />
        )}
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
