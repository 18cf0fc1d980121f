// Code can freeze the tab in ways that the loop guard does not see. So a run is noted until it finishes, and code
// whose last run never did is not started again unasked.
import type { Files } from './link.js';
import { readStored, store } from './storage.js';

const KEY = 'xamlet-playground-unfinished';

export const noteStart = (files: Files): void => store(KEY, JSON.stringify(files));

export const noteFinish = (): void => store(KEY, '');

export const didNotFinish = (files: Files): boolean => readStored(KEY) === JSON.stringify(files);
