import { guarded } from '@xamlet/dom';
import { focusedBelow } from './focused.js';

/** Moving a node moves the selection out of editable content in it, even where the focus stays. */
function keepCaret(focused: HTMLElement): (() => void) | undefined {
  const { selectionStart, selectionEnd, selectionDirection } = focused as HTMLInputElement;
  if (typeof selectionStart === 'number')
    return () => (focused as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd, selectionDirection!);
  if (!focused.isContentEditable) return undefined;
  // In Chromium, only a shadow root's own selection looks inside it.
  const selection =
    (focused.getRootNode() as Partial<Document>).getSelection?.() ?? focused.ownerDocument.getSelection();
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection!;
  return () => anchorNode && selection!.setBaseAndExtent(anchorNode, anchorOffset, focusNode!, focusOffset);
}

/** A node is about to be moved. Returns what puts the focus and the caret back, if they are in it. */
export function keepFocus(node: Node): (() => void) | undefined {
  const focused = guarded(focusedBelow(node) as HTMLElement | undefined);
  if (!focused) return undefined;
  const restoreCaret = keepCaret(focused);
  return () => {
    const isLost = !focusedBelow(node);
    if (isLost) focused.focus({ preventScroll: true });
    if (isLost || focused.isContentEditable) restoreCaret?.();
  };
}
