import { attributePlace, domPropertyPlace, isCustom } from '@xamlet/dom';
import { setAnimatedValue } from '@xamlet/properties';
import { UnsetValue } from '@xamlet/reactive';

const reasons = new WeakMap<Element, Set<string>>();

/**
 * Disables an element for as long as any reason holds. That is laid over the base value, so the element's own
 * `disabled` is back afterwards.
 */
export function disableFor(reason: 'command' | 'IsEnabled', element: Element, holds: boolean): void {
  const held = reasons.get(element) ?? new Set();
  if (holds) reasons.set(element, held.add(reason));
  else if (!held.delete(reason)) return;
  const isDisabled = held.size > 0;
  const isNative = 'disabled' in element;
  if (isNative) setAnimatedValue(element, domPropertyPlace(element, 'disabled'), isDisabled || UnsetValue);
  // A custom element may have got its `disabled` since it was last asked.
  if (!isNative || isCustom(element)) {
    setAnimatedValue(element, attributePlace(element, 'aria-disabled'), isDisabled && !isNative ? 'true' : UnsetValue);
  }
}
