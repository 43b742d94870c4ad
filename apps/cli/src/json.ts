import { terminalSafe } from '@stablemate/io';

/** An object as JSON, with a line for each field and each item of a list. Lists may be lazy, and are never held whole. */
export function* jsonText(fields: Readonly<Record<string, unknown>>): Iterable<string> {
  let separator = '{';
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    yield `${separator}\n  "${name}": `;
    if (typeof value === 'object' && value !== null && Symbol.iterator in value) {
      yield* listText(value as Iterable<unknown>);
    } else yield valueText(value);
    separator = ',';
  }
  yield '\n}\n';
}

function* listText(items: Iterable<unknown>): Iterable<string> {
  let separator = '[';
  for (const item of items) {
    yield `${separator}\n    ${valueText(item)}`;
    separator = ',';
  }
  yield separator === '[' ? '[]' : '\n  ]';
}

/** JSON escapes the C0 controls alone; a terminal also obeys DEL, the C1 controls and direction marks. */
function valueText(value: unknown): string {
  return terminalSafe(JSON.stringify(value));
}
