import { proxy, type Remote, wrap } from 'comlink';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Api } from './worker';
import InlineWorker from './worker?worker&inline';

export type Work<Progress, Result> = (
  api: Remote<Api>,
  report: (progress: Progress) => void,
) => Promise<Result>;

interface State<Progress, Result> {
  readonly status: 'running' | 'done' | 'cancelled' | 'failed';
  readonly progress?: Progress;
  readonly result?: Result;
  readonly error?: string;
  /** The worker that gave the result, for further questions about it. */
  readonly api?: Remote<Api>;
}

export interface Job<Progress = unknown, Result = unknown> extends State<Progress, Result> {
  cancel(): void;
  restart(): void;
}

/**
 * Does `work` in a worker of its own, anew whenever `work` changes. A solver cannot be interrupted, so to cancel
 * is to end the worker.
 */
export function useJob<Progress, Result>(work: Work<Progress, Result>): Job<Progress, Result> {
  const [attempt, setAttempt] = useState(0);
  const run = useMemo(() => new AbortController(), [work, attempt]);
  const [latest, setLatest] = useState<State<Progress, Result> & { run?: AbortController }>({
    status: 'running',
  });
  const state: State<Progress, Result> = latest.run === run ? latest : { status: 'running' };

  useLayoutEffect(() => {
    const worker = new InlineWorker();
    const api = wrap<Api>(worker);
    const update = (change: Partial<State<Progress, Result>>): void => {
      if (run.signal.aborted) return;
      setLatest((old) => ({ ...(old.run === run ? old : { status: 'running', run }), ...change }));
    };
    worker.onerror = ({ message }) =>
      update({ status: 'failed', error: message ?? 'The worker did not start.' });
    run.signal.onabort = () => worker.terminate();
    work(
      api,
      proxy((progress: Progress) => update({ progress })),
    ).then(
      (result) => update({ status: 'done', result, api }),
      (error: Error) => update({ status: 'failed', error: error.message }),
    );
    return () => run.abort();
  }, [run]);

  return {
    ...state,
    cancel: () => {
      run.abort();
      setLatest({ progress: state.progress, status: 'cancelled', run });
    },
    restart: () => setAttempt(attempt + 1),
  };
}
