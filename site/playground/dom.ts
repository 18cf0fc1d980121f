/** An element of the playground's page. */
export const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** A new element. Strings among its children are text, never markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}
