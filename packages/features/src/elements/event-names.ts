/**
 * The events that an event setter's `Event` means. WPF's `Click` is the DOM's `click`. Any other name with a capital
 * may be an element's own spelling, or WPF's of a name in lower case.
 */
export function eventsNamed(written: string): string[] {
  const lower = written.toLowerCase();
  if (`on${lower}` in HTMLElement.prototype || /^(un)?loaded$/.test(lower)) return [lower];
  return /^[A-Z]\w*$/.test(written) ? [written, lower] : [written];
}
