import { CommandProperty, elementsBelow, isInteractive } from '@xamlet/features';
import { getValue, stateOf } from '@xamlet/properties';

/** Whether something in a row has used a click, which then is not also the row's. */
export function isUsedInRow(event: Event, container: HTMLElement): boolean {
  const below = elementsBelow(container, event);
  // A container that is a component may be a button, made of the one that it has rendered.
  const isContent = (element: Element): boolean =>
    element.parentNode !== container.shadowRoot || !element.matches('a,button');
  const hasCommand = (element: Element): boolean => !!stateOf(element) && getValue(element, CommandProperty) !== null;
  const { control } = container as HTMLLabelElement;
  return (
    (!!control && container.contains(control)) ||
    below.some((element) => isContent(element) && (isInteractive(element) || hasCommand(element)))
  );
}
