import { expose } from 'comlink';
import { allocateFiles, explanation, file, page } from './allocation';
import { cluesIn } from './clues';
import { experiment } from './experiment';

const api = { cluesIn, allocateFiles, page, explanation, file, experiment };

export type Api = typeof api;

expose(api);
