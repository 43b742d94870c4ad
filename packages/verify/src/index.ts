export { blockingPairs } from './blocking-pairs';
export { type Comparison, compareMatchings, type SideComparison } from './compare-matchings';
export { type RankStatistics, rankStatistics, type SideStatistics } from './rank-statistics';
export { type Verdict, type Violation, verify } from './verify';
