import { guarded } from '@xamlet/dom';

/** What stands before an element, even if that is before the group that it starts. */
function previousOf(element: Element): Element | null {
  const { previousElementSibling, parentElement: parent } = guarded(element);
  return previousElementSibling ?? (parent && guarded(parent).matches('.xaml-group') ? previousOf(parent) : null);
}

/** Scrolls a container into view. The first of a group brings its headers along, as far as there is room. */
export function scrollWithHeaders(container: Element): void {
  const elements = [container];
  for (
    let above = previousOf(container);
    above && guarded(above).matches('.xaml-group-header:not([xaml-parked])');
    above = previousOf(above)
  )
    elements.unshift(above);
  for (const element of elements) guarded(element).scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}
