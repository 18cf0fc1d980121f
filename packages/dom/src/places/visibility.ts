import { frameworkElementOwner } from '@xamlet/binding';
import { definitionOf, DependencyProperty } from '@xamlet/properties';
import { VISIBILITIES, visibilitySink } from './style-sinks.js';

/** `Hidden` keeps the element's space, and `Collapsed` gives it up. */
export type Visibility = 'Visible' | 'Hidden' | 'Collapsed';

/** Shows or hides any element. A binding may also give it a boolean. */
export const VisibilityProperty: DependencyProperty<Visibility> = DependencyProperty.registerAttached<Visibility>(
  'Visibility',
  String,
  frameworkElementOwner,
  { defaultValue: 'Visible' },
  (value) => VISIBILITIES.includes(value),
);

definitionOf(VisibilityProperty).sink = visibilitySink;
