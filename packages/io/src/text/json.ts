import { refusal } from '../errors';
import { MAX_ENTRIES, occurrences, tooLarge } from '../limits';
import { quote } from '../wording';
import type { Text } from './decode';

const MAX_DEPTH = 50;
const KEY_MARK = '#';

/** As `JSON.parse`, but a repeated key is refused, and `fieldsOf` gives an object's fields in file order. */
export function parseJson(text: Text): unknown {
  const { file, content } = text;
  if (content.length > MAX_ENTRIES && occurrences(content, ',') > MAX_ENTRIES) {
    throw tooLarge({ file }, MAX_ENTRIES, 'list entries');
  }
  try {
    return JSON.parse(withMarkedKeys(text));
  } catch (error) {
    throw error instanceof SyntaxError ? syntaxError(text) : error;
  }
}

/** `undefined` for anything but an object. */
export function fieldsOf(value: unknown): Map<string, unknown> | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  return new Map(Object.entries(value).map(([key, field]) => [key.slice(KEY_MARK.length), field]));
}

/** An id may be written as a number, if the number is exact. */
export function nameOf(value: unknown): string | undefined {
  return typeof value === 'string' || Number.isSafeInteger(value) ? String(value) : undefined;
}

/** JavaScript moves keys such as "7" to the front of an object, but not "#7". */
function withMarkedKeys(text: Text): string {
  const { content } = text;
  const pieces: string[] = [];
  const open: (Set<string> | undefined)[] = [];
  let [copied, start, end] = [0, 0, 0];
  for (let at = 0; at < content.length; at++) {
    const character = content[at];
    if (character === '"') {
      start = at;
      end = at = closingQuote(content, at);
    } else if (character === '{' || character === '[') {
      if (open.push(character === '{' ? new Set() : undefined) > MAX_DEPTH) {
        throw faultAt(text, at, 'The brackets nest too deeply for a market or a matching. Check the file.');
      }
    } else if (character === '}' || character === ']') open.pop();
    else if (character === ':') {
      if (start < copied) throw new SyntaxError();
      const key: string = JSON.parse(content.slice(start, end + 1));
      if (open.at(-1)?.has(key)) throw faultAt(text, at, `The key ${quote(key)} stands twice. Keep one.`);
      open.at(-1)?.add(key);
      pieces.push(content.slice(copied, start + 1));
      copied = start + 1;
    }
  }
  return [...pieces, content.slice(copied)].join(KEY_MARK);
}

function closingQuote(content: string, opening: number): number {
  let at = opening + 1;
  while (at < content.length && content[at] !== '"') at += content[at] === '\\' ? 2 : 1;
  return at;
}

/** Parses the text as it was given, so that the message quotes that. */
function syntaxError(text: Text): Error {
  let cause = '';
  try {
    JSON.parse(text.content);
  } catch (error) {
    cause = (error as Error).message;
  }
  const position = /position (\d+)/.exec(cause)?.[1];
  const message = `This is not valid JSON (${cause}). Mend it there; JSON has no comments or trailing commas.`;
  return position
    ? faultAt(text, Number(position), message)
    : refusal('invalid-json', { file: text.file }, message);
}

function faultAt({ file, content }: Text, position: number, message: string): Error {
  return refusal('invalid-json', { file, row: occurrences(content.slice(0, position), '\n') + 1 }, message);
}
