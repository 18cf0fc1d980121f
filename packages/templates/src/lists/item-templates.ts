import { ANY_KEY, reportError, type Tracker } from '@xamlet/reactive';
import { buildTemplate } from '../compiler/compile-template.js';
import { resourcesSlot } from '../slots.js';
import { checkedTemplate, implicitTemplates, type DataTemplateSelector } from './data-templates.js';

const WRAPPERS: [host: RegExp, tags: string[]][] = [
  [/^(select|optgroup|datalist)$/, ['option']],
  [/^(ul|ol|menu)$/, ['li']],
  [/^(table|thead|tbody|tfoot)$/, ['tr', 'td']],
  [/^tr$/, ['td']],
  [/^/, ['div']],
];

const plainTemplates = new Map<string, Element>();

/** An argument that is read as this very text, even if it comes from data. */
const quoted = (text: string): string => `'{}${text.replace(/['\\]/g, '\\$&')}'`;

/** Shows an item as text, in whatever element HTML allows there. */
function plainTemplate(host: Element, path: string | null, format: string | null): Element {
  const [, tags] = WRAPPERS.find(([pattern]) => pattern.test(host.localName))!;
  const text = `{Binding ${quoted(path || '.')}${format ? `, StringFormat=${quoted(format)}` : ''}}`;
  const key = tags + text;
  if (!plainTemplates.has(key)) plainTemplates.set(key, buildTemplate(tags, text));
  return plainTemplates.get(key)!;
}

/**
 * Picks the templates of a list that has none of its own: the selector's, else the one for the item's type, else text.
 * `tracker` hears when a dictionary has another answer.
 */
export function templatePicker(
  host: Element,
  selector: DataTemplateSelector | null,
  path: string | null,
  format: string | null,
  tracker: Tracker,
): (item: unknown) => Element {
  const plain = plainTemplate(host, path, format);
  const forType = path ? undefined : resourcesSlot.value?.templatesByType(host, tracker);
  if (!path) tracker.watch(implicitTemplates, ANY_KEY);
  return (item) => {
    try {
      const chosen = selector?.(item as never, host);
      if (chosen) return checkedTemplate(chosen);
    } catch (error) {
      reportError(error, 'ItemTemplateSelector', host);
    }
    return forType?.(item) ?? plain;
  };
}
