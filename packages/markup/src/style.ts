import { dataProperty, frameworkElementOwner } from '@xamlet/binding';
import { addBuiltIns } from '@xamlet/dom';
import type { DependencyProperty } from '@xamlet/properties';

/** Values that many elements share. */
export class Style {
  basedOn: Style | undefined;
}

/** An element's Style, which markup spells `x:Style`. */
export const StyleProperty: DependencyProperty<Style | null> = dataProperty('Style', Style, frameworkElementOwner);

addBuiltIns(StyleProperty);
