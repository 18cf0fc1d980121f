import { listenTo } from '@xamlet/dom';
import { Phase, schedule, type Task } from '@xamlet/reactive';
import { focusedBelow } from '../user-input/focused.js';
import { FocusTrail } from './focus-trail.js';

/** The focus that Xamlet has taken away, or may be about to. It is owed until the user turns to something else. */
interface Debt {
  readonly trail: FocusTrail;
  readonly stopListening: () => void;
  /** The browser takes the focus from a disabled element only at its next frame. */
  isDisabled?: boolean;
  /** The element that holds the focus meanwhile. */
  standIn?: WeakRef<Element>;
}

let debt: Debt | undefined;
/** The elements whose lists have changed since the last look. */
const changedHosts = new Set<Element>();
const repaying: Task = { queued: false, run: giveFocusBack };

function forgive(): void {
  debt?.stopListening();
  debt = undefined;
  changedHosts.clear();
}

function hearUser(event: Event): void {
  const path = event.composedPath();
  if (!path.includes(debt!.trail.element()!) && path[0] !== debt!.standIn?.deref()) forgive();
}

/** Notes where the focus is, if that is at or below an element. */
function note(element: Element, host?: Element): void {
  const focused = focusedBelow(element);
  if (!focused || [debt?.standIn?.deref(), debt?.trail.element()].includes(focused)) return;
  forgive();
  const stopListening = listenTo(window, ['focusin', 'pointerdown'], hearUser, true);
  debt = { trail: new FocusTrail(focused as HTMLInputElement, host), stopListening };
}

/** Gives the focus back, if it is owed and its place is there again. */
export function giveFocusBack(): void {
  if (!debt) return;
  const { trail, standIn, isDisabled } = debt;
  const element = trail.element();
  const hosts = [...changedHosts];
  changedHosts.clear();
  const focused = focusedBelow(document.documentElement);
  const isFree = (): boolean => [document.body, standIn?.deref()].includes(focusedBelow(document.documentElement));
  // A frame must not take the focus from the page around it.
  if (!isFree() || (parent !== window && !document.hasFocus()))
    return isDisabled && focused === element ? undefined : forgive();
  const find = (): Element[] => (element?.isConnected ? [element] : trail.successorsIn(hosts));
  const focus = (): void => (element?.isConnected ? element.focus({ preventScroll: true }) : trail.focusAmong(find()));
  // A component shows what is inside it, and enables that, only when it has rendered.
  const renders = [...find(), (element?.getRootNode() as ShadowRoot | undefined)?.host].flatMap(
    (node) => (node as { updateComplete?: Promise<unknown> } | undefined)?.updateComplete ?? [],
  );
  focus();
  if (!isFree()) forgive();
  else if (renders.length) void Promise.allSettled(renders).then(() => debt?.trail === trail && isFree() && focus());
}

/**
 * Puts the focus that was lost on an element. Unless that `holdsPlace` for what is still to come, it stays there once
 * the running code has ended.
 */
export function lendFocus(element: HTMLElement, holdsPlace?: boolean): void {
  const owed = debt;
  if (owed) owed.standIn = new WeakRef(element);
  HTMLElement.prototype.focus.call(element, { preventScroll: true });
  if (!holdsPlace) queueMicrotask(() => debt === owed && forgive());
}

export function rowsChanging(host: Element): void {
  note(host);
  if (!debt) return;
  changedHosts.add(host);
  schedule(repaying, Phase.afterNames);
}

export function contentChanging(host: Element): void {
  note(host, host);
  if (debt) schedule(repaying, Phase.afterNames);
}

export function disabledChanged(element: Element): void {
  const { disabled } = element as HTMLButtonElement;
  if (disabled) note(element);
  if (!debt) return;
  if (focusedBelow(element)) debt.isDisabled = disabled;
  if (!disabled) schedule(repaying, Phase.afterNames);
}
