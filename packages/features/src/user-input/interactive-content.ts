import { guarded, isElement } from '@xamlet/dom';
import { focusedBelow } from './focused.js';

const INTERACTIVE =
  'a[href],button,input,select,textarea,summary,[controls],[contenteditable]:not([contenteditable=false]),' +
  '[role=button],[role=link],[role=checkbox],[role=radio],[role=switch],[role=slider],[role=combobox],' +
  '[role^=menuitem]';

const used = new WeakSet<Event>();

/** Says that an element has acted on an event, which those around it then leave alone. */
export function markUsed(event: Event): void {
  used.add(event);
}

export const isUsed = (event: Event): boolean => used.has(event);

/** Whether an element acts on a click by its nature. A label passes it on to its control. */
export const isInteractive = (element: Element): boolean =>
  guarded(element).matches(INTERACTIVE) ||
  !!guarded(element as HTMLLabelElement).control ||
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

/** The elements in this one that a click has touched. */
export function elementsBelow(element: Element, event: Event): Element[] {
  const path = event.composedPath();
  // A drag that selects a field's text may end outside it. A press anywhere else would have taken the field's focus.
  const pressed = (event as PointerEvent).pointerType === 'mouse' ? focusedBelow(element) : undefined;
  return [...path.slice(0, path.indexOf(element)), pressed !== element && pressed].filter(isElement);
}
