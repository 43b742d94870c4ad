export { createMarket, type Market, type MarketInput, type Matching } from '@stablemate/core';
export { type Allocation, allocate, requireStable } from './allocate';
export type { Changes } from './changes';
export { type AlgorithmComparison, type ComparedRun, compareAlgorithms } from './compare';
export {
  type ExperimentOptions,
  type ExperimentProgress,
  type ExperimentRow,
  runExperiment,
} from './experiment';
export { experimentFigure } from './experiment-figure';
export { explanationText } from './explanation-text';
export { lemmaReport } from './lemma-report';
export { type LoadedMarket, type LoadMarketOptions, loadMarket, readingLines } from './load-market';
export type { Algorithm, AllocateOptions, Method } from './methods';
export { type SummaryLine, summarize } from './summary';
export { type NarrateOptions, narrate, type Scene } from './trace/narrate';
export { type Step, type TraceOptions, traceSteps } from './trace/steps';
export { changesTable, workbookSheets } from './workbook';
