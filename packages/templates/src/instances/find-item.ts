import { isElement, isShadowRoot } from '@xamlet/dom';
import { checkTarget, parentOf } from '@xamlet/properties';
import { isA } from '@xamlet/reactive';
import { instanceOf, type TemplateInstance } from './template-instance.js';

/** The list item that a node is a root of. */
export function itemAt(node: object): TemplateInstance | undefined {
  const instance = instanceOf(node);
  return instance?.presenter?.isList && instance.isRoot(node) ? instance : undefined;
}

/** The component whose shadow root a node is, or the control whose template it is a root of. A view is no control. */
export function templatedParentAt(node: object): Element | undefined {
  if (isShadowRoot(node)) return node.host;
  const instance = instanceOf(node);
  return instance?.isRoot(node) ? instance.presenter?.templatedParent : undefined;
}

/** The innermost list item that a node is in. */
export function itemAround(start: object): TemplateInstance | undefined {
  for (let node: object | null = start; node; node = parentOf(node)) {
    const item = itemAt(node);
    if (item) return item;
  }
  return undefined;
}

/** A generated item, and where it stands. */
export interface FoundItem<T = unknown> {
  /** The item, which is its row's DataContext. */
  readonly item: T;
  /** The item's place in its list, from 0. */
  readonly index: number;
  /** The item's root element. */
  readonly container: Element | null;
  /** The element that has the ItemsSource. */
  readonly list: Element;
}

/** The innermost item that an element, or the origin of an event, is in. Null outside any list. */
export function findItem<T = unknown>(from: object): FoundItem<T> | null {
  checkTarget(from);
  const instance = itemAround(isA(from, Event) ? (from.composedPath()[0] ?? from.target) : from);
  if (!instance) return null;
  const { data, index, roots, presenter } = instance;
  return { item: data as T, index, container: roots.find(isElement) ?? null, list: presenter!.host };
}
