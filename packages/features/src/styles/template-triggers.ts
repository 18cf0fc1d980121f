import { shadowOf } from '@xamlet/dom';
import { findName, tableFor } from '@xamlet/names';
import { checkedList, moveListenerSlots, Rank } from '@xamlet/properties';
import { Phase, schedule } from '@xamlet/reactive';
import type { Presenter, TemplateInstance } from '@xamlet/templates';
import { isConditionalName } from '../conditional/conditional-names.js';
import { sharedReading } from '../resources/tag-reading.js';
import { AppliedSetters, NONE, type TemplateParts } from './applied-setters.js';
import { attemptStyle } from './attempt-style.js';
import { MultiTrigger } from './setters.js';
import { readTriggers } from './style-markup.js';

/** The parts of one template instance. */
export class InstanceParts implements TemplateParts {
  constructor(
    readonly owner: TemplateInstance,
    readonly root: Node,
    readonly tags: Element[],
    readonly presenter: Presenter,
  ) {}

  // A list has many instances, so there a trigger that names no part is about the item's root.
  get selfRank(): number {
    return this.presenter.isList ? Rank.parentTemplateTrigger : Rank.templateTrigger;
  }

  self(): object | null {
    if (!this.presenter.isList) return this.presenter.host;
    const { container } = this.owner;
    return container.nodeType === 8 ? null : container;
  }

  find(name: string): object | null {
    const { owner, root, tags, presenter } = this;
    const partNamed = (): object | null => (owner.isScope && tableFor(owner).find(name)) || findName(root, name);
    const check = (): void => {
      if (owner.presenter && !partNamed() && !isConditionalName(owner.plan, name))
        throw new TypeError(`the template has no part named "${name}".`);
    };
    const part = partNamed();
    if (!part)
      schedule({ queued: false, run: () => attemptStyle(tags, 'Trigger', presenter.host, check) }, Phase.afterNames);
    return part;
  }
}

const readers = new WeakMap<Element[], (root: object) => MultiTrigger[]>();

/** Applies the triggers that stand directly in a template to one instance of it. */
export function applyTemplateTriggers(instance: TemplateInstance, tags: Element[]): void {
  // A comment among the roots stands for one that comes and goes, and the triggers must outlast that.
  const root = instance.roots.some((node) => node.nodeType === 8) ? instance.firstRoot : instance.container;
  if (!readers.has(tags)) readers.set(tags, readerOf(tags));
  const triggers = readers.get(tags)!(root);
  new AppliedSetters(root, new InstanceParts(instance, root, tags, instance.presenter!)).load(NONE, triggers);
}

const readerOf = (tags: Element[]): ((root: object) => MultiTrigger[]) =>
  sharedReading((root) => readTriggers(tags, root));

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
