import { Binding, DeferredResource } from '@xamlet/binding';
import { isInPage } from '@xamlet/dom';
import { reportError, UnsetValue } from '@xamlet/reactive';
import { lookUpResource, missingResource } from './resource-lookup.js';

/** A reference to a resource that follows the tree and the dictionaries. It goes wherever a binding does. */
export class DynamicResource extends Binding {
  constructor(
    /** The key of the resource that it follows. */
    readonly resourceKey: unknown,
  ) {
    const reported = new WeakSet<object>();
    const reportIfMissing = (target: object): void => {
      if (reported.has(target) || !isInPage(target)) return;
      if (lookUpResource(target, resourceKey) !== UnsetValue) return;
      reported.add(target);
      reportError(missingResource(target, resourceKey), 'DynamicResource', target);
    };
    const find = (target: object): unknown => {
      const found = lookUpResource(target, resourceKey);
      // The code that is running may be about to add it, as when one theme is swapped for another.
      if (found === UnsetValue) queueMicrotask(() => reportIfMissing(target));
      else reported.delete(target);
      return found ?? null;
    };
    super({ mode: 'OneWay', source: new DeferredResource(String(resourceKey), find) });
  }
}
