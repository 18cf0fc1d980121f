import { namedOwner } from '@xamlet/binding';
import { DependencyProperty, type ReadOnlyDependencyProperty } from '@xamlet/properties';

export const itemsControlOwner = namedOwner('ItemsControl');

/** The index of the item that an element is in, or -1 outside any list. In a path it is `(ItemsControl.ItemIndex)`. */
export const ItemIndexProperty: ReadOnlyDependencyProperty<number> = DependencyProperty.registerAttachedReadOnly(
  'ItemIndex',
  Number,
  itemsControlOwner,
  { defaultValue: -1, inherits: true },
).property;
