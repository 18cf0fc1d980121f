import { isElement } from '@xamlet/dom';
import { takesText } from '../forms/text-fields.js';
import { matchesGesture, modifiersOf } from './gesture.js';

const EDITING = /^(Backspace|Delete|Home|End|Arrow(Left|Right))$/;
const BETWEEN_LINES = /^(Enter|Arrow(Up|Down)|Page(Up|Down))$/;

/** Whether the element that has the focus acts on a key itself, as a field types a letter and a button takes Enter. */
function isUsedBy(origin: Element, event: KeyboardEvent): boolean {
  const { key } = event;
  const held = modifiersOf(event);
  held.delete('shift');
  const isCharacter = [...key].length === 1;
  if (takesText(origin)) {
    if (EDITING.test(key)) return true;
    if (held.size)
      return (
        !held.has('alt') &&
        [...'acvxyz'].some((letter) => matchesGesture(event, { key: letter, modifiers: modifiersOf(event) }))
      );
    if (origin.localName !== 'input') return isCharacter || BETWEEN_LINES.test(key);
    return (
      isCharacter ||
      (/^Arrow/.test(key) && origin.matches('[list],[type=number],[type*=date],[type=time],[type=month],[type=week]'))
    );
  }
  if (held.size) return false;
  if (origin.matches('select')) return isCharacter || /^(Arrow|Home|End|Page)/.test(key);
  if (origin.matches('[type=range]')) return /^(Arrow|Home|End|Page)/.test(key);
  if (origin.matches('[type=radio]') && /^Arrow/.test(key)) return true;
  if (origin.matches('[type=checkbox],[type=radio]')) return key === ' ';
  if (origin.matches('a[href]')) return key === 'Enter';
  return (
    /^(Enter| )$/.test(key) &&
    origin.matches(
      'button,summary,[role=button],input:is([type=button],[type=submit],[type=reset],[type=file],[type=color])',
    )
  );
}

/**
 * Whether a key belongs to the control that has the focus, and not to a key binding on `element`. A binding on that
 * very control may take any of its keys but the letters that it types.
 */
export function belongsToControl(event: KeyboardEvent, element: Element): boolean {
  const [origin] = event.composedPath();
  if (!isElement(origin) || !isUsedBy(origin, event)) return false;
  const isOwn = origin === element || ('value' in element && (origin.getRootNode() as ShadowRoot).host === element);
  const isLetter = /^\p{L}$/u.test(event.key) && [...modifiersOf(event)].every((name) => name === 'shift');
  return !isOwn || isLetter;
}
