import { escapeName } from '@xamlet/names';
import type { Kind } from '../types/data-type.js';

/** One step of a test id. */
export interface IdStep {
  /** As `xamlet ids` prints it, with each path in braces: `Order{Id}`. */
  readonly pattern: string;
  /** For a step that data makes: its format, and what kind of value each key is. */
  readonly format?: string;
  readonly kinds?: readonly (Kind | undefined)[];
  /** Whether it only qualifies others, as `<list>_<key>` does. */
  readonly isQualifier?: boolean;
}

/** A key of a name, and where it comes from. */
export interface IdKey {
  readonly path: string;
  readonly kind: Kind | undefined;
}

export const INDEX: IdKey = { path: 'index', kind: 'number' };

export const literalStep = (name: string): IdStep => ({ pattern: name });

/** The step that a format makes of some keys. */
export function formatStep(text: string, keys: readonly IdKey[]): IdStep {
  const format = text.replace(/^\{\}/, '');
  const pattern = format.replace(/\{\s*(\d+)([^}]*)\}|[^{}]+/g, (found, index: string | undefined, rest: string) =>
    index === undefined ? escapeName(`K${found}`).slice(1) : `{${keys[+index]?.path ?? index}${rest}}`,
  );
  return { pattern, format, kinds: keys.map(({ kind }) => kind) };
}

/** The qualifier of an item that has no name of its own. */
export const qualifierStep = (list: string, { path, kind }: IdKey): IdStep => ({
  pattern: `${list}_{${path}}`,
  format: `${list}_{0}`,
  kinds: [kind],
  isQualifier: true,
});
