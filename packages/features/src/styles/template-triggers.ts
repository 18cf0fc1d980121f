import { shadowOf } from '@xamlet/dom';
import { findName, tableFor } from '@xamlet/names';
import { checkedList, moveListenerSlots, Rank } from '@xamlet/properties';
import { Phase, schedule } from '@xamlet/reactive';
import type { TemplateInstance } from '@xamlet/templates';
import { isConditionalName } from '../conditional/conditional-names.js';
import { AppliedSetters } from './applied-setters.js';
import { attemptStyle } from './attempt-style.js';
import { MultiTrigger } from './setters.js';
import { readTriggers } from './style-markup.js';

/** Applies the triggers that stand directly in a template to one instance of it. */
export function applyTemplateTriggers(instance: TemplateInstance, tags: Element[]): void {
  const { host, isList } = instance.presenter!;
  // A comment among the roots stands for one that comes and goes, and the triggers must outlast that.
  const root = instance.roots.some((node) => node.nodeType === 8) ? instance.firstRoot : instance.container;
  const triggers = readTriggers(tags, root);
  const partNamed = (name: string): object | null =>
    (instance.isScope && tableFor(instance).find(name)) || findName(root, name);
  const find = (name: string): object | null => {
    const part = partNamed(name);
    const check = (): void => {
      if (instance.presenter && !partNamed(name) && !isConditionalName(instance.plan, name))
        throw new TypeError(`the template has no part named "${name}".`);
    };
    if (!part) schedule({ queued: false, run: () => attemptStyle(tags, 'Trigger', host, check) }, Phase.afterNames);
    return part;
  };
  // A list has many instances, so there a trigger that names no part is about the item's root.
  const selfRank = isList ? Rank.parentTemplateTrigger : Rank.templateTrigger;
  const self = (): object | null => (!isList ? host : instance.container.nodeType === 8 ? null : instance.container);
  new AppliedSetters(root, { self, selfRank, find }).load([], triggers);
}

const components = new WeakMap<object, AppliedSetters>();
const componentMoved = (node: object): void => components.get(node)?.moved();

/**
 * Gives a component the triggers of its control template, in place of any that it had. A setter acts on the component
 * or, with a `targetName`, on the part of that name in its shadow root, whenever that is rendered.
 */
export function setTemplateTriggers(host: Element, triggers: Iterable<MultiTrigger>): void {
  const checked = checkedList(triggers, MultiTrigger, 'MultiTrigger');
  const find = (name: string): object | null => shadowOf(host) && findName(shadowOf(host)!, name);
  if (!components.has(host))
    components.set(host, new AppliedSetters(host, { self: () => host, selfRank: Rank.templateTrigger, find }));
  moveListenerSlots.fill('template triggers', componentMoved);
  components.get(host)!.load([], checked);
}
