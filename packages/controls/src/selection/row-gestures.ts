import { guarded, listenTo } from '@xamlet/dom';
import { CommandProperty, elementsBelow, isInteractive, takesText } from '@xamlet/features';
import { getValue, stateOf } from '@xamlet/properties';

/** Whether an element is the row itself: a component's own button, or a template's root that has been wrapped. */
const standsForRow = (element: Element, container: HTMLElement): boolean =>
  guarded(element).parentNode === container.shadowRoot
    ? guarded(element).matches('a,button')
    : guarded(element).parentNode === container &&
      container.childNodes.length === 1 &&
      guarded(element).matches('[role]:not(input)');

const actsOnClick = (element: Element): boolean =>
  isInteractive(element) ||
  guarded(element).matches('.xaml-item') ||
  (!!stateOf(element) && getValue(element, CommandProperty) !== null);

/** Whether something in a row has used a click, which then is not also the row's. */
function isUsedInRow(event: Event, container: HTMLElement): boolean {
  const { control } = guarded(container as HTMLLabelElement);
  if (control && container.contains(control)) return true;
  return elementsBelow(container, event).some((element) => actsOnClick(element) && !standsForRow(element, container));
}

/** What hears the pointer's gestures on a control's rows. */
export interface RowListener {
  /** The container that an element is in, unless the control takes no input. */
  containerAround(element: Element): HTMLElement | undefined;
  clicked(container: HTMLElement, event: MouseEvent): void;
  menuOpening(container: HTMLElement, event: Event): void;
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
        if (!takesText(origin)) listener.menuOpening(container, event);
      } else if (!isUsedInRow(event, container))
        beforeOwnHandlers(container, event, () => listener.clicked(container, event as MouseEvent));
    },
    true,
  );
}
