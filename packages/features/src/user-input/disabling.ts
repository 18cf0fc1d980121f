import { attributePlace, domPropertyPlace, guarded, isCustom } from '@xamlet/dom';
import { setAnimatedValue } from '@xamlet/properties';
import { UnsetValue } from '@xamlet/reactive';

type Reason = 'command' | 'IsEnabled';

const disabledFor: Record<Reason, WeakSet<Element>> = { command: new WeakSet(), IsEnabled: new WeakSet() };

/**
 * Disables an element for as long as any reason holds. That is laid over the base value, so the element's own
 * `disabled` is back afterwards.
 */
export function disableFor(reason: Reason, element: Element, holds: boolean): void {
  if (holds) disabledFor[reason].add(element);
  else if (!disabledFor[reason].delete(element)) return;
  const isDisabled = holds || Object.values(disabledFor).some((elements) => elements.has(element));
  const isNative = 'disabled' in guarded(element);
  if (isNative) setAnimatedValue(element, domPropertyPlace(element, 'disabled'), isDisabled || UnsetValue);
  // A custom element may have got its `disabled` since it was last asked.
  if (!isNative || isCustom(element)) {
    setAnimatedValue(element, attributePlace(element, 'aria-disabled'), isDisabled && !isNative ? 'true' : UnsetValue);
  }
}
