import { isElement, shadowOf } from '@xamlet/dom';
import { findName, itemClaim, ownClaim, testIdOn, tryFindName } from '@xamlet/names';
import { describe } from '@xamlet/reactive';
import { elementsBelow } from './elements-below.js';
import { native } from './native.js';
import { hintAtMiss, shortList } from './near-misses.js';
import { retry, type WaitOptions } from './waiting.js';

/** Searches the document, or an element and what is in it, through shadow roots. `Missing` is what a miss gives. */
export interface Finder<Missing = never> {
  <T extends Element = HTMLElement>(text: string): T | Missing;
  <T extends Element = HTMLElement>(root: ParentNode, text: string): T | Missing;
}

/** A {@link Finder} that gives every match. */
export interface AllFinder {
  <T extends Element = HTMLElement>(text: string): T[];
  <T extends Element = HTMLElement>(root: ParentNode, text: string): T[];
}

/** A {@link Finder} that waits for a match. */
export interface AsyncFinder {
  <T extends Element = HTMLElement>(text: string, options?: WaitOptions): Promise<T>;
  <T extends Element = HTMLElement>(root: ParentNode, text: string, options?: WaitOptions): Promise<T>;
}

interface Criterion {
  readonly label: string;
  textsOf(element: Element): (string | null | undefined)[];
  /** The element that is meant when there is not exactly one match, if one is. */
  choose?(root: ParentNode, text: string, matches: Element[]): Element | undefined;
}

const BY_TEST_ID: Criterion = { label: 'test id', textsOf: (element) => [testIdOn(native(element))] };

const BY_NAME: Criterion = {
  label: 'name',
  textsOf: (element) => [ownClaim(element)?.assigned, itemClaim(element)?.assigned],
  choose(root, name, matches) {
    // A name that was registered by hand is known to its scope alone. Of several, the root's own scope has the say.
    const found = matches.length ? findName(shadowOf(native(root)) ?? root, name) : tryFindName(root, name);
    return found && isElement(native(found)) && (!matches.length || matches.includes(found)) ? found : undefined;
  },
};

class Search {
  readonly #options: WaitOptions | undefined;
  readonly #by: Criterion;
  readonly #root: ParentNode;
  readonly #text: string;

  constructor(by: Criterion, args: unknown[]) {
    const [root, text, options] = typeof args[0] === 'string' ? [document, ...args] : args;
    if (typeof text !== 'string' || !text) {
      throw new TypeError(`${describe(text)} is no ${by.label}. Pass the ${by.label} alone, or after the root.`);
    }
    if (options instanceof Node) throw new TypeError(`The root goes first, before the ${by.label}.`);
    this.#by = by;
    this.#root = root as ParentNode;
    this.#text = text;
    this.#options = options as WaitOptions | undefined;
  }

  get #where(): string {
    return this.#root === document ? '' : ` in ${describe(native(this.#root))}`;
  }

  all(): Element[] {
    const matches = this.#matches();
    const chosen = !matches.length && this.#by.choose?.(this.#root, this.#text, matches);
    return chosen ? [chosen] : matches;
  }

  #matches(): Element[] {
    return elementsBelow(this.#root).filter((element) => this.#by.textsOf(element).includes(this.#text));
  }

  query(): Element | null {
    const matches = this.all();
    if (matches.length < 2) return matches[0] ?? null;
    const chosen = this.#by.choose?.(this.#root, this.#text, matches);
    if (chosen) return chosen;
    const found = shortList(
      matches.map((element) => `${describe(native(element))} ${testIdOn(native(element)) ?? ''}`.trim()),
    );
    const cure = this.#by === BY_NAME ? 'Use a test id' : 'Ask auditNames which host to name';
    throw new Error(
      `${matches.length} elements${this.#where} have the ${this.#by.label} "${this.#text}": ${found}. ${cure}, or search within an element.`,
    );
  }

  get(): Element {
    const found = this.query();
    if (found) return found;
    throw new Error(`No element${this.#where} has the ${this.#by.label} "${this.#text}". ${this.#hint()}`);
  }

  #hint(): string {
    const { label, textsOf } = this.#by;
    const known = [...new Set(elementsBelow(this.#root).flatMap(textsOf))].filter((other): other is string => !!other);
    return hintAtMiss(this.#text, known, label);
  }

  async wait(): Promise<Element> {
    await retry(() => this.all().length > 0, this.#options);
    return this.get();
  }
}

/** The one element with this name. Throws, with the near matches, if there is none; and if there are several. */
export const getByName = ((...args: unknown[]) => new Search(BY_NAME, args).get()) as Finder;
/** As {@link getByName}, but a miss gives null. */
export const queryByName = ((...args: unknown[]) => new Search(BY_NAME, args).query()) as Finder<null>;
/** Every element with this name, such as one for each item of a list. */
export const queryAllByName = ((...args: unknown[]) => new Search(BY_NAME, args).all()) as AllFinder;
/** As {@link getByName}, once the name is there. */
export const waitForName = (async (...args: unknown[]) => new Search(BY_NAME, args).wait()) as AsyncFinder;

/** The one element with this test id. Throws, with the near matches, if there is none; and if there are several. */
export const getByTestId = ((...args: unknown[]) => new Search(BY_TEST_ID, args).get()) as Finder;
/** As {@link getByTestId}, but a miss gives null. */
export const queryByTestId = ((...args: unknown[]) => new Search(BY_TEST_ID, args).query()) as Finder<null>;
/** As {@link getByTestId}, once the id is there. */
export const waitForTestId = (async (...args: unknown[]) => new Search(BY_TEST_ID, args).wait()) as AsyncFinder;
