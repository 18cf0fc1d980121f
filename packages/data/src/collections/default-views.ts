import { originalOf } from '../objects/data-notifier.js';
import { listNotifierOf } from './items.js';

/** Announced by a collection when it gets its default view. */
export const DEFAULT_VIEW = Symbol('default view');

const defaultViews = /* @__PURE__ */ new WeakMap<object, Iterable<unknown>>();

/** The default view of a collection, if it has been made. A list asks this without needing CollectionView's code. */
export const defaultViewIfMade = (collection: unknown): Iterable<unknown> | undefined =>
  defaultViews.get(originalOf(collection) as object);

export function setDefaultView(collection: object, view: Iterable<unknown>): void {
  defaultViews.set(originalOf(collection), view);
  listNotifierOf(collection)?.notify(DEFAULT_VIEW);
}
