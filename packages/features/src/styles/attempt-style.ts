import { attempt } from '@xamlet/reactive';

/** Reports what `action` throws, but not again for each element that the same declaration fails on. */
export const attemptStyle = <T>(declaration: object, what: string, target: object, action: () => T): T | undefined =>
  attempt(declaration, what, target, action, 'invalid-style');
