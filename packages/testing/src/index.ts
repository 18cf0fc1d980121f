export * from './audit.js';
export * from './diagnostic-watch.js';
export * from './finders.js';
export { generatedName } from './name-pattern.js';
export * from './name-tree.js';
export * from './page-tools.js';
export type { WaitOptions } from './waiting.js';
export * from './when-settled.js';
