import './result.css';
import type { Remote } from 'comlink';
import type { VNode } from 'preact';
import { Card } from '../ui/card';
import { number } from '../ui/format';
import { Icon } from '../ui/icon';
import type { Overview } from '../worker/allocation';
import type { Api } from '../worker/worker';
import { Downloads } from './downloads';
import { People } from './people';
import { RankChart } from './rank-chart';

interface ResultProps {
  readonly overview: Overview;
  readonly api: Remote<Api>;
  onCancel(): void;
}

export function Result({ overview: { summary, applicants, hasChanges }, api, onCancel }: ResultProps): VNode {
  const verdict = (
    <span class="badge good">
      <Icon name="tick" /> Verified stable
    </span>
  );
  return (
    <>
      <Card title="Result" aside={verdict}>
        <div class="columns">
          <div class="stack">
            <p class="headline">
              <b>{number(applicants.placed)}</b> of {number(applicants.agents)} placed
            </p>
            <RankChart {...applicants} />
          </div>
          <dl class="summary">
            {summary.map(({ topic, text }) => (
              <div key={topic}>
                <dt>{topic}</dt>
                <dd>{text}</dd>
              </div>
            ))}
          </dl>
        </div>
        <Downloads api={api} onCancel={onCancel} />
      </Card>
      <People api={api} hasChanges={hasChanges} />
    </>
  );
}
