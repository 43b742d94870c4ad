export { createMarket, type Market, type MarketInput, type Matching } from '@stablemate/core';
export {
  type MostPlacedOptions,
  type MostPlacedResult,
  type MostPlacedStats,
  mostPlaced,
} from './most-placed';
