import { guarded, isCustom, tagOf } from '@xamlet/dom';
import { required, type Feature } from '@xamlet/reactive';
import { resourcesSlot, stylesSlot, type Resources } from '../slots.js';

export const isTemplate = (value: unknown): value is Element => (value as Element | null)?.localName === 'template';

/** Whether an item template gives its item children. */
export const isHierarchical = (template: Element): boolean => template.matches('[itemssource],[items-source]');

export const isResources = (node: Element): boolean =>
  node.localName === 'xaml-resources' || (isTemplate(node) && node.hasAttribute('x:resources'));

export const isTrigger = (node: Element): boolean => /^xaml-(multi-)?(data-)?trigger$/.test(node.localName);

/** What reads `<xaml-resources>` tags. If that is absent, it throws and names the feature that brings all they need. */
export function resourceReaderFor(lists: Element[]): Resources {
  if (!resourcesSlot.value && lists.some((list) => list.innerHTML.includes('<xaml-style')))
    required(stylesSlot, '<xaml-style>');
  return required(resourcesSlot, '<xaml-resources>');
}

/** The tags that declare something for their parent. */
export const FEATURE_TAGS: Record<string, Feature | undefined> = {
  'xaml-event-setter': 'event-setters',
  'xaml-command-binding': 'routed-commands',
};

/** The feature that deals with an element, if it is not to be copied as it is. */
export const featureOfTag = (element: Element): Feature | false | undefined =>
  guarded(element).hasAttribute('x:load') ? 'conditional' : isCustom(element) && FEATURE_TAGS[tagOf(element)];

/** A column's Binding is for its cells, so it stays text, for the column to read. */
export const isColumnBinding = (element: Element, name: string): boolean =>
  name === 'binding' && element.localName === 'xaml-column';
