const ERROR_NAME = 'StablemateError';

/**
 * Bad input or a bad option. The message gives the place, what was found and what to do; `code` never
 * changes between releases, so programs should test that.
 */
export class StablemateError extends Error {
  override readonly name: string = ERROR_NAME;
  /** A stable identifier, such as `unknown-name`. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** Recognises an error of any Stablemate package at any version, which `instanceof` cannot. Constant time. */
export function isStablemateError(error: unknown): error is StablemateError {
  return error instanceof Error && error.name === ERROR_NAME;
}

/** A value as a message shows it: strings quoted, with their control characters escaped. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
