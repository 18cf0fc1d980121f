import { definePlace, guarded, HANDLER_SINK, isElement, runHandler, sharedPlace, tagOf } from '@xamlet/dom';
import { stateOf, storeOf, type PropertyDefinition } from '@xamlet/properties';
import { isA } from '@xamlet/reactive';
import type { Edit } from '../forms/edit.js';
import { openEdits } from '../forms/open-edits.js';
import { inWindowOf } from '../user-input/windows.js';
import { matchesGesture, parseGesture, type Gesture } from './gesture.js';
import { belongsToControl } from './native-keys.js';
import { dialogWithoutFocus, isInReach } from './reach.js';

interface KeyBinding {
  readonly gesture: Gesture;
  readonly place: PropertyDefinition;
}

/** A browser's autofill sends a `keydown` without a key, and Safari ends a composition with one that only has 229. */
const isPress = (event: Event): event is KeyboardEvent =>
  isA(event, KeyboardEvent) && !!event.key && !event.isComposing && event.keyCode !== 229;

const leftOver = new WeakSet<Event>();

/**
 * Lets key bindings have a key although a control has prevented its default, as a list does for the Enter that selects.
 */
export function leaveToKeyBindings(event: Event): void {
  leftOver.add(event);
}

/** Runs an element's handler, if the event is its gesture and nothing has used the key yet. */
function offer(event: Event, element: Element, { gesture, place }: KeyBinding): void {
  if ((event.defaultPrevented && !leftOver.has(event)) || !isPress(event) || !matchesGesture(event, gesture)) return;
  if (belongsToControl(event, element) || !isInReach(element, event)) return;
  // Escape is for going back on what has been typed.
  if (gesture.key !== 'escape') for (const edit of openEdits<Edit>()) if (edit.isOpen) edit.commit();
  if (!runHandler(element, place, event)) return;
  leftOver.delete(event);
  event.preventDefault();
}

/** The key bindings that hear the whole page, oldest first. They keep no element alive. */
const pageWide = new Map<WeakRef<Element>, KeyBinding>();
const collected = new FinalizationRegistry<WeakRef<Element>>((ref) => pageWide.delete(ref));

const localGestures = new Map<PropertyDefinition, Gesture>();

function offerTo(element: Element, event: Event): void {
  for (const place of stateOf(element) ? storeOf(element).definitions : [])
    if (localGestures.has(place)) offer(event, element, { gesture: localGestures.get(place)!, place });
}

/** Of several for one gesture, those around the focus come first, innermost first; and then the newest. */
function hearPage(event: Event): void {
  if (!isPress(event)) return;
  const dialog = dialogWithoutFocus(event);
  if (dialog) offerTo(dialog, event);
  const path = event.composedPath();
  const distance = (element: Element): number => (path.includes(element) ? path.indexOf(element) : path.length);
  const candidates = [...pageWide].reverse().flatMap(([ref, binding]) => {
    const element = ref.deref();
    return element && matchesGesture(event, binding.gesture) ? [{ element, binding }] : [];
  });
  candidates.sort((a, b) => distance(a.element) - distance(b.element));
  for (const { element, binding } of candidates) offer(event, element, binding);
}

const hearWindow = (window: Window): void => window.addEventListener('keydown', hearPage);

function definePageWide(name: string, gesture: Gesture): PropertyDefinition {
  const listed = new WeakSet<object>();
  const place: PropertyDefinition = definePlace(name, Object, {
    ...HANDLER_SINK,
    write(target, handler): void {
      if (!handler || listed.has(target)) return;
      const ref = new WeakRef(target as Element);
      listed.add(target);
      inWindowOf(target as Element, hearWindow);
      pageWide.set(ref, { gesture, place });
      collected.register(target, ref);
    },
  });
  return place;
}

/**
 * Lets key bindings come before what a list would do with a key: those on the list itself and, for Enter with Control
 * or Command, which is an application's shortcut more often than not, all others too. A plain Enter selects first.
 */
export function offerToKeyBindings(list: Element, event: KeyboardEvent): void {
  const isShortcut = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
  if (event.key === 'Enter' && !isShortcut) return;
  for (const element of isShortcut ? event.composedPath().filter(isElement) : [list]) offerTo(element, event);
  if (isShortcut) hearPage(event);
}

function defineLocal(name: string, gesture: Gesture): PropertyDefinition {
  const hear = (event: Event): void => offer(event, event.currentTarget as Element, { gesture, place });
  const place: PropertyDefinition = definePlace(name, Object, {
    ...HANDLER_SINK,
    write(target, handler): void {
      guarded(target as Element)[handler ? 'addEventListener' : 'removeEventListener']('keydown', hear);
      // A dialog has the keys even while nothing has the focus.
      if (tagOf(target) === 'dialog') inWindowOf(target as Element, hearWindow);
    },
  });
  localGestures.set(place, gesture);
  return place;
}

/** The place that `key.ctrl+s` or `key.ctrl+s.global` means. Throws if there is no such gesture. */
export function keyPlace(written: string): PropertyDefinition {
  const name = written.toLowerCase();
  const [, text, isPageWide] = /^key\.(.*?)(\.global)?$/s.exec(name)!;
  return sharedPlace(name, () => (isPageWide ? definePageWide : defineLocal)(name, parseGesture(text)));
}
