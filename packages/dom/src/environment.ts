import type { DomSink, EditEvents, Editor, Environment, RelativeSource } from '@xamlet/binding';
import { parentOf } from '@xamlet/properties';
import { change, Effect, enqueue, UnsetValue, Watch } from '@xamlet/reactive';
import { CommandProperty } from './commands.js';
import {
  awaitsDefinition,
  EDITED,
  editKey,
  elementNotifierOf,
  existingElementNotifier,
  isUndefined,
  LEFT,
  trackMember,
} from './element-source.js';
import { itemsControlOwner } from './item-index.js';
import { findBuiltIn } from './places/built-ins.js';
import { VisibilityProperty } from './places/element-properties.js';
import { domPropertyPlace } from './places/resolve-property.js';
import { checkFor, unwrapTrusted } from './places/safety.js';
import { IsMouseOverProperty, listenTo } from './platform-properties.js';
import { findElement } from './scopes.js';
import { cultureOf, cultures } from './tree/culture.js';
import { isElement } from './tree/element-tree.js';
import { itemAround, matchesType, templatedParentAt, visualParent } from './tree/tree-helpers.js';

/** The component whose shadow root, or the control whose template, a node is in. */
function templatedParent(target: object): object | undefined {
  for (let node: object | null = target; node; node = parentOf(node)) {
    const host = templatedParentAt(node);
    if (host) return host;
  }
  return undefined;
}

function findRelative(target: object, { mode, ancestorType, ancestorLevel }: RelativeSource): unknown {
  // Text stands in for the element that it is in, as a TextBlock's text would.
  const self = [3, 8].includes((target as Node).nodeType) ? (parentOf(target) ?? target) : target;
  if (mode === 'Self') return self;
  if (mode === 'TemplatedParent') return templatedParent(target) ?? UnsetValue;
  if (mode === 'PreviousData') {
    const item = itemAround(target);
    return item ? item.presenter!.previousData!(item) : UnsetValue;
  }
  for (let node = visualParent(target); node; node = visualParent(node)) {
    if (matchesType(node, ancestorType!) && !--ancestorLevel) return node;
  }
  return UnsetValue;
}

function listen(target: object, editor: Editor | undefined, events: EditEvents, changeEvent?: string): () => void {
  if (!isElement(target)) return () => {};
  const watchFor = (run: () => void): Watch => {
    const task = { queued: false, target, run };
    return new Watch({ changed: (): void => enqueue(task) });
  };
  // `blur` does not bubble, so on a container it would miss the fields inside.
  const stops = [listenTo(target, ['blur', 'focusout'], events.left)];
  if (editor && changeEvent) stops.push(listenTo(target, [changeEvent], events.edited));
  else if (editor) {
    const source = elementNotifierOf(target);
    const [edits, ends] = [watchFor(events.edited), watchFor(events.left).start(source, LEFT)];
    const follow = (): unknown => edits.start(source, editKey(target, editor.name));
    // How an element announces its changes is known only once it has a class.
    const upgrade = isUndefined(target) && new Effect(() => awaitsDefinition(target) || follow(), { weak: true });
    follow();
    stops.push(() => [edits, ends, upgrade || undefined].forEach((listener) => listener?.stop()));
  }
  return () => stops.forEach((stop) => stop());
}

/** Writes to an attribute, text or document, which is checked as the same write to its element would be. */
function writeNodeMember(node: Attr, name: string, value: unknown): void {
  const { ownerElement, parentElement } = node;
  if (ownerElement) checkFor(ownerElement.localName, node.name, true)(value);
  else if (parentElement?.localName === 'script') checkFor('script', 'text', false)(value);
  else checkFor('', name, false)(value);
  Reflect.set(node, name, unwrapTrusted(value, node as unknown as Element, name));
}

function writeMember(node: object, name: string, value: unknown): void {
  if (!isElement(node)) return writeNodeMember(node as Attr, name, value);
  const sink = domPropertyPlace(node, name).sink as Required<DomSink>;
  const converted = sink.convert(value, node, () => cultureOf(node));
  sink.check(converted);
  change(() => {
    sink.write(node, converted);
    // The element's own bindings treat it as they would an edit.
    existingElementNotifier(node)?.notify(EDITED);
  });
}

function showValidity(target: object, message: string | undefined): void {
  if (!isElement(target)) return;
  (target as Partial<HTMLInputElement>).setCustomValidity?.(message ?? '');
  if (message) target.setAttribute('aria-invalid', 'true');
  else target.removeAttribute('aria-invalid');
  for (const name of ['validity', 'validationMessage']) existingElementNotifier(target)?.notify(name);
}

function isInPage(target: object): boolean {
  let node: object | null = target;
  while (node && !(node as Node).isConnected) node = parentOf(node);
  return !!node;
}

/** The page, as bindings see it. */
export const environment: Environment & { readonly builtIns: readonly object[] } = {
  // Markup finds these by name alone, so they are listed here for a bundler to see.
  builtIns: [CommandProperty, IsMouseOverProperty, VisibilityProperty],
  cultures,
  cultureOf,
  findElement,
  findRelative,
  builtInProperty: (name) => (findBuiltIn(name)?.name === name ? findBuiltIn(name) : undefined),
  isPositional: (property) => property.ownerType === itemsControlOwner,
  trackMember,
  writeMember,
  listen,
  showValidity,
  isInPage,
};
