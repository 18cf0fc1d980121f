import { guarded } from '@xamlet/dom';

// These go by the attributes, since happy-dom has no `ariaSelected` and the like.

/** The value of `aria-<name>`, or null. */
export const ariaOf = (element: Element, name: string): string | null => guarded(element).getAttribute(`aria-${name}`);

/** Sets `aria-<name>` or, with null, removes it. */
export function setAria(element: Element, name: string, value: string | number | null): void {
  if (value === null) guarded(element).removeAttribute(`aria-${name}`);
  else guarded(element).setAttribute(`aria-${name}`, String(value));
}
