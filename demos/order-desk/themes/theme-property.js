import { DependencyProperty, findResource, getResources, setValue, StyleProperty } from '../../../dist/xamlet.min.js';

class Themes {}

/** An attached property: the key of the resource dictionary that gives an element its colours. */
export const ThemeProperty = DependencyProperty.registerAttached('Theme', String, Themes, {
  changed(element, { newValue }) {
    getResources(element).mergedDictionaries.reset([findResource(element, newValue)]);
    setValue(element, StyleProperty, findResource(element, 'Themed'));
  },
});
