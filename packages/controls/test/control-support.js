import { sendKeys, sendMouse } from '@web/test-runner-commands';

export const all = (root, role) => [...root.querySelectorAll(`[role=${role}]`)];
export const textOf = (element) => element.textContent.trim();
export const selected = (root) => [...root.querySelectorAll('[aria-selected=true]')].map(textOf);
export const focused = () => textOf(document.activeElement);

export const fruit = () => ['Apple', 'Banana', 'Blueberry', 'Cherry', 'Date'].map((Name, at) => ({ Id: at + 1, Name }));

/** Presses real keys, each with any modifiers, as in `Shift+ArrowDown`. */
export async function press(...chords) {
  for (const chord of chords) {
    const modifiers = chord.split('+');
    const key = modifiers.pop();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key === 'Space' ? ' ' : key });
    for (const up of modifiers) await sendKeys({ up });
  }
}

/** Clicks with the real mouse, `x` pixels from the element's left edge. */
export function clickAt(element, x) {
  const { left, top, height } = element.getBoundingClientRect();
  return sendMouse({ type: 'click', position: [Math.round(left + x), Math.round(top + height / 2)] });
}

export const click = (element, modifiers) =>
  element.dispatchEvent(new MouseEvent('click', { bubbles: true, ...modifiers }));
