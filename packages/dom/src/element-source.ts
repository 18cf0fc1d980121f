import { change, Notifier, track } from '@xamlet/properties';
import { isElement } from './element-tree.js';

/** The key under which an element announces that the user, or the element itself, may have changed its state. */
export const EDITED = Symbol('edited');

const SOURCE = Symbol('source');
type Sourced = Element & { [SOURCE]?: ElementSource };

interface Reactive {
  requestUpdate(name?: PropertyKey, ...rest: unknown[]): void;
}

export const kebabCase = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();

export const isCustom = (element: Element): boolean => element.localName.includes('-');

export const isReactiveProperty = (element: Element, name: string): boolean =>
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
export class ElementSource extends Notifier {
  readonly #element: Element;
  #isComposing = false;
  #isPatched = false;

  constructor(element: Element) {
    super();
    this.#element = element;
    for (const type of ['input', 'change', 'toggle', 'close', 'compositionstart', 'compositionend'])
      this.listenFor(type);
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

export const existingSource = (element: object): ElementSource | undefined => (element as Sourced)[SOURCE];

export function sourceOf(element: Element): ElementSource {
  watchGroups(element);
  return ((element as Sourced)[SOURCE] ??= new ElementSource(element));
}

/** The keys under which a property's changes from the element's side are announced. */
export function editKey(element: Element, name: string): unknown {
  const source = sourceOf(element);
  if (isReactiveProperty(element, name)) {
    source.followReactiveProperties();
    return name;
  }
  if (isCustom(element)) source.listenFor(`${kebabCase(name)}-changed`);
  return EDITED;
}

const EDITABLE =
  /^(value.*|checked|indeterminate|open|select.*|files|textContent|innerText|innerHTML|valid.*|returnValue)$/;

export function trackMember(node: object, name: string): void {
  if (!isElement(node) || name === 'DataContext') return;
  awaitsDefinition(node);
  const source = sourceOf(node);
  if (EDITABLE.test(name) || (isCustom(node) && name in node)) track(source, editKey(node, name));
  track(source, name);
}

/** A radio button that another one unchecks gets no event. */
export function announceGroup(radio: HTMLInputElement): void {
  if (radio.type !== 'radio' || !radio.name) return;
  const root = radio.getRootNode() as ParentNode;
  change(() => {
    for (const other of root.querySelectorAll<HTMLInputElement>('input[type=radio]')) {
      if (other !== radio && other.name === radio.name && other.form === radio.form)
        existingSource(other)?.notify(EDITED);
    }
  });
}

function onRootEvent(event: Event): void {
  const target = event.target as HTMLFormElement & HTMLInputElement;
  if (event.type !== 'reset') return announceGroup(target);
  const announce = (): void =>
    change(() => {
      if (!event.defaultPrevented) for (const control of target.elements) existingSource(control)?.notify(EDITED);
    });
  // The controls are reset after the event: before a microtask if a script asked, and after it if the user did.
  queueMicrotask(announce);
  setTimeout(announce);
}

/** Listens, at the root of a control's tree, for what changes it without an event of its own. */
export function watchGroups(element: Element): void {
  if (!('form' in element)) return;
  for (const root of [element.getRootNode(), element.ownerDocument]) {
    for (const type of ['input', 'change', 'reset']) root.addEventListener(type, onRootEvent, true);
  }
}
