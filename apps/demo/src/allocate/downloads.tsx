import type { Remote } from 'comlink';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../ui/download';
import { Icon } from '../ui/icon';
import { Notice } from '../ui/notice';
import type { Api } from '../worker/worker';

export function Downloads({ api, onCancel }: { api: Remote<Api>; onCancel(): void }): VNode {
  const [writing, setWriting] = useState(false);
  const [problem, setProblem] = useState<string>();
  const save = async (format: 'csv' | 'xlsx'): Promise<void> => {
    if (writing) return;
    setWriting(true);
    setProblem(undefined);
    await api.file(format).then(
      (content) => download(`allocation.${format}`, content),
      (error: Error) => setProblem(error.message),
    );
    setWriting(false);
  };

  return (
    <>
      <div class="row downloads">
        <button type="button" class="primary" aria-disabled={writing} onClick={() => save('xlsx')}>
          <Icon name="download" /> Download xlsx
        </button>
        <button type="button" aria-disabled={writing} onClick={() => save('csv')}>
          <Icon name="download" /> Download CSV
        </button>
        {writing && (
          <div class="job">
            <progress aria-label="Writing the file" />
            <button type="button" class="small" onClick={onCancel}>
              Cancel
            </button>
          </div>
        )}
      </div>
      {problem && <Notice>{problem}</Notice>}
    </>
  );
}
