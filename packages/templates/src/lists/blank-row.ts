import { EXPRESSION_CLASSES } from '@xamlet/binding';
import { observable } from '@xamlet/data';
import { Claim } from '@xamlet/names';
import { ListPresenter } from '../instances/presenter.js';
import { instanceOf, nodesOf, TemplateInstance, type TemplatePlan } from '../instances/template-instance.js';
import { rowClassSlots } from '../slots.js';

const blanks = new WeakMap<TemplatePlan, object[]>();

const markedNodes = (row: TemplateInstance): object[] => nodesOf(row).filter(instanceOf);

/**
 * Keeps objects with the shapes of a row's, and none of its data, for as long as its template lives. When the last
 * object of a shape is collected, V8 drops the code that it optimised for it, so a list that had been emptied would
 * fill again at as little as half the speed.
 */
export function keepBlankOf(row: TemplateInstance): void {
  const { plan } = row;
  if (blanks.has(plan)) return;
  // The prototypes' document is inert: nothing in the copy loads or upgrades.
  const host = plan.prototypes[0] as Element;
  const blank = new TemplateInstance(plan, new ListPresenter(host), undefined, 0);
  const models = markedNodes(row);
  markedNodes(blank).forEach((node, at) => {
    for (const key of Object.getOwnPropertySymbols(models[at] ?? node)) Reflect.set(node, key, blank);
  });
  const classes = [EXPRESSION_CLASSES, ...rowClassSlots.values()].flat();
  blanks.set(plan, [blank, new Claim({}, 'generated'), observable({}), classes.map((type) => new type())]);
}
