import { MarkupError } from './markup-error.js';

/** One argument of an indexer: `[(sys:Int32)1]` has the type `Int32` and the value `1`. */
export interface IndexArgument {
  /** The type that was written in parentheses before the value, or null. */
  readonly type: string | null;
  /** The argument as it was written, without its escapes. */
  readonly value: string;
}

/** One step of a property path: `Name`, `(Owner.Name)`, `(0)`, `[a, b]` or `/`. XML prefixes are removed. */
export type PathStep =
  | { readonly kind: 'property'; readonly name: string }
  | { readonly kind: 'attached'; readonly owner: string | null; readonly name: string }
  | { readonly kind: 'parameter'; readonly index: number }
  | { readonly kind: 'index'; readonly args: readonly IndexArgument[] }
  | { readonly kind: 'current' };

/** The names that lead to a prototype. */
export const UNSAFE_NAME = /^(__proto__|constructor|prototype)$/;

const MAX_STEPS = 256;
const MAX_CACHED = 1000;
const cache = /* @__PURE__ */ new Map<string, readonly PathStep[]>();

/**
 * Parses a property path such as `Orders[0].(Validation.Errors)/Message` into frozen steps. An empty path and `.`
 * have none.
 *
 * @throws {@link MarkupError} for bad syntax, more than 256 steps, or a step that would reach a prototype.
 */
export function parsePath(text: string): readonly PathStep[] {
  let steps = cache.get(text);
  if (!steps) {
    if (typeof text !== 'string') throw new TypeError(`A path must be a string, not ${typeof text}`);
    steps = readSteps(text);
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(text, steps);
  }
  return steps;
}

function readSteps(text: string): readonly PathStep[] {
  const steps: PathStep[] = [];
  let at = 0;

  const fail = (reason: string, position = at): never => {
    throw new MarkupError(reason, text, position);
  };

  /** Moves past what a sticky pattern matches here. */
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  };

  const safe = (name: string, position: number): string =>
    UNSAFE_NAME.test(name) ? fail(`A path may not use "${name}"`, position) : name;

  const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1).trim();

  const readProperty = (): PathStep => {
    const start = at;
    const name = take(/[^./[\]()]+/y).trim() || fail(at < text.length ? `Unexpected "${text[at]}"` : 'Expected a name');
    return { kind: 'property', name: safe(name, start) };
  };

  const readParenthesized = (): PathStep => {
    const start = at;
    const inner = (take(/\([^()]*\)/y) || fail('Unbalanced "("')).slice(1, -1).trim();
    if (/^\d+$/.test(inner)) return { kind: 'parameter', index: +inner };
    const qualified = withoutPrefix(inner);
    const dot = qualified.lastIndexOf('.');
    const owner = dot < 0 ? null : qualified.slice(0, dot).trim();
    const name = qualified.slice(dot + 1).trim();
    if (!name || owner === '' || /[/[\]]/.test(inner)) fail('Expected (Owner.Name)', start);
    return { kind: 'attached', owner: owner && safe(owner, start), name: safe(name, start) };
  };

  const readArgument = (bracket: number): IndexArgument => {
    take(/\s*/y);
    const start = at;
    // Parentheses with no value after them are the value.
    const type =
      withoutPrefix(
        take(/\([^()[\],^]+\)\s*(?=[^\s,\]])/y)
          .trim()
          .slice(1, -1),
      ) || null;
    let value = '';
    let kept = 0;
    for (let depth = 0; depth || (text[at] !== ',' && text[at] !== ']'); at++) {
      const char = text[at];
      if (char === '^') at++;
      else if (char === '[') depth++;
      else if (char === ']') depth--;
      value += text[at] ?? fail('Unclosed "["', bracket);
      if (char.trim()) kept = value.length;
    }
    return Object.freeze({ type, value: safe(value.slice(0, kept), start) || fail('An indexer argument is empty') });
  };

  const readIndexer = (): PathStep => {
    const bracket = at++;
    const args = [];
    do args.push(readArgument(bracket));
    while (text[at++] === ',');
    return { kind: 'index', args: Object.freeze(args) };
  };

  // A leading dot is the source itself.
  take(/\s*\.?\s*/y);
  for (let nameMayFollow = true; at < text.length; take(/\s*/y)) {
    if (steps.length === MAX_STEPS) fail(`A path may have at most ${MAX_STEPS} steps`);
    const dotted = steps.length > 0 && take(/\.\s*/y);
    const char = text[at];
    let step: PathStep;
    if (char === '/' && !dotted) {
      step = { kind: 'current' };
      at++;
    } else if (char === '[') step = readIndexer();
    else if (dotted || nameMayFollow) step = char === '(' ? readParenthesized() : readProperty();
    else step = fail(`Unexpected "${char}"`);
    nameMayFollow = step.kind === 'current';
    steps.push(Object.freeze(step));
  }
  return Object.freeze(steps);
}
