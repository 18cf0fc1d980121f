import { expressionOf, type Expression } from '@xamlet/binding';
import { stateOf, storeOf, type PropertyDefinition } from '@xamlet/properties';

/** The DOM property of this name, if something has set it on the element. */
export const placeOn = (element: Node, name: string): PropertyDefinition | undefined =>
  stateOf(element) && storeOf(element).definitions.find(({ property, sink }) => sink && property.name === name);

/** Gives a control the value that it should have again, after the browser has changed it. */
export function rewrite(control: Node, name: string): void {
  const definition = placeOn(control, name);
  definition?.sink!.write(control, storeOf(control).get(definition)!.value);
}

/** The binding of the DOM property of this name, if it has one. */
export function bindingAt(element: Node, name: string): Expression | undefined {
  const definition = placeOn(element, name);
  return definition && expressionOf(element, definition);
}
