export const CONTROL_EVENTS = ['input', 'change'];
const ELEMENT_EVENTS = [...CONTROL_EVENTS, 'toggle', 'close'];
const MEDIA_EVENTS = ['volumechange', 'ratechange', 'timeupdate', 'durationchange', 'play', 'pause'];

/** The events by which the browser announces that it has changed an element's properties. */
export function changeEventsOf({ localName }: Element): readonly string[] {
  if (localName === 'input' || localName === 'select' || localName === 'textarea') return CONTROL_EVENTS;
  return localName === 'audio' || localName === 'video' ? MEDIA_EVENTS : ELEMENT_EVENTS;
}
