import { dataProperty, namedOwner } from '@xamlet/binding';
import { guarded, isElement, visualParent, writeListenerSlots } from '@xamlet/dom';
import { findElement } from '@xamlet/names';
import { getValue, type DependencyProperty } from '@xamlet/properties';
import { ANY_KEY, isA, Notifier } from '@xamlet/reactive';
import { focusedAround, isFocusLost } from '../user-input/focused.js';
import { listenAtRoots, watchRoots } from '../user-input/roots.js';

/** WPF's focus scopes: using one does not change what its commands are for. */
const FOCUS_SCOPE = '[role=toolbar],[role=menu],[role=menubar],menu,xaml-menu';

/** Announces that a route may have changed: its start, or the command bindings along it. */
export const routes = /* @__PURE__ */ new Notifier();

let lastFocused: WeakRef<Element> | undefined;

/** An element and those around it, as the page is drawn. */
export function routeFrom(start: object): Element[] {
  const route: Element[] = [];
  for (let node: object | null = start; node; node = visualParent(node)) if (isElement(node)) route.push(node);
  return route;
}

const isInFocusScope = (element: Element): boolean =>
  routeFrom(element).some((node) => guarded(node).matches(FOCUS_SCOPE));

function noteFocus(event?: Event): void {
  const focused = focusedAround((event?.target as Node | undefined) ?? document);
  if (!focused || isFocusLost(focused) || isInFocusScope(focused)) return;
  lastFocused = new WeakRef(focused);
  // A move within a shadow tree is not heard outside it.
  watchRoots(focused);
  routes.notify(ANY_KEY);
}

export function followFocus(): void {
  if (typeof document === 'undefined') return;
  listenAtRoots(['focusin'], noteFocus);
  watchRoots(document.documentElement);
  // What is disabled can't have the focus, and so is no longer what a toolbar is for.
  writeListenerSlots.fill('routes', (element, name) => {
    if (name === 'disabled' && guarded(element).contains(lastFocused?.deref() ?? null)) routes.notify(ANY_KEY);
  });
  noteFocus();
}

/** The element at which the route of a source's routed command starts. Without one, that is the source. */
export const CommandTargetProperty: DependencyProperty<object | null> = dataProperty(
  'CommandTarget',
  Object,
  namedOwner('ICommandSource'),
);

/** Where the routes of a source's command start, in the order in which they are tried. */
export function routeStarts(source: Element, event?: Event): object[] {
  const given = getValue(source, CommandTargetProperty);
  if (typeof given === 'string') return [findElement(source, given) ?? []].flat();
  if (given) return [given];
  if (isA(event, KeyboardEvent)) return [event.composedPath()[0], source];
  const focused = isInFocusScope(source) && lastFocused?.deref();
  return focused && focused.isConnected && !focused.matches(':disabled') ? [focused, source] : [source];
}
