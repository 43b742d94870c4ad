export {
  createMarket,
  type Market,
  type MarketInput,
  type Matching,
  type MatchingInput,
} from '@stablemate/core';
export { type CountOptions, countStableMatchings, type StableCount } from './count';
export {
  type DiagramEdge,
  type DiagramNode,
  type DiagramOptions,
  type LatticeDiagram,
  latticeDiagram,
} from './diagram';
export { egalitarian, leastRegret, leastWeight, type Optimum } from './optima';
export { repair } from './repair';
export { type Move, type Rotation, rotations, type StablePartners, stablePartners } from './rotations';
export { stableMatchings } from './stable-matchings';
