import { shadowOf } from '@xamlet/dom';
import { findName } from '@xamlet/names';
import { checkedList, moveListenerSlots, Rank } from '@xamlet/properties';
import { Phase, schedule } from '@xamlet/reactive';
import type { TemplateInstance } from '@xamlet/templates';
import { AppliedSetters } from './applied-setters.js';
import { attemptStyle } from './attempt-style.js';
import { MultiTrigger } from './setters.js';
import { readTriggers } from './style-markup.js';

/** Applies the triggers that stand directly in a template to one instance of it. */
export function applyTemplateTriggers(instance: TemplateInstance, tags: Element[]): void {
  const { host, isList } = instance.presenter!;
  const root = instance.container;
  const triggers = readTriggers(tags, root);

  const find = (name: string): object | null => {
    const part = findName(root, name);
    const check = (): void => {
      if (instance.presenter && !findName(root, name)) throw new TypeError(`the template has no part named "${name}".`);
    };
    if (!part) schedule({ queued: false, run: () => attemptStyle(tags, 'Trigger', host, check) }, Phase.afterNames);
    return part;
  };
  // A list has many instances, so there a trigger that names no part is about the item's root.
  const selfRank = isList ? Rank.parentTemplateTrigger : Rank.templateTrigger;
  new AppliedSetters(root, { self: isList ? root : host, selfRank, find }).load([], triggers);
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
