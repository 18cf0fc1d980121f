import { DataContextProperty, type BindingBase, type BindingExpression } from '@xamlet/binding';
import { clearBinding, getBindingExpression, setBinding, type BindingTarget } from '@xamlet/dom';
import { findPartOrName, NameProperty } from '@xamlet/names';
import { getValue, setValue } from '@xamlet/properties';
import type { ResourceDictionary } from '../resources/resource-dictionary.js';
import { findResource, getResources, setResources, tryFindResource } from '../resources/resource-lookup.js';

/** The members of a FrameworkElement that keep no state in the element. */
export class ElementMembers {
  get dataContext(): unknown {
    return getValue(this, DataContextProperty);
  }

  set dataContext(value: unknown) {
    setValue(this, DataContextProperty, value ?? null);
  }

  get xName(): string | null {
    return getValue(this, NameProperty);
  }

  set xName(value: string | null) {
    setValue(this, NameProperty, value);
  }

  get resources(): ResourceDictionary {
    return getResources(this);
  }

  set resources(value: ResourceDictionary) {
    setResources(this, value);
  }

  findName(name: string | null): object | null {
    return findPartOrName(this, name);
  }

  findResource(key: unknown): unknown {
    return findResource(this, key);
  }

  tryFindResource(key: unknown): unknown {
    return tryFindResource(this, key);
  }

  setBinding(property: BindingTarget, binding: BindingBase | string): BindingExpression {
    return setBinding(this, property, binding);
  }

  getBindingExpression(property: BindingTarget): BindingExpression | null {
    return getBindingExpression(this, property);
  }

  clearBinding(property: BindingTarget): void {
    clearBinding(this, property);
  }
}

/** Gives a prototype those members. */
export function addElementMembers(prototype: object): void {
  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(ElementMembers.prototype);
  Object.defineProperties(prototype, members);
}
