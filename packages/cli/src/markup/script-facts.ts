import type { Span } from './tags.js';

/** What can be told of a script from its text alone. */
export interface ScriptFacts {
  /** What it imports, at once or later. */
  readonly imports: readonly string[];
  /** The text of each `xaml` literal. */
  readonly literals: readonly Span[];
}

/** A comment, a string, or a template literal with the `xaml` before it, if it has that. A quote ends with its line. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|(\bxaml\s*)?`(?:[^`\\]|\\[^])*`/g;

export function readScript(text: string, start = 0, end = text.length): ScriptFacts {
  const imports: string[] = [];
  const literals: Span[] = [];
  for (const { 0: token, 1: tag, index } of text.slice(start, end).matchAll(TOKEN)) {
    const at = start + index;
    if (tag) literals.push({ start: at + tag.length + 1, end: at + token.length - 1 });
    else if (/^['"]/.test(token) && /\b(from|import)\s*\(?\s*$/.test(text.slice(Math.max(0, at - 40), at)))
      imports.push(token.slice(1, -1));
  }
  return { imports, literals };
}
