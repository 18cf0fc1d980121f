import { addLogicalChild, DependencyProperty } from 'xamlet';

/** Registers an attached property on an owner of its own. */
export const attached = (type, metadata, validate) =>
  DependencyProperty.registerAttached('Level', type, class Owner {}, metadata, validate);

/** An inheriting number, 0 by default. */
export const inheriting = (metadata) => attached(Number, { inherits: true, ...metadata });

/** A `changed` callback, and the `[target, old, new]` of each call. */
export function recorder() {
  const calls = [];
  return { calls, changed: (target, { oldValue, newValue }) => calls.push([target.id ?? target, oldValue, newValue]) };
}

/** What an Observable has given so far. */
export function collected(observable) {
  const values = [];
  observable.subscribe((value) => values.push(value));
  return values;
}

/** Makes each object the logical child of the one before it. */
export function chain(...objects) {
  objects.reduce((parent, child) => (addLogicalChild(parent, child), child));
  return objects;
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Whether the object is gone after a few full collections. Only Chromium can force one. */
export async function isCollected(ref) {
  for (let round = 0; round < 25; round++) {
    // A compiler working in the background can hold an object for a while.
    await new Promise((resolve) => setTimeout(resolve, round * 20));
    await globalThis.gc({ type: 'major', execution: 'async' });
    if (!ref.deref()) return true;
  }
  return false;
}

let tags = 0;

/** A tag name that nothing has used. */
export const newTag = () => `test-tag-${++tags}`;

/** Defines a class under a new tag, and returns the tag. */
export function define(type, tag = newTag()) {
  customElements.define(tag, type);
  return tag;
}
