import type { VNode } from 'preact';
import { useCallback, useLayoutEffect } from 'preact/hooks';
import { JobStatus } from '../worker/job-status';
import { useJob, type Work } from '../worker/use-job';
import { type Arrival, deservesLook } from './guess';

interface FirstLookProps {
  readonly files: readonly File[];
  /** Called with nothing after a cancel. */
  onDone(arrivals: readonly Arrival[]): void;
}

export function FirstLook({ files, onDone }: FirstLookProps): VNode {
  const work: Work<never, Arrival[]> = (api) =>
    Promise.all(
      files.map(async (file) => ({ file, clues: deservesLook(file) ? await api.cluesIn(file) : {} })),
    );
  const job = useJob(useCallback(work, [files]));
  useLayoutEffect(() => {
    if (job.result) onDone(job.result);
  }, [job.result]);

  return (
    <div class="card">
      <JobStatus job={{ ...job, cancel: () => onDone([]) }} text="Looking at the files…" />
    </div>
  );
}
