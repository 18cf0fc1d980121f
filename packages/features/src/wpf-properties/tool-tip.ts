import { adoptStyles, guarded, idOf, listenTo, windowOf } from '@xamlet/dom';
import { setRevealer } from '../elements/revealers.js';
import { showAnchored } from '../popups/anchoring.js';
import { PopupContent } from '../popups/popup-content.js';
import { mayHoldTestId } from '../popups/template-names.js';
import { focusedBelow } from '../user-input/focused.js';

/** Milliseconds that the pointer rests before a tip shows, and that it has to get from the element on to the tip. */
const SHOW_DELAY = 400;
const HIDE_DELAY = 150;

let sheet: CSSStyleSheet | undefined;

const TIP_STYLE = {
  get styleSheet(): CSSStyleSheet {
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(`:where(.xaml-tooltip) { max-width: min(24em, 90vw); margin: 0.25em; padding: 0.3em 0.6em;
        border: 1px solid var(--xaml-line, #8888); border-radius: 0.375em; box-shadow: 0 2px 8px #0003 }`);
    }
    return sheet;
  },
};

const templates = new WeakMap<object, Element>();
/** The one tip that is showing. */
let shown: { readonly element: Element; readonly content: PopupContent } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function hide(): void {
  clearTimeout(timer);
  shown?.content.remove();
}

function after(delay: number, act: () => void): void {
  clearTimeout(timer);
  timer = setTimeout(act, delay);
}

/** Escape is first for the tip, and must not close a dialog around it. */
function hearPage(event: Event): void {
  if (event.type === 'pointerdown' && !event.composedPath().includes(shown!.content.popover)) hide();
  if ((event as KeyboardEvent).key !== 'Escape') return;
  event.preventDefault();
  hide();
}

function describeBy(element: Element, id: string, isOn: boolean): void {
  const others = (guarded(element).getAttribute('aria-describedby') ?? '')
    .split(' ')
    .filter((other) => other && other !== id);
  const ids = isOn ? [...others, id] : others;
  if (ids.length) guarded(element).setAttribute('aria-describedby', ids.join(' '));
  else guarded(element).removeAttribute('aria-describedby');
}

function show(element: HTMLElement): void {
  clearTimeout(timer);
  const template = templates.get(element);
  if (shown?.element === element || !template || !element.isConnected) return;
  hide();
  const stopListening = listenTo(windowOf(element), ['keydown', 'pointerdown'], hearPage, true);
  const content = new PopupContent(element, template, () => {
    shown = undefined;
    stopListening();
    unanchor();
    describeBy(element, popover.id, false);
  });
  const popover = Object.assign(content.popover, { role: 'tooltip', className: 'xaml-tooltip' });
  shown = { element, content };
  adoptStyles(popover, TIP_STYLE);
  popover.addEventListener('pointerenter', () => clearTimeout(timer));
  popover.addEventListener('pointerleave', () => after(HIDE_DELAY, hide));
  describeBy(element, idOf(popover), true);
  const unanchor = showAnchored(popover, element, 'above');
}

function hearElement(event: Event): void {
  const element = event.currentTarget as HTMLElement;
  const { type } = event;
  if (type === 'pointerenter') after(shown ? 0 : SHOW_DELAY, () => show(element));
  else if (type === 'pointerleave') after(HIDE_DELAY, hide);
  else if (type === 'focusin' && focusedBelow(element)?.matches(':focus-visible')) show(element);
  else if (type !== 'focusin' && (!shown || shown.element === element)) hide();
}

function* search(this: HTMLElement, testId: string): Generator<Element | undefined> {
  if (!mayHoldTestId(this, templates.get(this)!, testId)) return;
  yield this;
  show(this);
  yield undefined;
  hide();
}

/** Has an element show a template while the pointer rests on it, or the keyboard's focus is in it. */
export function setToolTipTemplate(element: Element, template: Element | undefined): void {
  if (templates.get(element) === template) return;
  if (shown?.element === element) hide();
  if (template) templates.set(element, template);
  else templates.delete(element);
  setRevealer(element, 'ToolTip', template && { search: search.bind(element as HTMLElement) });
  for (const type of ['pointerenter', 'pointerleave', 'pointerdown', 'input', 'focusin', 'focusout'])
    guarded(element)[template ? 'addEventListener' : 'removeEventListener'](type, hearElement);
}
