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

/** Collects garbage until `isDone`, or gives up, and returns its last answer. Only Chromium can force a collection. */
export async function collectUntil(isDone) {
  for (let round = 0; round < 25 && !isDone(); round++) {
    // The last layout, a WeakRef that was just read and a compiler in the background all hold on for a while.
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve, round * 20));
    await globalThis.gc({ type: 'major', execution: 'async' });
    await nextTask();
  }
  return isDone();
}

export const isCollected = (ref) => collectUntil(() => !ref.deref());

let tags = 0;

/** A tag name that nothing has used. */
export const newTag = () => `test-tag-${++tags}`;

/** Defines a class under a new tag, and returns the tag. */
export function define(type, tag = newTag()) {
  customElements.define(tag, type);
  return tag;
}
