import { typeOfValue, type Binding, type BindingBase } from '@xamlet/binding';
import { sameItems } from '@xamlet/data';
import { isDataBound } from '@xamlet/dom';
import type { Style } from '@xamlet/features';
import type { PropertyType } from '@xamlet/properties';
import { untracked } from '@xamlet/reactive';
import { slotTemplate } from '../base/built-plans.js';
import { bindingOfColumn, canWriteBack, membersOf, readerOfColumn } from './column-bindings.js';
import type { XamlColumn } from './column.js';

/** All that a column's cells are made from. When any of it changes, the rows are made anew. */
export interface ShownColumn {
  readonly element: XamlColumn;
  /** As it was given. */
  readonly title: string;
  /** As it stands in test ids: escaped, and unique in its grid. */
  readonly name: string;
  readonly binding: BindingBase | undefined;
  /** The type of its values, as far as the first items tell. */
  readonly type: PropertyType;
  readonly isCheckBox: boolean;
  readonly isEditable: boolean;
  readonly isFrozen: boolean;
  readonly hasFooter: boolean;
  readonly className: string;
  readonly cellStyle: Style | null;
  readonly cellTemplate: Element | undefined;
  readonly editTemplate: Element | undefined;
  readonly headerTemplate: Element | undefined;
  readonly footerTemplate: Element | undefined;
}

/** How many items are looked at for a value that is not null. */
const SAMPLE_SIZE = 100;

/** A column keeps its type while no item tells of another, as when a filter has left none. */
const knownTypes = new WeakMap<BindingBase, PropertyType>();

function typeOfColumn(binding: BindingBase | undefined, items: readonly unknown[]): PropertyType {
  const read = readerOfColumn(binding);
  if (!read) return Object;
  for (const item of items.slice(0, SAMPLE_SIZE)) {
    const value = untracked(() => read(item)) ?? null;
    if (value === null) continue;
    knownTypes.set(binding!, typeOfValue(value));
    break;
  }
  return knownTypes.get(binding!) ?? Object;
}

/** What a column is called: its Name, else the last step of its path, else its Header. It tracks. */
export function titleOfColumn(column: XamlColumn, index: number): string {
  const binding = bindingOfColumn(column);
  const [lastWord] = /[^.!/()[\]]+(?=[)\]]*$)/.exec((binding as Binding | undefined)?.path ?? '') ?? [];
  return column.name || (membersOf(binding)?.at(-1) ?? lastWord) || untracked(() => column.header) || `Column${index}`;
}

/** What the grid around it says of a column. */
export type ColumnPlace = Pick<ShownColumn, 'title' | 'name' | 'isFrozen'> & { readonly isReadOnly: boolean };

/** It tracks all that it reads of the column. */
export function readColumn(element: XamlColumn, place: ColumnPlace, items: readonly unknown[]): ShownColumn {
  const binding = bindingOfColumn(element);
  const type = typeOfColumn(binding, items);
  const { converter, stringFormat } = (binding ?? {}) as Binding;
  const [cellTemplate, editTemplate, headerTemplate, footerTemplate] = [undefined, 'edit', 'header', 'footer'].map(
    (slot) => slotTemplate(element, slot),
  );
  const isFlag =
    element.kind === 'Auto' ? type === Boolean && !converter && !stringFormat : element.kind === 'CheckBox';
  return {
    element,
    title: place.title,
    name: place.name,
    binding,
    type,
    isCheckBox: isFlag && !!binding && !cellTemplate,
    isEditable: !place.isReadOnly && !element.isReadOnly && (!!editTemplate || canWriteBack(binding)),
    isFrozen: place.isFrozen,
    hasFooter: !!footerTemplate || isDataBound(element, 'footer') || element.footer !== null,
    className: element.className,
    cellStyle: element.cellStyle,
    cellTemplate,
    editTemplate,
    headerTemplate,
    footerTemplate,
  };
}

export const isSameColumn = (a: ShownColumn, b: ShownColumn): boolean => sameItems(Object.values(a), Object.values(b));
