import { findName, shadowOf, type Instance } from '@xamlet/dom';
import { moveListenerSlots, Rank } from '@xamlet/properties';
import { Phase, schedule } from '@xamlet/reactive';
import { AppliedSetters, attempt } from './applied-setters.js';
import { checkedList, MultiTrigger } from './setters.js';

/** Applies the triggers that stand directly in a template to one instance of it. */
export function applyTemplateTriggers(instance: Instance, root: Node, triggers: MultiTrigger[], key: object): void {
  const { host, kind } = instance.presenter!;
  // A list has many instances, so there a trigger that names no part is about the item's root.
  const isItem = kind === 'list';
  const find = (name: string): object | null => {
    const part = findName(root, name);
    const check = (): void => {
      if (instance.presenter && !findName(root, name)) throw new TypeError(`the template has no part named "${name}".`);
    };
    if (!part) schedule({ queued: false, run: () => attempt(key, 'Trigger', host, check) }, Phase.afterNames);
    return part;
  };
  const selfRank = isItem ? Rank.parentTemplateTrigger : Rank.templateTrigger;
  new AppliedSetters(root, { self: isItem ? root : host, selfRank, find }).load([], triggers);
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
    components.set(host, new AppliedSetters(host, { self: host, selfRank: Rank.templateTrigger, find }));
  moveListenerSlots.fill('template triggers', componentMoved);
  components.get(host)!.load([], checked);
}
