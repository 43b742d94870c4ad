import { readFileSync } from 'node:fs';
import { isInputError, readMarket, writeMarket } from '../src';

export const file = (content, name = 'file.csv') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

export const example = (name) =>
  file(readFileSync(new URL(`../../../examples/forms/${name}`, import.meta.url)), name);

export const read = (contents, options = {}) =>
  readMarket(
    contents.map((content, index) =>
      content.bytes ? content : file(content, ['left.csv', 'right.csv'][index]),
    ),
    options,
  );

/** A side as "Ana: X (Y Z); Ben*2: X", where 2 is a capacity. */
export function summary(market, side = 'left') {
  const json = JSON.parse(writeMarket(market, 'json'));
  const item = (choice) => (Array.isArray(choice) ? `(${choice.join(' ')})` : choice);
  const { names, capacities } = market[side];
  const places = (agent) => (capacities[agent] === 1 ? '' : `*${capacities[agent]}`);
  return names
    .map((name, agent) => [`${name}${places(agent)}:`, ...json[side][name].map(item)].join(' '))
    .join('; ');
}

export async function refusalOf(promise) {
  const outcome = await promise.catch((error) => error);
  if (isInputError(outcome)) return outcome;
  throw outcome instanceof Error
    ? outcome
    : new Error(`Not refused: ${JSON.stringify(outcome.readings ?? outcome)}`);
}
