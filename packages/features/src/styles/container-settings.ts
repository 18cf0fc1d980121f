import { isElement } from '@xamlet/dom';
import {
  definitionOf,
  DependencyProperty,
  Rank,
  setEntry,
  setValue,
  storeOf,
  type DependencyPropertyKey,
  type ReadOnlyDependencyProperty,
  type ValueEntry,
} from '@xamlet/properties';
import {
  containerType,
  itemAt,
  itemsControlOwner,
  listProperty,
  type ListSetting,
  type RowSettings,
  type TemplateInstance,
} from '@xamlet/templates';
import { Style, StyleProperty } from './style.js';

const alternationKey: DependencyPropertyKey<number> = DependencyProperty.registerAttachedReadOnly(
  'AlternationIndex',
  Number,
  itemsControlOwner,
);

/** On each item's root element, its index modulo the list's AlternationCount. It is not inherited. */
export const AlternationIndexProperty: ReadOnlyDependencyProperty<number> = alternationKey.property;

containerType('ContentPresenter', (node) => !!itemAt(node));

/** The Style of each item's root element, unless that has an `x:Style`. */
export const ItemContainerStyleProperty: DependencyProperty<Style | null> = listProperty('ItemContainerStyle', Style);

/** How many values AlternationIndex cycles through. */
export const AlternationCountProperty: DependencyProperty<number> = listProperty('AlternationCount', Number);

/** A list's container style and alternation. A list that has neither has none of these. */
class ContainerSettings implements RowSettings {
  #style: ValueEntry | undefined;
  #alternation = 0;

  configure(rows: readonly TemplateInstance[], style: Style | null, alternation: number): void {
    const old = this.#style;
    if (style !== (old?.value ?? null)) {
      this.#style = style ? { value: style } : undefined;
      for (const row of rows) this.#restyle(row, old);
    }
    this.#alternation = Math.floor(alternation);
    for (const row of rows) this.rowRenumbered(row);
  }

  rowAdded(row: TemplateInstance): void {
    this.rowRenumbered(row);
    this.#restyle(row);
  }

  rowRenumbered({ container, index }: TemplateInstance): void {
    setValue(container, alternationKey, this.#alternation > 0 ? index % this.#alternation : 0);
  }

  #restyle({ container }: TemplateInstance, old?: ValueEntry): void {
    const style = definitionOf(StyleProperty);
    // An `x:Style` on the template's root has the same rank, and stays.
    if (isElement(container) && storeOf(container).entryAt(style, Rank.parentTemplate) === old)
      setEntry(container, style, Rank.parentTemplate, this.#style);
  }
}

export function configureRows(
  old: RowSettings | undefined,
  rows: readonly TemplateInstance[],
  setting: ListSetting,
): RowSettings | undefined {
  const style = setting(ItemContainerStyleProperty);
  const alternation = setting(AlternationCountProperty);
  if (!old && !style && !alternation) return undefined;
  const settings = (old as ContainerSettings | undefined) ?? new ContainerSettings();
  settings.configure(rows, style, alternation);
  return settings;
}
