export { MarkupError } from './markup-error.js';
export { parsePath, type IndexArgument, type PathStep } from './path-parser.js';
export type { PathOf } from './typed-path.js';
