import {
  allStableMatchings,
  allValidMatchings,
  anyPairs,
  namedPairs,
  smallMarkets,
} from '@stablemate/testing';
import fc from 'fast-check';

export const numbered = (pairs) => pairs.map((pair) => pair.map(Number));

/** Stable, merely valid, or any pairs at all. */
export const matchingsOf = (input) =>
  fc.oneof(
    fc.constantFrom(...allStableMatchings(input)).map(namedPairs),
    fc.constantFrom(...allValidMatchings(input).slice(-500)).map(namedPairs),
    anyPairs(input),
  );

export const marketsWithMatching = (kind = {}) =>
  smallMarkets(kind).chain((input) => fc.tuple(fc.constant(input), matchingsOf(input)));
