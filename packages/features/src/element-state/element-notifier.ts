import { guarded, isCustom, kebabCase } from '@xamlet/dom';
import { moveListenerSlots } from '@xamlet/properties';
import { isA, Notifier, track } from '@xamlet/reactive';
import { isPropertyAccessor } from '../elements/property-accessors.js';
import { changeEventsOf } from '../user-input/change-events.js';
import { EDITED, existingElementNotifier, setElementNotifier } from '../user-input/element-keys.js';
import { isComposingIn } from '../user-input/gestures.js';
import { watchRoots } from '../user-input/roots.js';

interface Reactive {
  requestUpdate(name?: PropertyKey, ...rest: unknown[]): void;
}

export const isReactiveProperty = (element: Element, name: string): boolean =>
  !!(element.constructor as { elementProperties?: Map<string, unknown> }).elementProperties?.has(name);

function watchRootsIfSource(node: object): void {
  if (existingElementNotifier(node)) watchRoots(node as Element);
}

/** Has an element that is a source hear of what happens around it, wherever it is moved. */
function followRoots(element: Element): void {
  watchRoots(element);
  moveListenerSlots.fill('element sources', watchRootsIfSource);
}

/** Announces the changes of an element's properties: edits under `EDITED`, and other changes under their names. */
export class ElementNotifier extends Notifier {
  readonly #element: Element;
  #isPatched = false;

  constructor(element: Element) {
    super();
    this.#element = element;
    for (const type of [...changeEventsOf(element), 'compositionend']) this.listenFor(type);
    followRoots(element);
  }

  /** A native control has its value before any handler runs. A custom one may get it from a handler inside it. */
  listenFor(type: string): void {
    guarded(this.#element).addEventListener(type, this, !isCustom(this.#element));
  }

  handleEvent(): void {
    if (!isComposingIn(this.#element)) this.notify(EDITED);
  }

  /** Lit's setters call `requestUpdate` at once, whereas a controller would hear only when the update runs. */
  followReactiveProperties(): void {
    if (this.#isPatched) return;
    this.#isPatched = true;
    const element = this.#element as Element & Reactive;
    const { requestUpdate } = element;
    element.requestUpdate = (name, ...rest): void => {
      requestUpdate.call(element, name, ...rest);
      if (name !== undefined) this.notify(name);
    };
  }
}

export function elementNotifierOf(element: Element): ElementNotifier {
  if (!existingElementNotifier(element)) setElementNotifier(element, new ElementNotifier(element));
  return existingElementNotifier(element) as ElementNotifier;
}

/** The keys under which a property's changes from the element's side are announced. */
function editKey(element: Element, name: string): unknown {
  const notifier = elementNotifierOf(element);
  if (isReactiveProperty(element, name)) {
    notifier.followReactiveProperties();
    return name;
  }
  if (isCustom(element)) notifier.listenFor(`${kebabCase(name)}-changed`);
  return EDITED;
}

const EDITABLE =
  /^(value.*|checked|indeterminate|open|select.*|files|textContent|innerText|innerHTML|valid.*|returnValue)$/;

/** Tracks a DOM property, whoever changes it. */
export function trackDomProperty(element: Element, name: string): void {
  if (isPropertyAccessor(element, name)) return;
  const notifier = elementNotifierOf(element);
  if (EDITABLE.test(name) || isA(element, HTMLMediaElement) || (isCustom(element) && name in element))
    track(notifier, editKey(element, name));
  track(notifier, name);
  // These are other views of the value.
  if (/^(val|select)/.test(name)) track(notifier, 'value');
}
