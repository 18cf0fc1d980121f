import { Binding, DataContextProperty, Deferred, type BindingBase } from '@xamlet/binding';
import { defineEventPlace, type BindingTarget } from '@xamlet/dom';
import { checkedList, DependencyProperty, getValue, propertyOf } from '@xamlet/properties';
import { describe, UnsetValue } from '@xamlet/reactive';
import type { Storyboard } from '../animation/storyboard.js';
import { handlerOwner } from '../paths/outer-contexts.js';

function checkProperty(property: unknown): void {
  if (!(property instanceof DependencyProperty) && !(property && typeof property === 'string'))
    throw new TypeError(`a Property is a DependencyProperty or a name, not ${describe(property)}.`);
}

/** Gives a property a value, a binding or a DynamicResource. For a read-only collection, it adds the value. */
export class Setter {
  /** `targetName` picks a named part, in a template's trigger. */
  constructor(
    /** The property that it sets. */
    readonly property: BindingTarget,
    /** The value, or a binding that gives it. */
    readonly value: unknown,
    /** In a template's trigger, the name of the element that it sets. */
    readonly targetName?: string,
  ) {
    checkProperty(property);
  }
}

/** Adds a handler, beside any others. Text is the path of a method of the nearest DataContext that has it. */
export class EventSetter extends Setter {
  constructor(
    /** The type of the event, such as `click`. */
    readonly event: string,
    handler: ((event: never) => unknown) | BindingBase | string,
  ) {
    if (!event || typeof event !== 'string') throw new TypeError(`${describe(event)} is no event name.`);
    const definition = defineEventPlace(event);
    const given = typeof handler === 'string' ? new Binding(handler) : (handler as Binding);
    const member = !(given?.source ?? given?.elementName ?? given?.relativeSource) && /^\w+/.exec(given?.path ?? '');
    const source =
      member &&
      new Deferred(
        member[0],
        (target) => handlerOwner(target, member[0]) ?? getValue(target, DataContextProperty) ?? UnsetValue,
      );
    super(propertyOf(definition), source ? new Binding({ ...given, source }) : given);
  }
}

export type DataCondition = Extract<Condition, { readonly binding: unknown }>;

/** One thing that a trigger tests: a property of the element or of the part `sourceName`, or a binding. */
export type Condition =
  | { readonly property: BindingTarget; readonly value: unknown; readonly sourceName?: string }
  | { readonly binding: BindingBase | string; readonly value: unknown };

/** Applies its setters while all of its conditions hold. */
export class MultiTrigger {
  /** What must all hold for the trigger to be on. */
  readonly conditions: readonly Condition[];
  /** What is set while the trigger is on. */
  readonly setters: readonly Setter[];
  /** Begins when the conditions come to hold, which may be at once. */
  enterActions: Storyboard | undefined;
  /** Begins when they no longer do. */
  exitActions: Storyboard | undefined;

  constructor(conditions: Iterable<Condition>, setters?: Iterable<Setter>) {
    this.conditions = [...conditions];
    this.setters = checkedList(setters, Setter, 'Setter');
    if (!this.conditions.length) throw new TypeError('a trigger needs a condition.');
    for (const condition of this.conditions) if (!('binding' in condition)) checkProperty(condition.property);
  }
}

/** A MultiTrigger under WPF's name for one that tests bindings. */
export class MultiDataTrigger extends MultiTrigger {}

/** Applies its setters while a property has a value. */
export class Trigger extends MultiTrigger {
  constructor(property: BindingTarget, value: unknown, setters?: Iterable<Setter>) {
    super([{ property, value }], setters);
  }
}

/** Applies its setters while a binding gives a value. Text is converted to the type of what the binding gives. */
export class DataTrigger extends MultiTrigger {
  constructor(binding: BindingBase | string, value: unknown, setters?: Iterable<Setter>) {
    super([{ binding, value }], setters);
  }
}
