import { checkTarget, findTypes, parentOf, subtreeOf, type Class } from '@xamlet/properties';
import { elementTree, isElement, shadowOf } from './element-tree.js';
import { guarded, tagOf } from './guarded.js';

/** A class, a tag name, or the name of a registered class. */
export type ElementType = Class | string;

/** The objects that an {@link ElementType} matches. */
export type ElementOf<T> = T extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[T]
  : T extends Class<infer Found>
    ? Found
    : HTMLElement;

const itemsHosts = new WeakSet<object>();

/** Makes `ItemsControl` match an element that has got an ItemsSource. */
export function markItemsHost(element: Element): void {
  itemsHosts.add(element);
}

/** Subclasses match, and `ItemsControl` matches any element with an ItemsSource. */
export function matchesType(node: object, type: ElementType): boolean {
  if (typeof type !== 'string') return node instanceof type;
  const name = type.slice(type.indexOf(':') + 1).toLowerCase();
  if (tagOf(node)?.toLowerCase() === name || (name === 'itemscontrol' && itemsHosts.has(node))) return true;
  if (findTypes(name).some((known) => typeof known === 'function' && node instanceof known)) return true;
  // A class that has no properties has never been registered, but it has a name.
  for (let at: unknown = node.constructor; typeof at === 'function'; at = Object.getPrototypeOf(at)) {
    if (at.name.toLowerCase() === name) return true;
  }
  return false;
}

/** The parent node or shadow host, else the logical parent. */
export function visualParent(node: object): object | null {
  const drawn = elementTree.parentOf(node);
  const logical = drawn ? null : parentOf(node);
  if (!logical || !(isElement(node) && (node.firstChild || shadowOf(node)))) return drawn ?? logical;
  // The two trees have no loop each, but a walk that mixes them can have one.
  const seen = new Set<object>([node]);
  let at: object | null = logical;
  for (; at && !seen.has(at); at = elementTree.parentOf(at) ?? parentOf(at)) seen.add(at);
  return at === node ? null : logical;
}

/**
 * The nearest ancestor of a type, as the page is drawn: through slots and out of shadow roots. Null if there is none.
 */
export function findAncestor<T extends ElementType>(element: object, type: T): ElementOf<T> | null {
  checkTarget(element);
  let node: object | null = element;
  do node = guarded(node as Element).assignedSlot ?? visualParent(node);
  while (node && !matchesType(node, type));
  return node as ElementOf<T> | null;
}

/** All descendants of a type, parents first: in shadow roots, assigned to slots, and logical children too. */
export function findDescendants<T extends ElementType>(root: object, type: T): ElementOf<T>[] {
  checkTarget(root);
  const found = new Set<object>();
  const roots = [root];
  for (const start of roots) {
    for (const node of found.has(start) ? [] : subtreeOf(start)) {
      found.add(node);
      if ((node as Element).localName === 'slot') roots.push(...(node as HTMLSlotElement).assignedElements());
    }
  }
  return [...found].filter((node) => node !== root && matchesType(node, type)) as ElementOf<T>[];
}

/** The first of {@link findDescendants}, or null. */
export const findDescendant = <T extends ElementType>(root: object, type: T): ElementOf<T> | null =>
  findDescendants(root, type)[0] ?? null;

/** Whether an object, or a logical ancestor of it, is in the page. */
export function isInPage(target: object): boolean {
  let node: object | null = target;
  while (node && !(node as Node).isConnected) node = parentOf(node);
  return !!node;
}
