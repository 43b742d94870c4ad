import type { VNode } from 'preact';
import { Card } from '../ui/card';
import { Icon } from '../ui/icon';
import { Table } from '../ui/table';
import { EXAMPLE, REPAIR_EXAMPLE } from './examples';
import { FileButton } from './file-button';
import type { Entry } from './input';

interface WelcomeProps {
  onFiles(files: File[]): void;
  onExample(entries: readonly Entry[]): void;
}

export function Welcome({ onFiles, onExample }: WelcomeProps): VNode {
  return (
    <>
      <div class="card dropzone">
        <Icon name="file" />
        <h2>Drop CSV or xlsx files here</h2>
        <div class="row">
          <FileButton class="primary" onFiles={onFiles}>
            Choose files
          </FileButton>
          <button type="button" onClick={() => onExample(EXAMPLE)}>
            Load the example
          </button>
          <button type="button" onClick={() => onExample(REPAIR_EXAMPLE)}>
            Load a repair example
          </button>
        </div>
      </div>
      <div class="columns">
        <Card title="What applicants want">
          <p class="hint">
            Students, mentees or residents: a name, then choices. Grids of ranks or scores, and exports from
            Google or Microsoft Forms, work too.
          </p>
          <Table
            label="A table of applicants"
            columns={['Student', 'Choice 1', 'Choice 2']}
            rows={[
              ['Ana', 'Robotics', 'Compilers'],
              ['Ben', 'Robotics', ''],
            ]}
          />
        </Card>
        <Card title="What hosts want, if anything">
          <p class="hint">
            Projects, mentors or hospitals, with their places. Without this table, a column of grades or a
            lottery decides between applicants.
          </p>
          <Table
            label="A table of hosts"
            columns={['Project', 'Capacity', 'Choice 1', 'Choice 2']}
            rows={[
              ['Robotics', 1, 'Ben', 'Ana'],
              ['Compilers', 2, 'Ana', ''],
            ]}
          />
        </Card>
      </div>
    </>
  );
}
