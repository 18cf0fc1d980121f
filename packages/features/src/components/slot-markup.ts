import { dataProperty } from '@xamlet/binding';
import { compileTemplate, inertCopy, originalOf, type TemplatePlan } from '@xamlet/templates';
import { contentOf } from '../resources/tag-reading.js';
import { childrenOf, IsSlotEmptyProperty, slotOwner } from './component-children.js';
import { componentAround } from './component-presenter.js';

/** Marks a `<slot>` of a component's template, with the name that was written on it. */
const SlotNameProperty = dataProperty<string | null>('Name', String, slotOwner, {
  changed(slot, { newValue }) {
    const component = componentAround(slot);
    if (component) childrenOf(component.host).addSlot(slot as Element, newValue ?? '');
  },
});

/** The `<slot>`s of a template, in the templates inside it too, but not those of a component that is declared there. */
const slotsIn = (template: Element): Element[] => {
  const content = contentOf(template);
  const inner = [...content.querySelectorAll('template')].filter(
    (other) => other.content && !other.closest('xaml-component'),
  );
  return [...content.querySelectorAll('slot'), ...inner.flatMap(slotsIn)];
};

/** Has a `<slot>` tell its component of itself, and load its own content only while it has no children to show. */
function dress(slot: Element): void {
  slot.setAttribute(`${slotOwner.name}.${SlotNameProperty.name}`, slot.getAttribute('name') ?? '');
  if (!slot.hasChildNodes()) return;
  const fallback = slot.ownerDocument.createElement('template');
  fallback.setAttribute(
    'x:load',
    `{Binding (${slotOwner.name}.${IsSlotEmptyProperty.name}), RelativeSource={RelativeSource Self}}`,
  );
  fallback.content.append(...slot.childNodes);
  slot.append(fallback);
}

/** A component's template, ready to stamp. */
export interface ComponentPlan {
  readonly plan: TemplatePlan;
  readonly hasSlots: boolean;
}

const plans = new WeakMap<Element, ComponentPlan>();

export const existingComponentPlan = (template: Element): ComponentPlan | undefined => plans.get(originalOf(template));

export function componentPlan(given: Element): ComponentPlan {
  const template = originalOf(given);
  if (!plans.has(template)) {
    const copy = document.createElement('template');
    copy.content.append(inertCopy(template));
    const slots = slotsIn(copy);
    // Inner ones first, since dressing a slot moves what is in it.
    slots.reverse().forEach(dress);
    plans.set(template, { plan: compileTemplate(copy), hasSlots: slots.length > 0 });
  }
  return plans.get(template)!;
}
