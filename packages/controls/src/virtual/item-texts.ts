import { expectedFailureSlots, type Binding, type BindingBase, type Failing } from '@xamlet/binding';
import { bindingsOn, isElement } from '@xamlet/dom';
import { takesText } from '@xamlet/features';
import { addLogicalChild, removeLogicalChild } from '@xamlet/properties';
import { change, untracked } from '@xamlet/reactive';
import { instanceOf, ListPresenter, TemplateInstance } from '@xamlet/templates';
import { elementPlan, textPlan } from '../base/built-plans.js';

/** A piece of the text that a template shows for an item. */
export type TextPart = string | BindingBase;

/** Stamps the one row that stands in for each item in turn. */
class TrialPresenter extends ListPresenter {}

/** What is wrong with a binding is reported by the rows that are drawn. */
const isOnTrial = ({ target }: Failing): boolean => instanceOf(target)?.presenter instanceof TrialPresenter;

/** What the text in a node is made of. The labels of buttons and the options of a select are no part of it. */
export function textPartsIn(node: Node): TextPart[] {
  const isText = (child: Node): boolean =>
    !isElement(child) || !child.matches('button,select,style,script,[aria-hidden=true],.xaml-cell-editor');
  if (node.nodeType === Node.TEXT_NODE)
    return [bindingsOn(node)[0]?.parentBinding ?? node.nodeValue!.replace(/\s+/g, ' ')];
  const own = bindingsOn(node).find(
    ({ targetProperty }) =>
      /^(text(Content)?|innerText)$/i.test(targetProperty.name) ||
      (takesText(node as Element) && targetProperty.name === 'value'),
  );
  if (own) return [readingOnly(own.parentBinding)];
  return [...node.childNodes].filter(isText).flatMap(textPartsIn);
}

/** The same binding, with other options. */
export const variantOf = (binding: BindingBase, options: object): BindingBase =>
  new (binding.constructor as typeof Binding)({ ...binding, ...options });

/** The same binding, for text that only shows its value. */
export function readingOnly(binding: BindingBase): BindingBase {
  const { mode, validationRules, changeEvent } = binding as Binding;
  const writes = mode === 'TwoWay' || mode === 'OneWayToSource' || validationRules || changeEvent;
  return writes ? variantOf(binding, { mode: 'OneWay', validationRules: undefined, changeEvent: undefined }) : binding;
}

/** For each item, drawn or not, the text of each field, as a row of `host` would show it. */
export function textsOf(host: Element, fields: readonly TextPart[][], items: readonly unknown[]): string[][] {
  if (!items.length) return [];
  expectedFailureSlots.fill('trial rows', isOnTrial);
  const spans = fields.map((parts) => elementPlan('span', {}, [], parts.map(textPlan)));
  const presenter = new TrialPresenter(host, { isWeak: false, isPaused: false });
  const trial = new TemplateInstance(elementPlan('div', {}, [], spans), presenter, items[0], 0);
  const holder = new DocumentFragment();
  const elements = [...(trial.container as Element).children];
  addLogicalChild(host, trial.container);
  try {
    return untracked(() => {
      change(() => trial.bindInto(holder, null));
      return items.map((item) => {
        change(() => trial.setData(item));
        return elements.map((element) => element.textContent);
      });
    });
  } finally {
    change(() => trial.release());
    removeLogicalChild(host, trial.container);
  }
}
