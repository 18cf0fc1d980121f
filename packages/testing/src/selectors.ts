import type { Native } from './native.js';

/**
 * Gives a function that makes, for an element of the document as it is now, a selector with which Playwright finds that
 * element alone. Playwright sends this to the page as text, so it may use nothing but its parameters and the platform.
 */
export function selectorMaker(native: Native): (element: Element) => string {
  const tagOf = (element: Element): string => CSS.escape(native(element).localName);
  /** A selector that needs no ancestor, if the element is the only one that it fits. */
  const anchorOf = (element: Element): string | undefined => {
    const id = native(element).getAttribute('id');
    if (id) return `${tagOf(element)}#${CSS.escape(id)}`;
    return element === native(document).body ? tagOf(element) : undefined;
  };

  // Playwright's selectors see through open shadow roots, so all of those count. In quirks mode, ids have no case.
  const counts = new Map<string, number>();
  const count = (root: ParentNode): void => {
    for (const element of native(root).querySelectorAll('*')) {
      for (const selector of new Set([tagOf(element), anchorOf(element)])) {
        if (selector) counts.set(selector.toLowerCase(), (counts.get(selector.toLowerCase()) ?? 0) + 1);
      }
      const { shadowRoot } = native(element);
      if (shadowRoot) count(shadowRoot);
    }
  };
  count(document);
  const isUnique = (selector: string): boolean => counts.get(selector.toLowerCase()) === 1;

  const childrenOf = (parent: ParentNode | null | undefined): Element[] => (parent ? [...native(parent).children] : []);

  function selectorOf(element: Element): string {
    const anchor = anchorOf(element);
    if (anchor && isUnique(anchor)) return anchor;
    const { parentElement, parentNode, localName } = native(element);
    const parent = parentElement ?? (parentNode && (native(parentNode) as ShadowRoot).host);
    const tag = tagOf(element);
    if (!parent) return isUnique(tag) ? tag : ':root';
    const siblings = childrenOf(parentNode);
    const namesakes = siblings.filter((other) => native(other).localName === localName);
    const step = namesakes.length > 1 ? `${tag}:nth-of-type(${namesakes.indexOf(element) + 1})` : tag;
    // To Playwright, `>` leads to the children of a host and to those of its shadow root alike.
    const others = childrenOf(parentElement ? native(parent).shadowRoot : parent);
    if (!others.some((other) => native(other).matches(step))) return `${selectorOf(parent)} > ${step}`;
    // It leaves what is in `:nth-child` to the browser, for which the top of a shadow root has no parent element.
    const tree = parentElement ? '* > *' : ':not(* > *)';
    return `${selectorOf(parent)} > ${tag}:nth-child(${siblings.indexOf(element) + 1} of ${tree})`;
  }
  return selectorOf;
}
