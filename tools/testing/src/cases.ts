import { readFileSync } from 'node:fs';
import { type Market, marketFromBimatrix } from '@stablemate/core';

/** The girls of b1, b2 and so on, numbered from 1. */
export type Marriage = number[];

interface SwapRun {
  start: Marriage;
  swaps: string[];
  outcome: 'stable' | 'cycle';
  result?: Marriage;
}

export interface KnownCase {
  name: string;
  bimatrix: string[];
  market: Market;
  majumdarGunarto: { left: SwapRun; right: SwapRun; given?: SwapRun };
  galeShapley: Record<'left' | 'right', { rejections: number; result: Marriage }>;
  stableCount: number;
  stable?: Marriage[];
  egalitarianCost: number;
  leastRegret: number;
}

const stored: Omit<KnownCase, 'market'>[] = JSON.parse(
  readFileSync(new URL('fixtures/cases.json', import.meta.url), 'utf8'),
);

/** The paper's examples, counterexamples to it and classic instances, with their right answers. */
export const knownCases: KnownCase[] = stored.map((known) => ({
  ...known,
  market: marketFromBimatrix(
    known.bimatrix.map((row) =>
      row.split(' ').map((cell) => cell.split(',').map(Number) as [number, number]),
    ),
  ),
}));

export function knownCase(name: string): KnownCase {
  const known = knownCases.find((candidate) => candidate.name === name);
  if (!known) throw new Error(`There is no known case ${name}`);
  return known;
}

export function pairsOfMarriage(marriage: Marriage): [string, string][] {
  return marriage.map((girl, boy) => [`b${boy + 1}`, `g${girl}`]);
}

export function marriageOf(matching: { pairs: readonly { left: string; right: string }[] }): Marriage {
  const marriage: Marriage = [];
  for (const { left, right } of matching.pairs) marriage[Number(left.slice(1)) - 1] = Number(right.slice(1));
  return marriage;
}
