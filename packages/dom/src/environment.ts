import type { EditEvents, Editor, Environment, RelativeSource } from '@xamlet/binding';
import { change, enqueue, moveListeners, parentOf, Phase, schedule, UnsetValue, Watch } from '@xamlet/properties';
import { findBuiltIn } from './built-ins.js';
import { CommandProperty } from './commands.js';
import { cultureOf, cultures } from './culture.js';
import { domPropertyTarget } from './dom-target.js';
import { VisibilityProperty } from './element-properties.js';
import { EDITED, editKey, existingSource, sourceOf, trackMember, watchGroups } from './element-source.js';
import { isElement, isShadowRoot } from './element-tree.js';
import { instanceAt } from './instance.js';
import { itemsControlOwner } from './item-index.js';
import { IsMouseOverProperty } from './platform-properties.js';
import { findElement } from './scopes.js';
import { itemAround, matchesType, visualParent } from './tree-helpers.js';

/** The component whose shadow root, or the control whose template, a node is in. */
function templatedParent(target: object): object | undefined {
  for (let node: object | null = target; node; node = parentOf(node)) {
    const host = isShadowRoot(node) ? node.host : instanceAt(node)?.site?.host;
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
    return item ? item.site!.previousData!(item) : UnsetValue;
  }
  for (let node = visualParent(target); node; node = visualParent(node)) {
    if (matchesType(node, ancestorType!) && !--ancestorLevel) return node;
  }
  return UnsetValue;
}

const groupsMoved = (node: object): void => {
  if (existingSource(node)) watchGroups(node as Element);
};

function listen(target: object, editor: Editor | undefined, events: EditEvents, changeEvent?: string): () => void {
  if (!isElement(target)) return () => {};
  const controller = new AbortController();
  const { signal } = controller;
  // `blur` does not bubble, so on a container it would miss the fields inside.
  for (const type of ['blur', 'focusout']) target.addEventListener(type, events.left, { signal });
  if (editor && changeEvent) target.addEventListener(changeEvent, events.edited, { signal });
  else if (editor) {
    const task = { queued: false, target, run: events.edited };
    const watch = new Watch({ changed: (): void => enqueue(task) }).start(
      sourceOf(target),
      editKey(target, editor.name),
    );
    signal.addEventListener('abort', () => watch.stop());
    // Stamped content learns which tree it is in only when it has been inserted.
    schedule({ queued: false, run: () => watchGroups(target) }, Phase.events);
    moveListeners.add(groupsMoved);
  }
  return () => controller.abort();
}

function writeMember(node: object, name: string, value: unknown): void {
  if (!isElement(node)) return void Reflect.set(node, name, value);
  const definition = domPropertyTarget(node, name);
  definition.check(value);
  change(() => {
    definition.sink!.write(node, value);
    // The element's own bindings treat it as they would an edit.
    existingSource(node)?.notify(EDITED);
  });
}

function showValidity(target: object, message: string | undefined): void {
  if (!isElement(target)) return;
  (target as Partial<HTMLInputElement>).setCustomValidity?.(message ?? '');
  if (message) target.setAttribute('aria-invalid', 'true');
  else target.removeAttribute('aria-invalid');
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
