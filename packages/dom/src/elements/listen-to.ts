import { guarded } from '../tree/guarded.js';

/** Listens to an element's events, and returns what stops that. */
export function listenTo(
  element: EventTarget,
  types: readonly string[],
  listener: (event: Event) => void,
  capture = false,
): () => void {
  for (const type of types) guarded(element).addEventListener(type, listener, capture);
  return () => types.forEach((type) => guarded(element).removeEventListener(type, listener, capture));
}
