/** What `reveal` and the page object's generator ask of an element that hides some of its content, or has not made it. */
export interface Revealer {
  /**
   * Brings about, one after another, the states in which a test id may exist. An element that it yields is shown before
   * it goes on. It is not resumed once the id is there, so what follows its last `yield` undoes its work.
   */
  search?(testId: string): Iterable<Element | undefined> | AsyncIterable<Element | undefined>;
  /** Whether its search can't tell from the id where to look, and so comes last. */
  readonly isBlind?: boolean;
  /** Opens or scrolls it so that a descendant can be seen. */
  show?(descendant: Element): unknown;
  /** Closes what it has open and might cover something else, unless the element that is `wanted` is in that. */
  close?(wanted: Element | undefined): unknown;
  /** Makes the content that it has only while it is open, unseen. Returns what takes that away. */
  preview?(): () => void;
}

/** A test driver can't import the page's copy of the library, so the key is a global one. */
const REVEALERS = /* @__PURE__ */ Symbol.for('xamlet.revealers');

/** Gives an element a revealer of some kind, or takes it away. */
export function setRevealer(element: Element, kind: string, revealer: Revealer | undefined): void {
  ((element as { [REVEALERS]?: Record<string, Revealer | undefined> })[REVEALERS] ??= {})[kind] = revealer;
}
