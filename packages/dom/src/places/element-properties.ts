import { frameworkElementOwner, namedOwner, type DomSink } from '@xamlet/binding';
import { definitionOf, DependencyProperty, getValue, setValue } from '@xamlet/properties';
import { nameSettings, testIdAuthored } from '../test-ids.js';
import { isElement } from '../tree/element-tree.js';
import { addBuiltIns } from './built-ins.js';
import { hiddenStyles } from './sinks.js';

/** `Hidden` keeps the element's space, and `Collapsed` gives it up. */
export type Visibility = 'Visible' | 'Hidden' | 'Collapsed';

const VISIBILITIES: readonly Visibility[] = ['Visible', 'Hidden', 'Collapsed'];

/** Shows or hides any element. A binding may also give it a boolean. */
export const VisibilityProperty: DependencyProperty<Visibility> = DependencyProperty.registerAttached<Visibility>(
  'Visibility',
  String,
  frameworkElementOwner,
  { defaultValue: 'Visible' },
  (value) => VISIBILITIES.includes(value),
);

definitionOf(VisibilityProperty).sink = {
  convert: (value) =>
    typeof value === 'string'
      ? (VISIBILITIES.find((word) => word.toLowerCase() === value.trim().toLowerCase()) ?? value)
      : value
        ? 'Visible'
        : 'Collapsed',
  write(target, value) {
    const { style } = target as HTMLElement;
    if (!isElement(target)) return;
    const before = hiddenStyles.get(target);
    if (before) style.setProperty(...before);
    hiddenStyles.delete(target);
    if (value !== 'Hidden' && value !== 'Collapsed') return;
    const name = value === 'Hidden' ? 'visibility' : 'display';
    hiddenStyles.set(target, [name, style.getPropertyValue(name), style.getPropertyPriority(name)]);
    style.setProperty(name, value === 'Hidden' ? 'hidden' : 'none', 'important');
  },
} satisfies DomSink as DomSink;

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
      if (value) target.setAttribute(attribute(), value as string);
      else target.removeAttribute(attribute());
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
  AutomationIdProperty: attributeProperty('AutomationId', () => nameSettings.attribute, testIdAuthored),
});

const designer = namedOwner('DesignerProperties');
const IsInDesignModeProperty = DependencyProperty.registerAttached('IsInDesignMode', Boolean, designer, {
  inherits: true,
});

/** Design mode, which is inherited. While it is on, the `d:` attributes of templates apply. */
export const DesignerProperties: {
  readonly IsInDesignModeProperty: DependencyProperty<boolean>;
  getIsInDesignMode(target: object): boolean;
  setIsInDesignMode(target: object, value: boolean): void;
} = Object.assign(designer, {
  IsInDesignModeProperty,
  getIsInDesignMode: (target: object): boolean => getValue(target, IsInDesignModeProperty),
  setIsInDesignMode: (target: object, value: boolean): void => setValue(target, IsInDesignModeProperty, value),
});

addBuiltIns(VisibilityProperty);
