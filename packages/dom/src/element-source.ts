import { expressionOf } from '@xamlet/binding';
import { moveListenerSlots, stateOf, storeOf, type PropertyDefinition } from '@xamlet/properties';
import { change, Notifier, Phase, schedule, track } from '@xamlet/reactive';
import { isElement } from './tree/element-tree.js';

/** The key under which an element announces that the user, or the element itself, may have changed its state. */
export const EDITED = Symbol('edited');

/** The key under which a control announces that an edit is over, as when it loses the focus. */
export const LEFT = Symbol('left');

const NOTIFIER = Symbol('notifier');
type Sourced = Element & { [NOTIFIER]?: ElementNotifier };

interface Reactive {
  requestUpdate(name?: PropertyKey, ...rest: unknown[]): void;
}

export const kebabCase = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();

export const isCustom = (element: Element): boolean => element.localName.includes('-');

/** Whether it is a custom element whose tag has no class yet. */
export const isUndefined = (element: Element): boolean =>
  isCustom(element) && element instanceof HTMLElement && !customElements.get(element.localName);

const isReactiveProperty = (element: Element, name: string): boolean =>
  !!(element.constructor as { elementProperties?: Map<string, unknown> }).elementProperties?.has(name);

const definitions = /* @__PURE__ */ new Notifier();
const awaited = new Set<string>();

/** Whether a custom element is still to be upgraded. If so, the tracker hears when its tag is defined. */
export function awaitsDefinition(element: Element): boolean {
  const tag = element.localName;
  if (!tag.includes('-') || !(element instanceof HTMLElement)) return false;
  if (customElements.get(tag)) {
    customElements.upgrade(element);
    return false;
  }
  track(definitions, tag);
  if (awaited.size < awaited.add(tag).size) {
    // A name that HTML reserves is never defined.
    customElements.whenDefined(tag).then(
      () => definitions.notify(tag),
      () => {},
    );
  }
  return true;
}

/** Announces the changes of an element's properties: edits under `EDITED`, and other changes under their names. */
export class ElementNotifier extends Notifier {
  readonly #element: Element;
  #isComposing = false;
  #isPatched = false;

  constructor(element: Element) {
    super();
    this.#element = element;
    for (const type of ['input', 'change', 'toggle', 'close', 'compositionstart', 'compositionend'])
      this.listenFor(type);
    if (!('form' in element)) return;
    watchGroups(element);
    // Stamped content learns which tree it is in only when it has been inserted.
    schedule({ queued: false, run: () => watchGroups(element) }, Phase.afterNames);
    moveListenerSlots.fill('form controls', watchGroupsIfSource);
  }

  /** A native control has its value before any handler runs. A custom one may get it from a handler inside it. */
  listenFor(type: string): void {
    this.#element.addEventListener(type, this, !isCustom(this.#element));
  }

  handleEvent(event: Event): void {
    if (event.type.startsWith('composition')) this.#isComposing = event.type === 'compositionstart';
    if (!this.#isComposing && !(event as InputEvent).isComposing) this.notify(EDITED);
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

export const existingElementNotifier = (element: object): ElementNotifier | undefined => (element as Sourced)[NOTIFIER];

export const elementNotifierOf = (element: Element): ElementNotifier =>
  ((element as Sourced)[NOTIFIER] ??= new ElementNotifier(element));

/** The keys under which a property's changes from the element's side are announced. */
export function editKey(element: Element, name: string): unknown {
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

/** Returns whether the member may be missing only because the element is still to be upgraded. */
export function trackMember(node: object, name: string): boolean {
  if (!isElement(node) || name === 'DataContext') return false;
  const awaits = awaitsDefinition(node);
  const notifier = elementNotifierOf(node);
  if (EDITABLE.test(name) || (isCustom(node) && name in node)) track(notifier, editKey(node, name));
  track(notifier, name);
  // These are other views of the value.
  if (/^(val|select)/.test(name)) track(notifier, 'value');
  return awaits;
}

/** The DOM property of this name, if something has set it on the element. */
const placeOn = (element: Node, name: string): PropertyDefinition | undefined =>
  stateOf(element) && storeOf(element).definitions.find(({ property, sink }) => sink && property.name === name);

/** Gives a control the value that it should have again, after the browser has changed it. */
export function rewrite(control: Node, name: string): void {
  const definition = placeOn(control, name);
  definition?.sink!.write(control, storeOf(control).get(definition)!.value);
}

function othersInGroup(radio: HTMLInputElement): HTMLInputElement[] {
  if (radio.type !== 'radio' || !radio.name) return [];
  const all = (radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]');
  return [...all].filter((other) => other !== radio && other.name === radio.name && other.form === radio.form);
}

/** A radio button that another one unchecks gets no event. */
function announceGroup(radio: HTMLInputElement): void {
  change(() => othersInGroup(radio).forEach((other) => existingElementNotifier(other)?.notify(EDITED)));
}

/** A binding has checked or unchecked a radio button. By the end of the change, the others' have had their say. */
export function settleGroup(radio: HTMLInputElement): void {
  const run = (): void => {
    if (radio.checked) return announceGroup(radio);
    const others = othersInGroup(radio);
    if (others.some((other) => other.checked)) return;
    // The source may have refused the user's choice, and kept the one that the browser has unchecked.
    for (const other of others) {
      const definition = placeOn(other, 'checked');
      const expression = definition && expressionOf(other, definition);
      if (expression?.plan.mode === 'TwoWay' && !expression.isIdle) expression.reread();
    }
  };
  schedule({ queued: false, run }, Phase.afterNames);
}

/** A reset makes one text of all that an output holds, which no binding would reach. Returns what undoes that. */
function keepContent(output: Element): () => void {
  const nodes = [...output.childNodes];
  const texts = nodes.map((node) => node.nodeValue);
  return () => {
    if (!nodes.some(stateOf)) return;
    output.replaceChildren(...nodes);
    nodes.forEach((node, at) => {
      node.nodeValue = texts[at];
      rewrite(node, 'text');
    });
  };
}

/** Tells two-way bindings of a form's reset, and puts back what other bindings had shown. */
function followReset(event: Event): void {
  const controls = [...((event.target as HTMLFormElement).elements ?? [])];
  const restorers = controls.filter((control) => control.localName === 'output').map(keepContent);
  const announce = (): void => {
    if (event.defaultPrevented) return;
    for (const restore of restorers) restore();
    for (const key of [EDITED, LEFT])
      change(() => controls.forEach((control) => existingElementNotifier(control)?.notify(key)));
    change(() => controls.forEach((control) => ['value', 'checked'].forEach((name) => rewrite(control, name))));
  };
  // The controls are reset after the event: before a microtask if a script asked, and after it if the user did.
  queueMicrotask(() => (event.eventPhase ? setTimeout(announce) : announce()));
}

function onRootEvent(event: Event): void {
  if (event.type === 'reset') followReset(event);
  else announceGroup(event.target as HTMLInputElement);
}

/** Listens, at the root of a control's tree, for what changes it without an event of its own. */
function watchGroups(control: Element): void {
  for (const root of [control.getRootNode(), control.ownerDocument]) {
    for (const type of ['input', 'change', 'reset']) root.addEventListener(type, onRootEvent, true);
  }
}

function watchGroupsIfSource(node: object): void {
  if ('form' in node && existingElementNotifier(node)) watchGroups(node as unknown as Element);
}
