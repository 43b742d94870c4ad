import type { BlockingSearch } from './blocking-search';
import type { Couples } from './couples';
import type { Tracer } from './tracer';

/** What the swaps and the finish work on. They yield steps only when there is a tracer. */
export interface Run {
  readonly couples: Couples;
  readonly search: BlockingSearch;
  readonly tracer: Tracer | undefined;
  swaps: number;
  passes: number;
  finishSteps: number;
}
