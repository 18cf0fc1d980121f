import { isElement, itemAt, itemsControlOwner } from '@xamlet/dom';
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
import { containerType } from './containers.js';
import type { TemplateInstance } from './instances/template-instance.js';
import { StyleProperty, type Style } from './style.js';

const alternationKey: DependencyPropertyKey<number> = DependencyProperty.registerAttachedReadOnly(
  'AlternationIndex',
  Number,
  itemsControlOwner,
);

/** On each item's root element, its index modulo the list's AlternationCount. It is not inherited. */
export const AlternationIndexProperty: ReadOnlyDependencyProperty<number> = alternationKey.property;

containerType('ContentPresenter', (node) => !!itemAt(node));

/** What a list sets on the root of each row. A list that sets nothing has none of these. */
export class ContainerSettings {
  #style: ValueEntry | undefined;
  #alternation = 0;

  configure(rows: readonly TemplateInstance[], style: Style | null, alternation: number): void {
    const old = this.#style;
    if (style !== (old?.value ?? null)) {
      this.#style = style ? { value: style } : undefined;
      for (const row of rows) this.restyle(row, old);
    }
    this.#alternation = Math.floor(alternation);
    for (const row of rows) this.alternate(row);
  }

  alternate({ container, index }: TemplateInstance): void {
    setValue(container, alternationKey, this.#alternation > 0 ? index % this.#alternation : 0);
  }

  restyle({ container }: TemplateInstance, old?: ValueEntry): void {
    const style = definitionOf(StyleProperty);
    // An `x:Style` on the template's root has the same rank, and stays.
    if (isElement(container) && storeOf(container).entryAt(style, Rank.parentTemplate) === old)
      setEntry(container, style, Rank.parentTemplate, this.#style);
  }
}
