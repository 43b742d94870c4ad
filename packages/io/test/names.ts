import { createMarket } from '@stablemate/core';
import fc from 'fast-check';

const AWKWARD = [
  '',
  ' ',
  ' a',
  'a',
  'A',
  'a  b',
  '7',
  '007',
  '7.0',
  '__proto__',
  '=1+1',
  "'=1",
  "'",
  '-',
  'N/A',
  'left',
  'a,"b"',
  'a;b',
  'a, "b"',
  'a\r\nb',
  '\t',
  '\x1b[2J',
  '\\u001b',
  '_x0041_',
  '\ud800',
  '\ufeff',
  '山田',
  'e\u0301',
  '\u0301',
  'é',
  '<&>',
  `${'x'.repeat(70)}  y`,
];

const name = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 4 }), fc.string());

/** The markets of `inputs`, with any names at all. */
export const withAnyNames = (inputs) =>
  inputs.chain((input) => {
    const names = (side) =>
      fc.uniqueArray(name, { minLength: input[side].length, maxLength: input[side].length });
    return fc
      .record({ left: names('left'), right: names('right') })
      .map((drawn) => createMarket({ ...input, names: drawn }));
  });
