import type { Expression } from '@xamlet/binding';
import { customEditorsSlot, isDateInput, isElement } from '@xamlet/dom';
import { changeEventsOf, CONTROL_EVENTS } from '../user-input/change-events.js';
import { listenAtRoots, watchRoots } from '../user-input/roots.js';
import { editedBindingsOn, isCustomEditor, sourceReplaced, takeEdit } from './take-edit.js';
import { problemIn } from './text-fields.js';

/** It looks the bindings up when the event comes, so they cost it nothing. */
function hearAt(element: Element, type: string): void {
  for (const expression of editedBindingsOn(element)) {
    const { changeEvent } = expression.plan.options;
    const isAnnounced = changeEvent ? type === changeEvent : changeEventsOf(element).includes(type);
    if (isAnnounced && !isCustomEditor(expression.plan, element)) takeEdit(expression);
  }
}

const hear = ({ type, currentTarget }: Event): void => hearAt(currentTarget as Element, type);

/** Rows are many, and tell of their moves, so their controls are heard at the root of their tree. */
const isHeardAtRoot = ({ owner, target }: Expression): boolean =>
  !!owner?.sharesData && changeEventsOf(target as Element) === CONTROL_EVENTS;

/** An expression that writes has taken its place: listens to its target for the user's edits. */
export function listenForEdits(expression: Expression): void {
  const { target, plan } = expression;
  const { editor, options } = plan;
  if (isElement(target)) {
    watchRoots(target);
    if (isCustomEditor(plan, target)) customEditorsSlot.value!.listen(expression);
    else if (editor && options.changeEvent) target.addEventListener(options.changeEvent, hear);
    // The source is written before the element's own handlers run.
    else if (editor && !isHeardAtRoot(expression))
      for (const type of changeEventsOf(target)) target.addEventListener(type, hear, true);
  }
  if (plan.mode === 'OneWayToSource') sourceReplaced(expression);
}

/** The target of an expression that writes has new ancestors. */
export function followMove({ target, edit }: Expression): void {
  if (!isElement(target)) return;
  watchRoots(target);
  if (!target.isConnected) edit?.leave();
}

/** A control has changed with no event of its own. */
export function takeEdits(control: Element, isOver?: boolean): void {
  for (const expression of editedBindingsOn(control)) {
    takeEdit(expression);
    if (isOver) expression.edit?.leave();
  }
}

/** Typing part of a date into an empty input sends no input event, since there is still no value. */
function hearHalfTypedDate({ target }: Event): void {
  if ((target as Element).localName === 'input' && isDateInput(target!) && problemIn(target as Element))
    takeEdits(target as Element);
}

export function listenToControls(): void {
  listenAtRoots(CONTROL_EVENTS, ({ type, target }) => hearAt(target as Element, type));
  listenAtRoots(['keyup'], hearHalfTypedDate);
}
