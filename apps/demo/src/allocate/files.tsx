import { type ReadMarketOptions, terminalSafe } from '@stablemate/io';
import type { VNode } from 'preact';
import { Card } from '../ui/card';
import { Select } from '../ui/fields';
import { IconButton } from '../ui/icon';
import type { Overview } from '../worker/allocation';
import { FileButton } from './file-button';
import { type Entry, fileFor, type Input, ROLES, type Role, withRole } from './input';
import { inPageWords, ReadingOptions } from './reading-options';

export interface InputProps {
  readonly input: Input;
  onFiles(files: File[], role?: Role): void;
  onEntries(entries: readonly Entry[]): void;
  onOptions(changes: ReadMarketOptions): void;
}

export function Files({
  input,
  read,
  onFiles,
  onEntries,
  onOptions,
}: InputProps & { read?: Overview }): VNode {
  const { entries } = input;
  const clear = (
    <button type="button" class="small" onClick={() => onEntries([])}>
      Remove all
    </button>
  );

  return (
    <Card title="Files" aside={clear}>
      <p class="hint">“Left” means applicants, and “right” hosts.</p>
      <ul class="files">
        {entries.map((entry) => (
          <li key={entry.file}>
            <Select
              label={entry.file.name}
              value={entry.role}
              options={Object.entries(ROLES) as [Role, string][]}
              onChange={(role) => onEntries(withRole(entries, entry, role))}
            />
            <IconButton
              icon="cross"
              label={`Remove ${entry.file.name}`}
              onClick={() => onEntries(entries.filter((other) => other !== entry))}
            />
            {read?.readings
              .filter(({ file }) => file === terminalSafe(entry.file.name))
              .map(({ description }) => (
                <p key={description} class="hint">
                  Read as {description}.
                </p>
              ))}
          </li>
        ))}
      </ul>
      {read && read.notes.length > 0 && (
        <div class="notes">
          <h3>Notes</h3>
          {read.notes.map((note) => (
            <p key={note}>{inPageWords(note)}</p>
          ))}
        </div>
      )}
      <div class="row">
        <FileButton class="small" onFiles={onFiles}>
          Add files
        </FileButton>
        {!fileFor(input, 'earlier') && (
          <FileButton class="small" onFiles={(files) => onFiles(files, 'earlier')}>
            Add an earlier allocation
          </FileButton>
        )}
      </div>
      <ReadingOptions input={input} readings={read?.readings} onOptions={onOptions} />
    </Card>
  );
}
