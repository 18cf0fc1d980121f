import type { Destination, Expression } from '@xamlet/binding';
import { sameItems } from '@xamlet/data';
import { DoNothing, enqueue, untracked } from '@xamlet/reactive';
import { focusedBelow } from '../user-input/focused.js';
import { isInGesture } from '../user-input/gestures.js';
import { Edit } from './edit.js';
import { clearRuleError, validateFromSource } from './expression-errors.js';
import { rememberEdit } from './open-edits.js';
import { isSameRecord } from './records.js';
import { sameValue } from './same-value.js';
import { listenWhileOpen } from './take-edit.js';

/** Whether the text of an edit is a spelling of what the source now holds. */
function means({ value, found, problem, state }: Edit, shown: unknown, now: Destination): boolean {
  if (problem || state === 'composing' || now.value === DoNothing) return false;
  try {
    return sameValue(value, shown) || [found, now].some((source) => sameValue(source.convertBack(value), now.value));
  } catch {
    return false;
  }
}

/** The binding has gone on to another record. Returns whether the text stays, as a spelling of that one's value. */
function followOtherRecord(edit: Edit, shown: unknown, now: Destination): boolean {
  const staysAsTyped = !!edit.field && edit.attention === 'typing' && means(edit, shown, now);
  edit.leaveBehind();
  if (!staysAsTyped) return false;
  const next = new Edit(edit.expression);
  next.hold(edit.value);
  next.enter('written');
  next.withheld = shown;
  rememberEdit(next, listenWhileOpen);
  clearRuleError(edit.expression);
  return true;
}

/** A poll has brought a new object for the record, without what has been typed. The text stays, and goes there too. */
function followNewObject(edit: Edit, now: Destination): void {
  const isAsFound = sameValue(now.value, edit.found.value);
  edit.found = now;
  if (edit.state !== 'written') return;
  edit.enter('waiting');
  // Any other value may be the server's own version of the text, and writing at once might go on for ever.
  if (isAsFound) enqueue(edit);
}

/** Decides what a value from the source does to an open edit. Returns whether the target keeps the edit's value. */
function outlasts(edit: Edit, shown: unknown): boolean {
  const before = edit.destination;
  const now = edit.expression.destination();
  if (!isSameRecord(before, now, edit.target)) return followOtherRecord(edit, shown, now);
  const isDone = edit.state === 'written' && edit.attention !== 'typing';
  const isOutdated = edit.state === 'written' && shown !== edit.withheld && !focusedBelow(edit.target);
  const isUnchanged = sameValue(before.value, now.value);
  const echo = edit.unechoed.findIndex((written) => sameValue(written, now.value));
  const looksTheSame = shown === edit.lastShown;
  edit.destination = now;
  edit.lastShown = shown;
  edit.withheld = shown;
  if (edit.isWriting) return true;
  if (isUnchanged && !isOutdated) return true;
  if (echo >= 0) {
    edit.unechoed.splice(0, echo + 1);
    return true;
  }
  if (edit.field && !(isUnchanged && isOutdated) && edit.attention !== 'left' && means(edit, shown, now)) {
    edit.enter('written');
    clearRuleError(edit.expression);
    return true;
  }
  // Only what the target does not show has changed, such as the time of a date. The edit must keep that.
  if (looksTheSame && edit.isDirty && edit.field) {
    edit.found = now;
    return true;
  }
  // Code that sets the value has the last word, and so does a gesture that brings a new object with another one.
  if (isDone || isOutdated || sameItems(before.holders, now.holders) || isInGesture()) {
    edit.discard();
    return false;
  }
  followNewObject(edit, now);
  return true;
}

/** A value has come from the source. Returns whether the target keeps what the user has put there. */
export function keepsTarget(expression: Expression, value: unknown): boolean {
  const edit = expression.extras?.edit as Edit | undefined;
  if (edit && untracked(() => outlasts(edit, value))) return true;
  validateFromSource(expression, value);
  return false;
}
