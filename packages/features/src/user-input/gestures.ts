import { listenAtRoots } from './roots.js';

/** The gestures that have begun in this task. `window.event` can't tell: it is not set inside shadow trees. */
const gestures = new Set<Event>();

function noteGesture(event: Event): void {
  if (!gestures.size) setTimeout(() => gestures.clear());
  gestures.add(event);
}

/** Whether what is running was set off by a key, a pointer or a form's event; with a `target`, by one inside that. */
export const isInGesture = (target?: object): boolean =>
  [...gestures].some((event) => event.eventPhase && (!target || event.composedPath().includes(target as Node)));

/** The element in which an IME is composing, and its ancestors. */
let composing: WeakSet<object> | undefined;

/**
 * A browser drops a composition without an event when a script sets the text, so each input event has the last word.
 */
function noteComposition(event: Event): void {
  const { type, isComposing } = event as Partial<InputEvent>;
  if (type === 'input' && isComposing === undefined) return;
  composing = type === 'compositionstart' || isComposing ? new WeakSet(event.composedPath()) : undefined;
}

export const isComposingIn = (target: object): boolean => !!composing?.has(target);

export function followUserInput(): void {
  const pointer = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'];
  listenAtRoots([...pointer, 'keydown', 'keyup', 'input', 'change', 'submit', 'reset'], noteGesture);
  listenAtRoots(['compositionstart', 'compositionend', 'input', 'focusout'], noteComposition);
}

/** The gesture inside an element that has set off what is running, if one has. */
export const gestureIn = (target: Element): Event | undefined =>
  [...gestures].find((event) => event.eventPhase && event.composedPath().includes(target));
