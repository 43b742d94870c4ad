import { lemmaReport } from '@stablemate/allocate';
import type { Market, Pair } from '@stablemate/core';
import type { LemmaCheck } from '@stablemate/verify';
import type { VNode } from 'preact';
import { Card } from '../ui/card';
import { Icon, type IconName } from '../ui/icon';

const STATUS: Readonly<Record<LemmaCheck['status'], { text: string; icon: IconName; tone: string }>> = {
  holds: { text: 'Holds', icon: 'tick', tone: 'good' },
  fails: { text: 'Fails here', icon: 'cross', tone: 'warn' },
  'does-not-apply': { text: 'Does not apply', icon: 'dash', tone: '' },
};

export function Lemmas({ market, couples }: { market: Market; couples: readonly Pair[] }): VNode {
  return (
    <Card title="The paper’s results, checked">
      <p class="hint">
        Each check takes the marriage on screen to be stable, so one that fails shows that it is not. Open a
        check for what it says and what it found.
      </p>
      <div class="lemmas">
        {lemmaReport(market, couples).map(({ id, status, statement, message }) => (
          <details key={id}>
            <summary>
              {id}
              <span class={`badge ${STATUS[status].tone}`}>
                <Icon name={STATUS[status].icon} /> {STATUS[status].text}
              </span>
            </summary>
            <p>{statement}</p>
            <p class="hint">{message}</p>
          </details>
        ))}
      </div>
    </Card>
  );
}
