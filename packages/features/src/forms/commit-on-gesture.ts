import { isElement } from '@xamlet/dom';
import { listenAtRoots } from '../user-input/roots.js';
import type { Edit } from './edit.js';
import { openEdits } from './open-edits.js';

/** Whether a key asks for something to be done, rather than typing or editing text. */
function isCommandKey(event: KeyboardEvent): boolean {
  const { key = '', ctrlKey, metaKey, altKey, isComposing } = event;
  // Windows reports AltGr, which types characters, as Control and Alt.
  const isShortcut = metaKey || (ctrlKey && !altKey);
  if (isComposing) return false;
  if (key !== 'Enter') return /^F\d+$/.test(key) || (isShortcut && /^[^acvxyz]$/i.test(key));
  const { localName, isContentEditable } = event.composedPath()[0] as HTMLElement;
  return isShortcut || !(localName === 'textarea' || isContentEditable);
}

/** Commits pending edits before any handler of a gesture runs, whoever has added it. */
function commitBefore(event: Event): void {
  const isKey = event.type === 'keydown';
  if (isKey && !isCommandKey(event as KeyboardEvent)) return;
  for (const edit of openEdits<Edit>()) {
    const { target } = edit;
    if (edit.isOpen && isElement(target) && (isKey || !event.composedPath().includes(target))) edit.commit();
  }
}

export function followGestures(): void {
  listenAtRoots(['pointerdown', 'click', 'keydown', 'pagehide'], commitBefore);
}
