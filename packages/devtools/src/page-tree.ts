import { shadowOf } from '@xamlet/dom';
import { leadingClaim, testIdAttribute, testIdOn } from '@xamlet/names';

export const INSPECTOR_TAG = 'xaml-inspector';

const UNSEEN = new Set([INSPECTOR_TAG, 'script', 'style', 'link', 'template']);

export const parentElementOf = (node: Node): Element | null =>
  node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;

/** Those of the shadow root first. */
export function childElementsOf(element: Element): Element[] {
  const children: Element[] = [];
  for (const parent of [shadowOf(element), element]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
      if (!UNSEEN.has(child.localName)) children.push(child);
    }
  }
  return children;
}

/** `<button> Order42.Delete`. */
export function labelOf(element: Element): string {
  return `<${element.localName}> ${testIdOn(element) ?? leadingClaim(element)?.assigned ?? ''}`.trim();
}

/** The innermost element that `ask` gives, going on into each shadow root that it meets. */
function innermost(ask: (root: DocumentOrShadowRoot) => Element | null | undefined): Element | undefined {
  let found: Element | undefined;
  for (let root: DocumentOrShadowRoot | null = document; root; root = shadowOf(found)) {
    const next = ask(root);
    if (!next || next === found || next.localName === INSPECTOR_TAG) break;
    found = next;
  }
  return found;
}

/** Undefined while the focus is in the inspector, or nowhere. */
export const focusedElement = (): Element | undefined =>
  innermost(({ activeElement }) => (activeElement === document.body ? null : activeElement));

export const elementAt = (x: number, y: number): Element | undefined =>
  innermost((root) =>
    root
      .elementsFromPoint(x, y)
      .find((element) => element.localName !== INSPECTOR_TAG && element.getRootNode() === (root as unknown)),
  );

/** The elements with a test id, in the order in which Playwright counts them: a tree before its shadow roots. */
function withTestId(root: ParentNode, id: string): Element[] {
  const all = [...root.querySelectorAll('*')];
  return [
    ...all.filter((element) => testIdOn(element) === id),
    ...all.flatMap(({ shadowRoot }) => (shadowRoot ? withTestId(shadowRoot, id) : [])),
  ];
}

const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** Playwright code for an element: by its test id, else by the way down from the nearest ancestor that has one. */
export function locatorOf(element: Element): string {
  const steps: string[] = [];
  let anchor: Element | null = element;
  for (; anchor && !testIdOn(anchor); anchor = parentElementOf(anchor)) {
    const { localName } = anchor;
    const twins = [...(anchor.parentNode?.children ?? [])].filter((sibling) => sibling.localName === localName);
    steps.unshift(CSS.escape(localName) + (twins.length > 1 ? `:nth-of-type(${twins.indexOf(anchor) + 1})` : ''));
  }
  const path = steps.join(' > ');
  if (!anchor) return `page.locator(${quote(path)})`;
  const id = testIdOn(anchor)!;
  const attribute = testIdAttribute();
  const twins = withTestId(document, id);
  return (
    (attribute === 'data-testid'
      ? `page.getByTestId(${quote(id)})`
      : `page.locator(${quote(`[${attribute}=${JSON.stringify(id)}]`)})`) +
    (twins.length > 1 ? `.nth(${twins.indexOf(anchor)})` : '') +
    (path && `.locator(${quote(`> ${path}`)})`)
  );
}
