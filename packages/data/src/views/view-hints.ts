import { report, suggest } from '@xamlet/reactive';
import { toRaw } from '../objects/data-notifier.js';

/** The first step of a path that an item lacks, with the object that lacks it. A null on the way hides the rest. */
function missingStep(item: unknown, steps: readonly string[]): [object: object, name: string] | undefined {
  let value = toRaw(item);
  for (const step of steps) {
    if (value === null || value === undefined) return undefined;
    if (!(step in Object(value))) return [Object(value) as object, step];
    // A getter may start a request.
    value = Object.getOwnPropertyDescriptor(value, step)?.value;
  }
  return undefined;
}

/** Hints at each path to sort or group by that leads nowhere in any item, and so leaves them all tied. */
export function hintAtPaths(view: object, paths: readonly string[], items: readonly unknown[]): void {
  for (const path of items.length ? new Set(paths) : []) {
    const steps = path.split('.').filter(Boolean);
    if (!items.every((item) => missingStep(item, steps))) continue;
    const [object, name] = missingStep(items[0], steps)!;
    const names = [object, Object.getPrototypeOf(object) ?? {}].flatMap((at: object) => Object.getOwnPropertyNames(at));
    const message = `A view sorts or groups by "${path}", but no item has "${name}".${suggest(name, names) || ' Correct the path.'}`;
    report('path-error', message, view, { isHint: true, path });
  }
}
