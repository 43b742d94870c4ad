import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

/** Something to time. It returns a check of its result, which runs off the clock. */
export type Job = () => () => boolean;

const SAMPLER = `
  const { workerData: peak } = require('node:worker_threads');
  setInterval(() => { peak[0] = Math.max(peak[0], process.memoryUsage.rss()); }, 2);`;

/** The best time of each job in milliseconds. The jobs take turns, so that a slow spell hits them all alike. */
export function bestTimes(jobs: Readonly<Record<string, Job>>, runs: number): Record<string, number> {
  const best: Record<string, number> = {};
  for (let run = 0; run < runs; run++) {
    for (const [name, job] of Object.entries(jobs)) {
      globalThis.gc?.();
      const start = performance.now();
      const check = job();
      best[name] = Math.min(best[name] ?? Infinity, performance.now() - start);
      if (run === 0 && !check()) throw new Error(`${name} gave a wrong result`);
    }
  }
  return best;
}

/** How many megabytes a job adds, at its peak, to what the process holds. A second thread watches. */
export async function peakMegabytes(job: Job): Promise<number> {
  const peak = new Float64Array(new SharedArrayBuffer(8));
  const sampler = new Worker(SAMPLER, { eval: true, workerData: peak });
  await once(sampler, 'online');
  globalThis.gc?.();
  await new Promise((done) => setTimeout(done, 200));
  const before = process.memoryUsage.rss();
  peak[0] = before;
  job();
  const megabytes = (Math.max(peak[0], process.memoryUsage.rss()) - before) / 2 ** 20;
  await sampler.terminate();
  return megabytes;
}
