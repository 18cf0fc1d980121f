import { ancestorsOf } from './ancestors.js';

/** An edit, as the list of those that are open sees it. */
interface Listed {
  readonly target: object;
}

/**
 * The edits that have outlasted their input, and those left behind that wait for a rule. A target that is dropped with
 * one must still be collected.
 */
const open = new Set<WeakRef<Listed>>();
const forgetters = new WeakMap<Listed, () => void>();

/** Lists an edit, unless it is listed already. `listen` starts what it needs meanwhile, and returns what stops that. */
export function rememberEdit<T extends Listed>(edit: T, listen: (edit: T) => (() => void) | undefined): void {
  if (forgetters.has(edit)) return;
  const ref = new WeakRef(edit);
  const stop = listen(edit);
  open.add(ref);
  forgetters.set(edit, () => {
    open.delete(ref);
    stop?.();
  });
}

export function forgetEdit(edit: Listed): void {
  forgetters.get(edit)?.();
  forgetters.delete(edit);
}

export const isAtOrBelow = (target: object, root: object): boolean => ancestorsOf(target).includes(root);

/** The open edits, in the order in which they began. */
export function openEdits<T extends Listed>(): T[] {
  for (const ref of open) if (!ref.deref()) open.delete(ref);
  return [...open].map((ref) => ref.deref() as T);
}
