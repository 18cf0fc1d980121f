/** What stands before an element, even if that is before the group that it starts. */
const previousOf = (element: Element): Element | null =>
  element.previousElementSibling ??
  (element.parentElement?.matches('.xaml-group') ? previousOf(element.parentElement) : null);

/** Scrolls a container into view. The first of a group brings its headers along, as far as there is room. */
export function scrollWithHeaders(container: Element): void {
  const elements = [container];
  for (
    let above = previousOf(container);
    above?.matches('.xaml-group-header:not([xaml-parked])');
    above = previousOf(above)
  )
    elements.unshift(above);
  for (const element of elements) element.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
}
