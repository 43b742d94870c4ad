import { type LoadedMarket, loadMarket } from '@stablemate/allocate';
import { type InputFile, MAX_FILE_BYTES, type ReadMarketOptions } from '@stablemate/io';
import { fileFor, type Input, type Role } from '../allocate/input';

export async function load(input: Input, onProgress: ReadMarketOptions['onProgress']): Promise<LoadedMarket> {
  const open = async (role: Role): Promise<InputFile | undefined> => {
    const file = fileFor(input, role);
    return file && opened(file);
  };
  const tables = [await open('applicants'), await open('hosts')].filter((table) => table !== undefined);
  return loadMarket(tables, {
    ...input.options,
    capacities: (await open('capacities')) ?? input.options.capacities,
    leftCapacities: await open('leftCapacities'),
    pin: await open('pin'),
    forbid: await open('forbid'),
    from: await open('earlier'),
    onProgress,
  });
}

export async function opened(file: File): Promise<InputFile> {
  if (file.size > MAX_FILE_BYTES) {
    throw new Error(
      `${file.name}: This is past the limit of ${MAX_FILE_BYTES / 2 ** 20} MB. Check that it is the right file.`,
    );
  }
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new Error(`${file.name}: This cannot be opened. If it was changed or moved, add it again.`);
  }
}
