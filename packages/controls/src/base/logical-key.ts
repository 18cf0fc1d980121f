/** A key's name without `Arrow`. Left and right are as in a left-to-right page. */
export function logicalKey({ key }: KeyboardEvent, control: Element): string {
  const name = key.replace('Arrow', '');
  return getComputedStyle(control).direction === 'rtl' ? ({ Left: 'Right', Right: 'Left' }[name] ?? name) : name;
}
