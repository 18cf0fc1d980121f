import { adoptStyles } from '@xamlet/dom';
import { escapeCss } from '../platform/css.js';

/** CSS text, a constructed sheet, or what Lit's `css` makes. */
export type ComponentStyle = string | CSSStyleSheet | { readonly styleSheet: CSSStyleSheet | undefined };

export function sheetOf(style: ComponentStyle): { readonly styleSheet: CSSStyleSheet | undefined } {
  if (typeof style !== 'string') return style instanceof CSSStyleSheet ? { styleSheet: style } : style;
  const styleSheet = new CSSStyleSheet();
  // A jsdom that can't fill a sheet can't adopt one either.
  styleSheet.replaceSync?.(style);
  return { styleSheet };
}

const sheetsByClass = new WeakMap<object, ReturnType<typeof sheetOf>[]>();

/** The tree that each class has last been styled in, in the running task. A list asks once for each row. */
const lastRoots = new Map<object, Node>();

/** Makes a component a block, and adds the `styles` of its class, in the tree that it is in. */
export function adoptComponentStyles(host: Element): void {
  const type = host.constructor as { styles?: ComponentStyle | readonly ComponentStyle[] };
  const root = host.getRootNode();
  if (lastRoots.get(type) === root) return;
  if (!lastRoots.size) queueMicrotask(() => lastRoots.clear());
  lastRoots.set(type, root);
  if (!sheetsByClass.has(type)) {
    const block = `:where(${escapeCss(host.localName)}:not([hidden], [popover])) { display: block }`;
    sheetsByClass.set(type, [block, type.styles ?? []].flat().map(sheetOf));
  }
  adoptStyles(host, ...sheetsByClass.get(type)!);
}
