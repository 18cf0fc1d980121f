import { setTracker, type Tracker } from '@xamlet/reactive';
import { selectTemplate } from '@xamlet/templates';

/** Finds the templates for a list's items. Each type is looked up once, and `tracker` hears when the answer changes. */
export function templatesByType(host: Element, tracker: Tracker): (item: unknown) => Element | undefined {
  const byType = new Map<unknown, Element | undefined>();
  return (item) => {
    const type: unknown = Object.getPrototypeOf(item ?? {});
    if (!byType.has(type)) {
      const outer = setTracker(tracker);
      byType.set(type, selectTemplate(host, item, null, null));
      setTracker(outer);
    }
    return byType.get(type);
  };
}
