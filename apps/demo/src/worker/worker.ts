import { expose } from 'comlink';
import { allocateFiles, explanation, file, page } from './allocation';
import { experiment } from './experiment';

const api = { allocateFiles, page, explanation, file, experiment };

export type Api = typeof api;

expose(api);
