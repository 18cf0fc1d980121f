import { originalOf } from '../objects/data-notifier.js';
import { listNotifierOf } from './items.js';

/** Has the lists that show a collection read it again: it has got a default view, or its view has been refreshed. */
export const REREAD = Symbol('reread');

const defaultViews = /* @__PURE__ */ new WeakMap<object, Iterable<unknown>>();

/** The default view of a collection, if it has been made. A list asks this without needing CollectionView's code. */
export const defaultViewIfMade = (collection: unknown): Iterable<unknown> | undefined =>
  defaultViews.get(originalOf(collection) as object);

export function setDefaultView(collection: object, view: Iterable<unknown>): void {
  defaultViews.set(originalOf(collection), view);
  listNotifierOf(collection)?.notify(REREAD);
}
