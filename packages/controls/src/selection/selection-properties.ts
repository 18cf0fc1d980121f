import { dataProperty, namedOwner, parsePath } from '@xamlet/binding';
import { ObservableCollection } from '@xamlet/data';
import { addBuiltIns } from '@xamlet/dom';
import { DependencyProperty, parentOf, type Class } from '@xamlet/properties';
import { containerType } from '@xamlet/templates';

/** How many items of a list box can be selected, and by which gestures. */
export type SelectionMode = 'Single' | 'Multiple' | 'Extended';

/** A selection, as the properties see it. */
interface Invalidated {
  invalidate(toggled?: HTMLElement): void;
}

const selections = new WeakMap<object, Invalidated>();

export function setSelection(control: Element, selection: Invalidated): void {
  selections.set(control, selection);
}

/** The nearest control above a container. */
export function selectorOf(container: object): object | null {
  let node = parentOf(container);
  while (node && !selections.has(node)) node = parentOf(node);
  return node;
}

const selectorOwner = namedOwner('Selector');

const changed = (host: object): void => selections.get(host)?.invalidate();
const twoWay = { changed, bindsTwoWayByDefault: true };

/** Registers a property whose value is one of some words. The first is its default. */
const choiceProperty = <T extends string>(name: string, ...choices: T[]): DependencyProperty<T> =>
  DependencyProperty.registerAttached<T>(
    name,
    String,
    selectorOwner,
    { changed, defaultValue: choices[0] as never },
    (word) => choices.includes(word),
  );

export const selectedItem = dataProperty<unknown>('SelectedItem', Object, selectorOwner, twoWay);
export const selectedValue = dataProperty<unknown>('SelectedValue', Object, selectorOwner, twoWay);
export const selectedItems = dataProperty<unknown>('SelectedItems', Object, selectorOwner, {
  changed,
  createDefault: () => new ObservableCollection(),
});
export const selectedIndex = DependencyProperty.registerAttached(
  'SelectedIndex',
  Number,
  selectorOwner,
  { ...twoWay, defaultValue: -1 },
  (index) => Number.isInteger(index) && index >= -1,
);
export const selectedValuePath = DependencyProperty.registerAttached<string | null>(
  'SelectedValuePath',
  String,
  selectorOwner,
  { changed },
  (path) => !path || !!parsePath(path),
);
/** It has three states, so its type can't be Boolean. */
export const isSynchronized = dataProperty<unknown>('IsSynchronizedWithCurrentItem', Object, selectorOwner, {
  changed,
  coerce: (_, value) => (typeof value === 'string' ? !/^false$/i.test(value) : value),
});
export const selectionMode = choiceProperty<SelectionMode>('SelectionMode', 'Single', 'Multiple', 'Extended');
export const orientation = choiceProperty('Orientation', 'Vertical', 'Horizontal');
export const disabled = dataProperty<boolean>('Disabled', Boolean, selectorOwner, { changed, reflect: true });

/** Whether an item's container is selected. A container style can set it, bind it or trigger on it. */
export const IsSelectedProperty: DependencyProperty<boolean> = dataProperty('IsSelected', Boolean, selectorOwner, {
  bindsTwoWayByDefault: true,
  changed: (container) => selections.get(selectorOf(container)!)?.invalidate(container as HTMLElement),
});
addBuiltIns(IsSelectedProperty);

/** Lets markup name the containers that have a role, as WPF does their class. */
export function selectableType(name: string, role: string): Class {
  const type = containerType(name, (node) => (node as Element).role === role);
  IsSelectedProperty.addOwner(type);
  return type;
}
