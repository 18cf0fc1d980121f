import { readPath, trackItems, type PathStep } from '@xamlet/binding';
import { itemsOf, manualNotifier, toRaw } from '@xamlet/data';

/** A tree that makes its children on demand may have no end. */
const SEARCH_LIMIT = 100_000;

/** A getter of an object that announces nothing may start a request, so it is left until its item is opened. */
function isStored(item: unknown, [step]: readonly PathStep[]): boolean {
  const raw = Object(toRaw(item)) as object;
  return (
    step?.kind === 'property' &&
    (!!manualNotifier(raw) || 'value' in (Object.getOwnPropertyDescriptor(raw, step.name) ?? {}))
  );
}

/** Some items and all that is below them in the data, by any of these paths. It tracks what it reads. */
export function withDescendants(items: readonly unknown[], paths: ReadonlySet<readonly PathStep[]>): unknown[] {
  const found = new Set(items);
  for (const item of found) {
    if (found.size > SEARCH_LIMIT) break;
    for (const steps of paths) {
      const children = isStored(item, steps) ? readPath(item, steps) : undefined;
      trackItems(children);
      for (const child of itemsOf(children) ?? []) found.add(child);
    }
  }
  return [...found];
}
