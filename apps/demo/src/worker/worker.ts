import { expose } from 'comlink';
import { experiment } from './experiment';

const api = { experiment };

export type Api = typeof api;

expose(api);
