import { isElement } from '@xamlet/dom';
import { clearValue, definitionOf, setValue, type DependencyProperty } from '@xamlet/properties';

function takesNull(property: DependencyProperty): boolean {
  try {
    definitionOf(property).check(null);
    return true;
  } catch {
    return false;
  }
}

/**
 * What a property's accessor does with a value. React and Vue take a prop away from an element by assigning null or
 * undefined, and React unmounts the whole application if that throws. So a property that can't be null is cleared.
 */
export function assignProperty(target: object, property: DependencyProperty, value: unknown): void {
  const isAbsent = value === null || value === undefined;
  if (isAbsent && isElement(target) && !takesNull(property)) clearValue(target, property);
  else setValue(target, property, value);
}
