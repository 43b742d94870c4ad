export { createMarket, type Market, type MarketInput, type Matching } from '@stablemate/core';
export {
  type DroppedPair,
  type MajumdarGunartoOptions,
  type MajumdarGunartoResult,
  type MajumdarGunartoStats,
  majumdarGunarto,
  traceMajumdarGunarto,
} from './majumdar-gunarto';
export type { MajumdarGunartoStep } from './steps';
