import { CultureWatch } from './culture-watch.js';
import { Extras } from './extras.js';
import { PATH_CLASSES, PathExpression } from './path-expression.js';
import { SHARING_CLASSES } from './shared-reads.js';

/** The classes of the objects that a row's one-way bindings are made of. */
export const EXPRESSION_CLASSES: readonly (new (...args: never[]) => object)[] = [
  PathExpression,
  Extras,
  CultureWatch,
  ...PATH_CLASSES,
  ...SHARING_CLASSES,
];
