import { diagnostics$, RelayCommand } from 'xamlet';

/** What a stream emits from now on. */
export function record(stream) {
  const values = [];
  stream.subscribe((value) => values.push(value));
  return values;
}

/** Each result of `read`, run again as a binding would be. A command's test is tracked in the same way. */
export function follow(read) {
  const results = [];
  new RelayCommand(
    () => {},
    () => results.push(read()),
  ).canExecute$.subscribe();
  return results;
}

/** Applies a change to a copy of a collection, and throws if it does not fit. */
export function replay(copy, { action, oldItems, newItems, oldStartingIndex, newStartingIndex }) {
  const removed = action === 'Reset' ? copy.splice(0) : copy.splice(oldStartingIndex, oldItems.length);
  if (removed.length !== oldItems.length || removed.some((item, index) => item !== oldItems[index])) {
    throw new Error(`${action} names old items that were not there.`);
  }
  copy.splice(Math.max(newStartingIndex, 0), 0, ...newItems);
}

/** A change in short: action, old index, old items, new index, new items. */
export const brief = (change) =>
  `${change.action} ${change.oldStartingIndex}[${change.oldItems}] ${change.newStartingIndex}[${change.newItems}]`;

/** The diagnostics that `action` causes, kept off the console. */
export function diagnosticsOf(action) {
  const found = [];
  const subscription = diagnostics$.subscribe((diagnostic) => found.push(diagnostic));
  const { warn } = console;
  console.warn = () => {};
  try {
    action();
  } finally {
    console.warn = warn;
    subscription.unsubscribe();
  }
  return found;
}
