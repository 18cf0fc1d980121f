import { dataProperty, frameworkElementOwner } from '@xamlet/binding';
import { guarded, isElement, isUndefined, tagOf, toFlag, whenDefined } from '@xamlet/dom';
import {
  createProperty,
  definitionOf,
  getValue,
  setValue,
  type DependencyProperty,
  type DependencyPropertyChange,
} from '@xamlet/properties';
import { ANY_KEY, change, isA, Notifier, UnsetValue, untracked } from '@xamlet/reactive';
import { disableFor } from '../user-input/disabling.js';
import { isInteractive } from '../user-input/interactive-content.js';

const notifiers = new WeakMap<object, Notifier>();

/** An element's `disabled` may have changed. That of a fieldset counts for its controls. */
export function announceEnabled(element: Element): void {
  const controls = isA(element, HTMLFieldSetElement) ? element.elements : [];
  for (const target of [element, ...controls]) notifiers.get(target)?.notify(ANY_KEY);
}

/** The elements whose own IsEnabled is false. */
const origins = new WeakSet<object>();

/** Whether an element's `disabled`, or lacking one its `aria-disabled`, should tell that it is in a disabled part. */
function showsDisabled(element: Element): boolean {
  if (origins.has(element)) return true;
  // A control sees to its own insides, and to a style sheet `disabled` means something else.
  const { host } = guarded(element).getRootNode() as Partial<ShadowRoot>;
  if ((isElement(host) && 'disabled' in host) || /^(style|link|option|optgroup)$/.test(tagOf(element))) return false;
  return 'disabled' in guarded(element) || isInteractive(element);
}

function update(element: object): void {
  if (!isElement(element)) return;
  const isDisabled = untracked(() => getValue(element, isInDisabledPart));
  disableFor('IsEnabled', element, isDisabled && showsDisabled(element));
  announceEnabled(element);
  if (tagOf(element) === 'slot') element.querySelectorAll(':scope > xaml-slotted').forEach(passOnToOutlet);
  if (isDisabled && isUndefined(element)) updateOnUpgrade(new WeakRef(element));
}

/** A component's children inherit from where they were written, but are disabled with the slot that shows them. */
export function passOnToOutlet(outlet: Element): void {
  setValue(outlet, isInDisabledPart, untracked(() => getValue(outlet.parentNode!, isInDisabledPart)) || UnsetValue);
}

/** Its class may bring a `disabled`. */
function updateOnUpgrade(ref: WeakRef<Element>): void {
  whenDefined(ref.deref()!, () => ref.deref() && change(() => update(ref.deref()!)));
}

/** It is never set to false, so nothing below a disabled element can enable itself. */
const isInDisabledPart = createProperty('IsInDisabledPart', Boolean, null, {
  inherits: true,
  changed: update,
}) as DependencyProperty<boolean>;

const ACTIVATIONS = ['click', 'dblclick', 'auxclick', 'beforeinput', 'dragstart'];

/** Links, and elements with handlers of their own, have no `disabled` to stop them. */
function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function enabledChanged(target: object, { newValue }: DependencyPropertyChange): void {
  const isEnabled = toFlag(newValue);
  if (isEnabled !== origins.has(target)) return;
  if (isEnabled) origins.delete(target);
  else origins.add(target);
  setValue(target, isInDisabledPart, isEnabled ? UnsetValue : true);
  update(target);
  for (const type of isElement(target) ? ACTIVATIONS : [])
    guarded(target as Element)[isEnabled ? 'removeEventListener' : 'addEventListener'](type, swallow, true);
}

/**
 * False disables an element and all that is in it. Reading it tells whether the element can be used, whatever has
 * disabled it.
 */
export const IsEnabledProperty: DependencyProperty<boolean> = dataProperty<boolean>(
  'IsEnabled',
  Object,
  frameworkElementOwner,
  {
    defaultValue: true,
    changed: enabledChanged,
  },
);

definitionOf(IsEnabledProperty).external = {
  read: (target) =>
    !getValue(target, isInDisabledPart) &&
    !guarded(target as HTMLButtonElement).disabled &&
    !(isElement(target) && guarded(target).matches(':disabled')),
  notifier(target): Notifier {
    if (!notifiers.has(target)) notifiers.set(target, new Notifier());
    return notifiers.get(target)!;
  },
};
