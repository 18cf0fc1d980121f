import { documentOf, guarded, listenTo, windowOf } from '@xamlet/dom';
import { Phase, schedule, type Task } from '@xamlet/reactive';
import type { Remade } from '../content/content-listener-slot.js';
import { drawnAround } from '../user-input/drawn-around.js';
import { focusedAround, focusedBelow, isFocusLost } from '../user-input/focused.js';
import { FocusTrail, rootsOf } from './focus-trail.js';

/** The focus that Xamlet has taken away, or may be about to. It is owed until the user turns to something else. */
interface Debt {
  readonly trail: FocusTrail;
  readonly page: Document;
  readonly stopListening: () => void;
  /** The browser takes the focus from a disabled element only at its next frame. */
  isDisabled?: boolean;
  /** The element that holds the focus meanwhile. */
  standIn?: WeakRef<Element>;
}

let debt: Debt | undefined;
/** The elements whose lists the running code has changed. An item may enter one before it leaves another. */
const changedHosts = new Set<Element>();
const repaying: Task = { queued: false, run: giveFocusBack };

function forgive(): void {
  debt?.stopListening();
  debt = undefined;
}

function hearUser(event: Event): void {
  const path = event.composedPath();
  if (!path.includes(debt!.trail.element()!) && path[0] !== debt!.standIn?.deref()) forgive();
}

/** A cell's editor is not made again with its row, so the focus comes back to the cell. */
const lastingPlaceOf = (focused: Element): Element =>
  drawnAround(focused).find((node) => guarded(node).matches('.xaml-cell-editor'))?.parentElement ?? focused;

/** Notes where the focus is, if that is at or below an element. */
function note(element: Node, host?: Element | Remade): void {
  const focused = focusedBelow(element);
  if (!focused || [debt?.standIn?.deref(), debt?.trail.element()].includes(focused)) return;
  forgive();
  const stopListening = listenTo(windowOf(element), ['focusin', 'pointerdown'], hearUser, true);
  debt = {
    trail: new FocusTrail(lastingPlaceOf(focused) as HTMLInputElement, host),
    page: documentOf(element),
    stopListening,
  };
}

/** Whether the focus is there to be taken. A frame must not take it from the page around it. */
const isFree = ({ standIn, page }: Debt): boolean =>
  [page.body, standIn?.deref()].includes(focusedAround(page)) &&
  (page.defaultView?.parent === page.defaultView || page.hasFocus());

/** Tries to focus the element or its successor, and returns the renders after which that may work better. */
function repay({ trail }: Debt): Promise<unknown>[] {
  const element = trail.element();
  const isThere = !!element && guarded(element).isConnected;
  const candidates = isThere ? [(guarded(element).getRootNode() as ShadowRoot).host] : trail.successorsIn(changedHosts);
  if (isThere) guarded(element).focus({ preventScroll: true });
  else trail.focusAmong(candidates);
  // A component shows what is inside it, and enables that, only when it has rendered.
  return candidates.flatMap(
    (node) => (node as { updateComplete?: Promise<unknown> } | undefined)?.updateComplete ?? [],
  );
}

/** Gives the focus back, if it is owed and its place is there again. */
export function giveFocusBack(): void {
  const owed = debt;
  if (!owed || (owed.isDisabled && focusedAround(owed.page) === owed.trail.element())) return;
  const renders = isFree(owed) ? repay(owed) : [];
  if (!isFree(owed)) forgive();
  else if (renders.length) void Promise.allSettled(renders).then(() => debt === owed && isFree(owed) && repay(owed));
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
  if (!debt && isFocusLost(host)) return;
  if (!changedHosts.size) queueMicrotask(() => changedHosts.clear());
  changedHosts.add(host);
  note(host);
  if (debt) schedule(repaying, Phase.afterNames);
}

export function contentChanging(place: Element | Remade): void {
  for (const root of rootsOf(place)) note(root, place);
  if (debt) schedule(repaying, Phase.afterNames);
}

export function disabledChanged(element: Element): void {
  const { disabled } = element as HTMLButtonElement;
  if (disabled) note(element);
  if (!debt) return;
  if (focusedBelow(element)) debt.isDisabled = disabled;
  if (!disabled) schedule(repaying, Phase.afterNames);
}
