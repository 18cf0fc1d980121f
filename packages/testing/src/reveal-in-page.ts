import type { Revealer } from '@xamlet/features';
import type { NameProbe } from '@xamlet/names';
import type { Native } from './native.js';

/** What became of a search: the element that is now in view, or else the test ids that were seen on the way. */
export interface Revealed {
  readonly element?: Element;
  readonly seen: string[];
  /** Whether it is there, but nothing that a user could do shows it. */
  readonly isHidden: boolean;
}

/** Playwright sends this function to the page as text, so it may use nothing but its parameters and the platform. */
export async function revealInPage(
  probe: NameProbe,
  native: Native,
  testId: string,
  timeout: number,
  pause: (milliseconds: number) => Promise<unknown>,
): Promise<Revealed> {
  const seen = new Set<string>();
  const revealersOf = (element: Element): Revealer[] =>
    Object.values((Reflect.get(element, Symbol.for('xamlet.revealers')) ?? {}) as Record<string, Revealer>).filter(
      Boolean,
    );
  const elementsIn = (root: Node): Element[] =>
    (probe.subtreeOf(root) as Element[]).filter((node) => native(node).nodeType === 1 && native(node).isConnected);
  const find = (): Element | undefined =>
    elementsIn(document).find((element) => {
      const id = native(element).getAttribute(probe.testIdAttribute());
      if (id) seen.add(id);
      return id === testId;
    });
  const parentOf = (element: Element): Element | undefined => {
    const { assignedSlot, parentElement, parentNode } = native(element);
    return assignedSlot ?? parentElement ?? (parentNode ? native(parentNode as ShadowRoot).host : undefined);
  };

  async function show(element: Element): Promise<void> {
    const around: Element[] = [];
    for (let node = parentOf(element); node; node = parentOf(node)) around.unshift(node);
    for (const node of [...around, element]) {
      // A tab control opens the page that is told this.
      if (native(node).matches('[hidden]:not([disabled]:not([disabled="false" i]),[aria-disabled=true])'))
        native(node).dispatchEvent(new Event('beforematch', { bubbles: true }));
      if (node === element) break;
      if (node instanceof HTMLDetailsElement && !node.querySelector(':scope > summary')?.contains(element))
        node.open = true;
      for (const revealer of revealersOf(node)) await revealer.show?.(element);
    }
    native(element).scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  /** What a search has opened may have revealers of its own, which are then asked in turn. */
  async function search(elements: Element[], withBlind: boolean): Promise<Element | undefined> {
    const all = elements.flatMap((element) => revealersOf(element).map((revealer) => ({ element, revealer })));
    const blind = withBlind ? all.filter(({ revealer }) => revealer.isBlind) : [];
    for (const { element, revealer } of [...all.filter(({ revealer }) => !revealer.isBlind), ...blind]) {
      for await (const next of (native(element).isConnected && revealer.search?.(testId)) || []) {
        if (next) await show(next);
        await pause(0);
        const inner = elementsIn(element).filter((other) => other !== element);
        const found = find() ?? (await search(inner, withBlind));
        if (found) return found;
      }
    }
    return undefined;
  }

  // jsdom has no `checkVisibility`.
  const isDisplayed = (element: Element | undefined): boolean =>
    !element || (getComputedStyle(element).display !== 'none' && isDisplayed(parentOf(element)));
  const canBeSeen = (element: Element): boolean =>
    native(element).matches('option,optgroup') || getComputedStyle(element).display === 'contents'
      ? canBeSeen(parentOf(element)!)
      : (native(element).checkVisibility?.({ visibilityProperty: true }) ??
        (isDisplayed(element) && getComputedStyle(element).visibility !== 'hidden'));

  const wanted = find();
  for (const revealer of elementsIn(document).flatMap(revealersOf)) revealer.close?.(wanted);
  // Opening every tab shows, so that is done only first and last. In between, it waits for data that may be loading.
  let isLate = false;
  void pause(timeout).then(() => (isLate = true));
  for (let isFirst = true; ; isFirst = false) {
    const isLast: boolean = isLate;
    const element = find() ?? (await search(elementsIn(document), isFirst || isLast));
    if (element) await show(element);
    // Showing it may have drawn it anew.
    const shown = element && find();
    if (shown && canBeSeen(shown)) return { element: shown, seen: [], isHidden: false };
    if (isLast) return { seen: [...seen], isHidden: !!shown };
    await pause(25);
  }
}
