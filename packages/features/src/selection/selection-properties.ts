import { convertTo, namedOwner, parsePath, type DomSink } from '@xamlet/binding';
import { ObservableCollection } from '@xamlet/data';
import { definitionOf, DependencyProperty, type PropertyMetadata, type PropertyType } from '@xamlet/properties';
import { Slot } from '@xamlet/reactive';

/** How many items of a list can be selected, and by which gestures. */
export type SelectionMode = 'Single' | 'Multiple' | 'Extended';

export const selectorOwner = namedOwner('Selector');

/** What a change of one of these properties is told to. */
export interface Invalidated {
  invalidate(): void;
}

const listeners = new WeakMap<object, Invalidated>();

export const selectionListenerOf = (control: object): Invalidated | undefined => listeners.get(control);

export function setSelectionListener(control: object, listener: Invalidated): void {
  listeners.set(control, listener);
}

/** Starts to follow a select or a radio button, which has no class of Xamlet's that could. */
export const nativeSelectorSlot = /* @__PURE__ */ new Slot<(control: object) => void>('selection');

function invalidate(control: object): void {
  if (!listeners.has(control)) nativeSelectorSlot.value?.(control);
  listeners.get(control)?.invalidate();
}

/** Registers a property that a selection depends on. */
export function selectorProperty<T>(
  name: string,
  type: PropertyType,
  metadata?: PropertyMetadata<T>,
  isValid?: (value: T) => boolean,
  owner = selectorOwner,
): DependencyProperty<T> {
  const property = DependencyProperty.registerAttached<T>(
    name,
    type,
    owner,
    { ...metadata, changed: invalidate },
    isValid,
  );
  definitionOf(property).holdsValues = false;
  return property;
}

/** A binding that starts with the default value changes nothing. A sink hears of it all the same. */
function twoWayProperty<T>(
  ...[name, type, metadata, isValid]: Parameters<typeof selectorProperty<T>>
): DependencyProperty<T> {
  const property = selectorProperty<T>(name, type, { ...metadata, bindsTwoWayByDefault: true }, isValid);
  definitionOf(property).sink = { write: invalidate };
  return property;
}

export const selectedItem = twoWayProperty<unknown>('SelectedItem', Object);
export const selectedValue = twoWayProperty<unknown>('SelectedValue', Object);
export const selectedIndex = twoWayProperty<number>(
  'SelectedIndex',
  Number,
  { defaultValue: -1 },
  (index) => Number.isInteger(index) && index >= -1,
);
const indexSink: DomSink = {
  write: invalidate,
  convert: (value, _, culture) => convertTo(value, Number, culture) ?? -1,
};
definitionOf(selectedIndex).sink = indexSink;
export const selectedItems = selectorProperty<unknown>('SelectedItems', Object, {
  createDefault: () => new ObservableCollection(),
});
export const selectedValuePath = selectorProperty<string | null>(
  'SelectedValuePath',
  String,
  {},
  (path) => !path || !!parsePath(path),
);
/** It has three states, so its type can't be Boolean. */
export const isSynchronized = selectorProperty<unknown>('IsSynchronizedWithCurrentItem', Object, {
  coerce: (_, value) => (typeof value === 'string' ? !/^false$/i.test(value) : value),
});
export const keepsHiddenSelection = selectorProperty<boolean>('KeepsHiddenSelection', Boolean);
