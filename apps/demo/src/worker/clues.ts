import { type Agents, createMarket, type Market } from '@stablemate/core';
import { type InputFile, isInputError, readMarket, readPairs } from '@stablemate/io';
import { opened } from './load';

/** What a file shows of its role when it is read alone. A faulty one shows nothing, and is refused later. */
export interface Clues {
  readonly role?: 'earlier' | 'capacities';
  readonly hasPlaces?: boolean;
  /** Whose preferences it holds. */
  readonly names?: readonly string[];
}

export async function cluesIn(file: File): Promise<Clues> {
  try {
    const input = await opened(file);
    if (await isSavedResult(input)) return { role: 'earlier' };
    const { left, right } = await marketIn(input);
    // Without headings, each row's places pass for its one choice.
    if (isNumbered(right) && !isNumbered(left) && left.choices.length <= left.size)
      return { role: 'capacities' };
    return { names: left.names, hasPlaces: hasPlaces(left) && !hasPlaces(right) };
  } catch (error) {
    return isInputError(error) && error.code === 'no-preferences' ? { role: 'capacities' } : {};
  }
}

const isNumbered = ({ names }: Agents): boolean => names.every((name) => /^\d+$/.test(name));
const hasPlaces = ({ capacities }: Agents): boolean => capacities.some((places) => places > 1);

function isSavedResult(file: InputFile): Promise<boolean> {
  return readPairs(file, createMarket({ left: [], right: [] }), { unknown: 'keep' }).then(
    ({ reading }) => /"left" and "right"$|in JSON$/.test(reading.description),
    () => false,
  );
}

/** Any answer to an open question will do for a first look. */
function marketIn(file: InputFile): Promise<Market> {
  return readMarket([file])
    .catch((error) => {
      if (!isInputError(error) || !error.ambiguity) throw error;
      return readMarket([file], { [error.ambiguity.option]: error.ambiguity.values[0] });
    })
    .then(({ market }) => market);
}
