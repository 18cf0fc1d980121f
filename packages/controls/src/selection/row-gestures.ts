import { listenTo } from '@xamlet/dom';
import { CommandProperty, elementsBelow, isInteractive, takesText } from '@xamlet/features';
import { getValue, stateOf } from '@xamlet/properties';

/** Whether something in a row has used a click, which then is not also the row's. */
function isUsedInRow(event: Event, container: HTMLElement): boolean {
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

/** What hears the pointer's gestures on a control's rows. */
export interface RowListener {
  /** The container that an element is in, unless the control takes no input. */
  containerAround(element: Element): HTMLElement | undefined;
  clicked(container: HTMLElement, event: MouseEvent): void;
  menuOpening(container: HTMLElement): void;
}

/** Acts after the handlers inside a container, which may stop the event, and before the container's own. */
function beforeOwnHandlers(container: HTMLElement, event: Event, act: () => void): void {
  const path = event.composedPath();
  const inner = path[path.indexOf(container) - 1];
  if (!inner) return act();
  const hear = (heard: Event): unknown => heard === event && !event.cancelBubble && act();
  inner.addEventListener(event.type, hear, { once: true });
  setTimeout(() => inner.removeEventListener(event.type, hear));
}

/** A row's own command or handler must find the row selected, and so must the handler that opens its menu. */
export function listenForRowGestures(control: HTMLElement, listener: RowListener): void {
  listenTo(
    control,
    ['click', 'contextmenu'],
    (event) => {
      const origin = event.composedPath()[0] as HTMLElement;
      const container = listener.containerAround(origin);
      if (!container) return;
      if (event.type === 'contextmenu') {
        // Text has a menu of its own.
        if (!takesText(origin)) listener.menuOpening(container);
      } else if (!isUsedInRow(event, container))
        beforeOwnHandlers(container, event, () => listener.clicked(container, event as MouseEvent));
    },
    true,
  );
}
