import { dataProperty } from '@xamlet/binding';
import { addBuiltIns } from '@xamlet/dom';
import { selectorOwner, selectorProperty, type SelectionMode } from '@xamlet/features';
import { parentOf, type Class, type DependencyProperty } from '@xamlet/properties';
import { containerType } from '@xamlet/templates';

/** Registers a property whose value is one of some words. The first is its default. */
export const choiceProperty = <T extends string>(
  name: string,
  choices: readonly T[],
  owner = selectorOwner,
): DependencyProperty<T> =>
  selectorProperty<T>(name, String, { defaultValue: choices[0] as never }, (word) => choices.includes(word), owner);

export const SELECTION_MODES: readonly SelectionMode[] = ['Single', 'Multiple', 'Extended'];

export const selectionMode = choiceProperty('SelectionMode', SELECTION_MODES);
export const orientation = choiceProperty('Orientation', ['Vertical', 'Horizontal']);
export const disabled = selectorProperty<boolean>('Disabled', Boolean, { reflect: true });

/** For each control, what hears that a container has been selected or deselected through its property. */
const toggleListeners = new WeakMap<object, (container: HTMLElement) => void>();

export function setToggleListener(control: Element, listener: (container: HTMLElement) => void): void {
  toggleListeners.set(control, listener);
}

/** The nearest control above a container. */
export function selectorOf(container: object): object | null {
  let node = parentOf(container);
  while (node && !toggleListeners.has(node)) node = parentOf(node);
  return node;
}

/** Whether an item's container is selected. A container style can set it, bind it or trigger on it. */
export const IsSelectedProperty: DependencyProperty<boolean> = dataProperty('IsSelected', Boolean, selectorOwner, {
  bindsTwoWayByDefault: true,
  changed: (container) => toggleListeners.get(selectorOf(container)!)?.(container as HTMLElement),
});
addBuiltIns(IsSelectedProperty);

/** Lets markup name the containers that have a role, as WPF does their class. */
export function selectableType(name: string, role: string): Class {
  const type = containerType(name, (node) => (node as Element).role === role);
  IsSelectedProperty.addOwner(type);
  return type;
}
