import { isStablemateError, StablemateError } from '@stablemate/core';
import { terminalSafe } from './text/escape';
import type { ReadMarketOptions } from './types';
import { columnLetters, count } from './wording';

export interface Place {
  readonly file: string;
  readonly sheet?: string;
  /** From 1, as a spreadsheet counts; in a text that is no table, the line. */
  readonly row?: number;
  /** From 1, so that column A is 1. */
  readonly column?: number;
}

/** One fault, and where it is. The message says what was found and what to do, without the place. */
export interface Problem extends Place {
  readonly message: string;
}

type Settling = 'cells' | 'columns' | 'name' | 'sheet' | 'glasgow';

/** A question that the files leave open. Reading again with `{ [option]: value }` settles it. */
export interface Ambiguity {
  readonly option: Settling;
  readonly values: readonly NonNullable<ReadMarketOptions[Settling]>[];
}

/** A refusal of input files. */
export interface InputError extends StablemateError {
  /** The first 20 problems. */
  readonly problems: readonly Problem[];
  /** How many there are in all. */
  readonly problemCount: number;
  readonly ambiguity?: Ambiguity;
}

/** Recognises a refusal that carries `problems`. Constant time. */
export function isInputError(error: unknown): error is InputError {
  return isStablemateError(error) && 'problems' in error;
}

export function inputError(code: string, problems: readonly Problem[], problemCount: number): InputError {
  const lines = problems.map((problem) => terminalSafe(`${describePlace(problem)}: ${problem.message}`));
  const more = problemCount - problems.length;
  if (more > 0) lines.push(`… and ${count(more, 'more problem')}.`);
  return Object.assign(new StablemateError(code, lines.join('\n')), { problems, problemCount });
}

export function refusal(code: string, place: Place, message: string): InputError {
  return inputError(code, [problemAt(place, message)], 1);
}

export function question(place: Place, message: string, ambiguity: Ambiguity): InputError {
  const error = refusal('ambiguous-input', place, `${message} Say which with one of:`);
  for (const value of ambiguity.values.slice(0, 20)) {
    error.message += `\n  --${ambiguity.option} ${terminalSafe(shellWord(String(value)))}`;
  }
  return Object.assign(error, { ambiguity });
}

export function problemAt({ file, sheet, row, column }: Place, message: string): Problem {
  return { file, sheet, row, column, message };
}

export function describePlace({ file, sheet, row, column }: Place): string {
  const parts = [file, sheet && `sheet "${sheet}"`, row && `row ${row}`];
  return [...parts, column && `column ${columnLetters(column)}`].filter(Boolean).join(', ');
}

function shellWord(text: string): string {
  if (/^[\w,.-]+$/.test(text)) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}
