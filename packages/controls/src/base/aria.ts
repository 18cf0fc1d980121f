// These go by the attributes, since happy-dom has no `ariaSelected` and the like.

/** The value of `aria-<name>`, or null. */
export const ariaOf = (element: Element, name: string): string | null => element.getAttribute(`aria-${name}`);

/** Sets `aria-<name>` or, with null, removes it. */
export function setAria(element: Element, name: string, value: string | number | null): void {
  if (value === null) element.removeAttribute(`aria-${name}`);
  else element.setAttribute(`aria-${name}`, String(value));
}
