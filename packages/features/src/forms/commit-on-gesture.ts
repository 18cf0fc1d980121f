import { isElement, placeOn, submittersOf } from '@xamlet/dom';
import { listenAtRoots } from '../user-input/roots.js';
import type { Edit } from './edit.js';
import { openEdits } from './open-edits.js';
import { submitWhenAnswered } from './submission.js';

/** Whether a key asks for something to be done, rather than typing or editing text. */
export function isCommandKey(event: KeyboardEvent): boolean {
  const { key = '', ctrlKey, metaKey, altKey, isComposing } = event;
  // Windows reports AltGr, which types characters, as Control and Alt.
  const isShortcut = metaKey || (ctrlKey && !altKey);
  if (isComposing) return false;
  if (key !== 'Enter') return /^F\d+$/.test(key) || (isShortcut && /^[^acvxyz]$/i.test(key));
  // Where Enter starts a new line, it can mean more only to a handler.
  return isShortcut || !isInLines(event) || event.composedPath().some((node) => placeOn(node as Node, 'on.keydown'));
}

function isInLines(event: Event): boolean {
  const { localName, isContentEditable } = event.composedPath()[0] as HTMLElement;
  return localName === 'textarea' || isContentEditable;
}

/**
 * Enter finishes a line of text. It can't submit while the button waits for the value, so that is made up for later.
 */
function finishLine(edit: Edit): void {
  edit.leave();
  const { form } = edit.target as HTMLInputElement;
  const [button] = edit.isPending && isElement(form) ? (submittersOf(form) as HTMLButtonElement[]) : [];
  if (button?.disabled) void submitWhenAnswered(form!, button, [edit]);
}

/** Commits pending edits before any handler of a gesture runs, whoever has added it. */
function commitBefore(event: Event): void {
  const isKey = event.type === 'keydown';
  if (isKey && !isCommandKey(event as KeyboardEvent)) return;
  for (const edit of openEdits<Edit>()) {
    if (!edit.isOpen || !isElement(edit.target)) continue;
    const isInside = event.composedPath().includes(edit.target);
    if (isInside && (event as KeyboardEvent).key === 'Enter' && !isInLines(event)) finishLine(edit);
    else if (isKey || !isInside) edit.commit();
  }
}

export function followGestures(): void {
  listenAtRoots(['pointerdown', 'click', 'keydown', 'cancel', 'pagehide'], commitBefore);
}
