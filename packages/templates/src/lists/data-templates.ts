import { ANY_KEY, describe, Notifier, track } from '@xamlet/reactive';
import { isTemplate } from '../compiler/declaring-tags.js';
import { resourcesSlot } from '../slots.js';

/** Picks the template for an item or for content. Null leaves the choice to the item's type. */
export type DataTemplateSelector = (item: never, host: Element) => Element | null | undefined;

/** Announces that a template for some type has been added or removed. */
export const implicitTemplates = /* @__PURE__ */ new Notifier();

export function checkedTemplate(value: unknown): Element {
  if (!isTemplate(value)) throw new TypeError(`${describe(value)} is not a <template>.`);
  return value;
}

/**
 * The explicit template, else the selector's, else the one for the item's class or its nearest base class. The tracker
 * hears when a dictionary changes the answer. Throws if the selector does, or gives something that is no template.
 */
export function selectTemplate(
  host: Element,
  item: unknown,
  explicit: Element | null | undefined,
  selector: DataTemplateSelector | null,
): Element | undefined {
  const chosen = explicit ?? selector?.(item as never, host);
  if (chosen) return checkedTemplate(chosen);
  if (item === null || item === undefined) return undefined;
  track(implicitTemplates, ANY_KEY);
  return resourcesSlot.value?.implicitTemplate(host, item);
}
