import { send } from './send.js';

/** Keeps the result from taking the focus from an editor. Once the user has entered it, the focus moves as usual. */
export function leaveFocusAlone(): void {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options): void {
    if (document.hasFocus()) focus.call(this, options);
  };
  // A dialog takes the focus by no method of ours, so the playground takes it back.
  addEventListener('focus', () => {
    if (!navigator.userActivation.hasBeenActive) send('took-focus');
  });
}
