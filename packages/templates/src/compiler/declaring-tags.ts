import { required } from '@xamlet/reactive';
import { resourcesSlot, stylesSlot, type Resources } from '../slots.js';

export const isTemplate = (value: unknown): value is Element => (value as Element | null)?.localName === 'template';

export const isResources = (node: Element): boolean =>
  node.localName === 'xaml-resources' || (isTemplate(node) && node.hasAttribute('x:resources'));

export const isTrigger = (node: Element): boolean => /^xaml-(multi-)?(data-)?trigger$/.test(node.localName);

/** What reads `<xaml-resources>` tags. If that is absent, it throws and names the feature that brings all they need. */
export function resourceReaderFor(lists: Element[]): Resources {
  if (!resourcesSlot.value && lists.some((list) => list.innerHTML.includes('<xaml-style')))
    required(stylesSlot, '<xaml-style>');
  return required(resourcesSlot, '<xaml-resources>');
}
