import { namedOwner } from '@xamlet/binding';
import { guarded, isElement } from '@xamlet/dom';
import { definitionOf, DependencyProperty } from '@xamlet/properties';
import { testIdAttribute, testIdAuthored } from './test-ids.js';

const automation = namedOwner('AutomationProperties');

function attributeProperty(
  name: string,
  attribute: () => string,
  written?: (target: object) => void,
): DependencyProperty<string | null> {
  const property = DependencyProperty.registerAttached(name, String, automation, { invariantCulture: !!written });
  definitionOf(property).sink = {
    write(target, value): void {
      if (!isElement(target)) return;
      if (value) guarded(target).setAttribute(attribute(), value as string);
      else guarded(target).removeAttribute(attribute());
      written?.(target);
    },
  };
  return property;
}

/** What assistive technology and test tools know an element by. Neither property registers a name. */
export const AutomationProperties: {
  /** The accessible name, `aria-label`. */
  readonly NameProperty: DependencyProperty<string | null>;
  /** An explicit test id, which is not qualified. */
  readonly AutomationIdProperty: DependencyProperty<string | null>;
} = Object.assign(automation, {
  NameProperty: attributeProperty('Name', () => 'aria-label'),
  AutomationIdProperty: attributeProperty('AutomationId', testIdAttribute, testIdAuthored),
});
