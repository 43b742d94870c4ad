import { isInputError } from '../errors';
import { fold, Names } from '../names';
import { Report } from '../report';
import type { InputFile } from '../types';
import { writtenPairs } from './written-pairs';

/** The folded names in a matching whose market is not known yet. Its faults are left to `readPairs`. */
export async function namesInMatching(file: InputFile): Promise<Set<string>> {
  try {
    const { pairs } = await writtenPairs(file, { left: new Names([]), right: new Names([]) }, new Report());
    return new Set(pairs.flatMap(({ left = '', right = '' }) => [fold(left), fold(right)]).filter(Boolean));
  } catch (error) {
    if (isInputError(error)) return new Set();
    throw error;
  }
}
