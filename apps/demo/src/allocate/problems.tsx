import type { VNode } from 'preact';
import { Notice } from '../ui/notice';
import { inPageWords } from './reading-options';

export function Problems({ problems }: { problems: readonly string[] }): VNode {
  return (
    <Notice>
      <h2>No allocation yet</h2>
      <ul class="problems">
        {problems.map((problem, place) => (
          <li key={place}>{inPageWords(problem)}</li>
        ))}
      </ul>
      <p class="hint">
        Check what each file is marked as. One that you mend and drop again replaces the old one.
      </p>
    </Notice>
  );
}
