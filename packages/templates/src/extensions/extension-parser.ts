import { MarkupError } from '@xamlet/binding';

/** An argument of a markup extension: text, with quotes, escapes and a leading `{}` removed, or a nested extension. */
export type MarkupExtensionValue = string | MarkupExtensionNode;

/** The syntax of `{Name positional, Key=Value}`. */
export interface MarkupExtensionNode {
  /** The name as written, with any prefix or `Extension` suffix. */
  readonly name: string;
  /** The arguments that have no name, in order. */
  readonly positional: readonly MarkupExtensionValue[];
  /** A plain object, so look keys up with `Object.hasOwn` or `Object.entries`. */
  readonly named: Readonly<Record<string, MarkupExtensionValue>>;
}

const LENGTH_LIMIT = 64 * 1024;
const DEPTH_LIMIT = 32;

const SPACE = /\s*/y;
const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_.:-]*/uy;
/** No name starts with a digit, so `{0:C}` is text. */
const OPENING = /\{\s*[\p{L}_]/uy;

/**
 * Parses a markup extension, such as `{Binding Total, StringFormat='{0:C}'}`, without evaluating it.
 *
 * @throws {@link MarkupError} for bad syntax, and for an extension of 64 KiB or 32 levels.
 */
export function parseMarkupExtension(text: string): MarkupExtensionNode {
  if (typeof text !== 'string') throw new TypeError(`A markup extension must be a string, not ${typeof text}`);
  return new ExtensionReader(text, 0).whole(1);
}

/** Parses the extension that opens at `start` in a longer text. `end` is the position after its closing brace. */
export function readMarkupExtension(text: string, start: number): { node: MarkupExtensionNode; end: number } {
  const reader = new ExtensionReader(text, start);
  return { node: reader.extension(1), end: reader.at };
}

class ExtensionReader {
  at: number;
  readonly #text: string;
  readonly #limit: number;
  readonly #outer?: (reason: string, position: number) => never;

  /** `outer` reports errors for a reader of quoted text, whose positions mean nothing to the author. */
  constructor(text: string, start: number, outer?: (reason: string, position: number) => never) {
    this.at = start;
    this.#text = text;
    this.#limit = start + LENGTH_LIMIT;
    this.#outer = outer;
  }

  whole(depth: number): MarkupExtensionNode {
    const node = this.extension(depth);
    if (this.#peek()) this.#fail('Unexpected text after the closing "}"');
    return node;
  }

  extension(depth: number): MarkupExtensionNode {
    const start = this.at;
    if (this.#text[start] !== '{') this.#fail('A markup extension must start with "{"');
    if (depth >= DEPTH_LIMIT) this.#fail(`A markup extension must have fewer than ${DEPTH_LIMIT} levels`);
    this.at++;
    this.#peek();
    const name = this.#take(NAME) || this.#fail('Expected the name of a markup extension');
    if (/[^\s}]/.test(this.#text.charAt(this.at))) this.#fail(`Expected a space after "${name}"`);

    const positional = [];
    const named = new Map<string, MarkupExtensionValue>();
    for (let next = this.#peek(); next !== '}'; next = this.#peek()) {
      if (!next) this.#fail('Unclosed "{"', start);
      if (positional.length || named.size) {
        if (next !== ',') this.#fail('Expected "," or "}"');
        this.at++;
        this.#peek();
      }
      const argument = this.at;
      const key = this.#take(NAME);
      if (key && this.#peek() === '=') {
        if (named.has(key)) this.#fail(`"${key}" is given twice`, argument);
        this.at++;
        named.set(key, this.#value(depth));
      } else {
        this.at = argument;
        positional.push(this.#value(depth));
        if (named.size) this.#fail('A positional argument must come before the named ones', argument);
      }
    }
    this.at++;
    this.#checkLength();
    // fromEntries defines its keys, so `__proto__` is a key like any other.
    return { name, positional, named: Object.fromEntries(named) };
  }

  #value(depth: number): MarkupExtensionValue {
    const first = this.#peek();
    if (first === "'" || first === '"') return this.#quoted(first, depth);
    return this.#opensExtension() ? this.extension(depth + 1) : this.#unquoted();
  }

  #quoted(quote: string, depth: number): MarkupExtensionValue {
    const start = this.at++;
    const nested = this.#opensExtension();
    const positions: number[] = [];
    let value = '';
    for (this.#take(/\{\}/y); this.#text[this.at] !== quote;) {
      if (nested) positions.push(this.at);
      value += this.#character() || this.#fail('Unclosed quote', start);
    }
    const end = this.at++;
    if (!nested) return value;
    return new ExtensionReader(value, 0, (reason, at) => this.#fail(reason, positions[at] ?? end)).whole(depth + 1);
  }

  #unquoted(): string {
    const start = this.at;
    let value = '';
    let kept = 0;
    let braces = 0;
    this.#take(/\{\}/y);
    for (let char = this.#text[this.at]; char; char = this.#text[this.at]) {
      if (char === '{') braces++;
      else if (braces) braces -= char === '}' ? 1 : 0;
      else if (char === ',' || char === '}') break;
      else if (char === '=') this.#fail('Unexpected "=": add a comma before the name, or quote the value');
      else if (char === "'" || char === '"') this.#fail('A quote must start the value, or be escaped with "\\"');
      value += this.#character();
      if (char.trim()) kept = value.length;
    }
    if (this.at === start) this.#fail('Expected a value');
    return value.slice(0, kept);
  }

  /** Takes one character, which a backslash may escape. Empty at the end of the text. */
  #character(): string {
    this.#checkLength();
    if (this.#text[this.at] === '\\') this.at++;
    return this.#text.charAt(this.at++);
  }

  #opensExtension(): boolean {
    OPENING.lastIndex = this.at;
    return OPENING.test(this.#text);
  }

  /** Skips white space and returns the next character, without taking it. */
  #peek(): string | undefined {
    this.#take(SPACE);
    return this.#text[this.at];
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.#text)?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  #checkLength(): void {
    if (this.at >= this.#limit) this.#fail('A markup extension must be shorter than 64 KiB');
  }

  #fail(reason: string, position = this.at): never {
    this.#outer?.(reason, position);
    throw new MarkupError(reason, this.#text, Math.min(position, this.#text.length));
  }
}
