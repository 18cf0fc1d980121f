import { expectedFailureSlots } from '@xamlet/binding';
import { bindingsBelow, guarded, isCustom, isElement } from '@xamlet/dom';
import { trackSourcesOf } from '@xamlet/features';
import { tableFor } from '@xamlet/names';
import { addLogicalChild, removeLogicalChild, stateOf } from '@xamlet/properties';
import { change, isA, isTracking, untracked } from '@xamlet/reactive';
import { ListPresenter, TemplateInstance, type TemplatePlan } from '@xamlet/templates';
import { make } from '../base/make.js';
import { hides } from '../selection/containers.js';

/** What is on show, but is no part of an item's text. */
const NO_TEXT = 'button,template,style,script,[aria-hidden=true],[popover]';

/** The text that a node shows, without the labels of buttons. The indentation of markup counts as one space. */
export function textIn(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE)
    return stateOf(node) ? guarded(node).nodeValue! : guarded(node).nodeValue!.replace(/\s+/g, ' ');
  if (
    !isElement(node) ||
    guarded(node).matches(NO_TEXT) ||
    guarded(node as HTMLElement).hidden ||
    hides(guarded(node as HTMLElement).style)
  )
    return '';
  if (isA(node, HTMLSelectElement)) return guarded(node).selectedOptions[0]?.text ?? '';
  if (isA(node, HTMLInputElement) || isA(node, HTMLTextAreaElement))
    return node.type === 'checkbox'
      ? `${guarded(node as HTMLInputElement).checked}`
      : /^(password|hidden|radio)$/.test(node.type)
        ? ''
        : guarded(node).value;
  let text = '';
  for (let child = guarded(node).firstChild; child; child = child.nextSibling) text += textIn(child);
  return text;
}

let isTrying = false;

/** Components stamp only in the page. Anything else is kept out of it, where a radio button would join its group. */
const needsPage = ({ prototypes }: TemplatePlan): boolean =>
  prototypes.some((node) => isElement(node) && [node, ...guarded(node).querySelectorAll('*')].some(isCustom));

/**
 * Stamps one unseen row of a list, gives it each item in turn, and lists what `read` finds in it. So items that are not
 * drawn show through their converters, formats and triggers. The caller tracks what the last item's bindings follow.
 */
export function readTrialRows<T>(
  list: { readonly host: Element; readonly panel: Element },
  plan: TemplatePlan,
  items: readonly unknown[],
  read: (container: Node) => T,
): T[] {
  if (!items.length) return [];
  // What is wrong with a binding is reported by the rows that are drawn.
  expectedFailureSlots.fill('trial rows', () => isTrying);
  const holder = make('div', { hidden: '' });
  const trial = new TemplateInstance(plan, new ListPresenter(holder, { isWeak: false, isPaused: false }), items[0], 0);
  // With a scope of its own, its names clash with no row's.
  tableFor(holder);
  isTrying = true;
  try {
    const results = untracked(() => {
      addLogicalChild(list.host, holder);
      if (needsPage(plan)) list.panel.after(holder);
      change(() => trial.bindInto(holder, null));
      return items.map((item) => {
        change(() => trial.setData(item));
        return read(trial.container);
      });
    });
    if (isTracking()) bindingsBelow(holder).forEach(trackSourcesOf);
    return results;
  } finally {
    change(() => trial.release());
    isTrying = false;
    holder.remove();
    removeLogicalChild(list.host, holder);
  }
}
