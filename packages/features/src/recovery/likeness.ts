import { guarded } from '@xamlet/dom';

/** What an element and a copy of it have in common, whatever classes and styles other code has given them. */
export function likenessOf(element: Element): string {
  const members = guarded(element);
  return `${members.localName} ${members.querySelectorAll('*').length} ${members.textContent}`;
}
