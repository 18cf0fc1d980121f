import type { DomSink } from '@xamlet/binding';
import {
  acceptAll,
  attributePlace,
  definePlace,
  domPropertyPlace,
  findDomProperty,
  isCustom,
  isTextBox,
  sharedPlace,
  toFlag,
  toText,
  toToken,
} from '@xamlet/dom';
import { definitionOf, type DependencyProperty, type PropertyDefinition } from '@xamlet/properties';
import { listProperty } from '@xamlet/templates';
import { IsEnabledProperty } from './is-enabled.js';

/** The format of the items of a list that has no template for them, such as `C` or `Due {0:d}`. */
export const ItemStringFormatProperty: DependencyProperty<string | null> = listProperty('ItemStringFormat', String);

/** A sink that also writes an attribute, as a binding to that would: `true`, where people read `True`. */
function withAttribute(name: string, sink: DomSink): DomSink {
  const lastConverted = new WeakMap<object, { result: unknown; token: unknown }>();
  return {
    ...sink,
    convert(value, target, culture): unknown {
      const result = sink.convert!(value, target, culture);
      lastConverted.set(target, { result, token: toToken(value) });
      return result;
    },
    write(target, value): void {
      const element = target as HTMLInputElement;
      const last = lastConverted.get(target);
      const token = last && last.result === value ? last.token : toToken(value);
      if (token === null || element.type === 'password') element.removeAttribute(name);
      else element.setAttribute(name, String(token));
      sink.write(target, value);
    },
  };
}

const ownTexts = new WeakMap<object, Text>();

/** Shows text in an element, unless something was written inside that. */
const contentSink: DomSink = {
  check: acceptAll,
  convert: toText,
  write(target, value): void {
    const element = target as Element;
    const isIndentation = (node: Node): boolean => node.nodeType === 3 && /^\s+$/.test(node.nodeValue!);
    if (!ownTexts.has(element) && [...element.childNodes].every(isIndentation))
      ownTexts.set(element, element.appendChild(new Text()));
    const text = ownTexts.get(element);
    if (text) text.data = String(value ?? '');
  },
};

const ownTitles = new WeakMap<object, string>();

/** Sets the `title`, unless the element has one from elsewhere. */
const titleSink: DomSink = {
  check: acceptAll,
  convert: toText,
  write(target, value): void {
    const element = target as Element;
    const title = element.getAttribute('title');
    if (title !== null && title !== ownTitles.get(element)) return;
    ownTitles.set(element, String(value));
    if (value === null || value === undefined) element.removeAttribute('title');
    else element.setAttribute('title', String(value));
  },
};

function textPlaceOf(element: Element): PropertyDefinition | undefined {
  const tag = element.localName;
  // What these hold is code, and data must never become that.
  if (tag === 'script' || tag === 'style') return undefined;
  const isField = /^(input|textarea|select)$/.test(tag) || (isCustom(element) && isTextBox(element));
  if (!isField && !element.hasAttribute('contenteditable'))
    return sharedPlace('#Text', () => definePlace('Text', String, withAttribute('text', contentSink)));
  const name = isField ? 'value' : 'textContent';
  const { type, sink } = domPropertyPlace(element, name);
  return sharedPlace(`${tag} #Text`, () => definePlace(name, type, withAttribute('text', sink!)));
}

/** The element's DOM property for a state, else the ARIA attribute that tells of it. */
function statePlace(element: Element, name: string, attribute: string): PropertyDefinition {
  const property = findDomProperty(element, name);
  if (property) return domPropertyPlace(element, property);
  const sink = attributePlace(element, attribute).sink as DomSink;
  return sharedPlace(`#${attribute}`, () =>
    definePlace(attribute, Boolean, { ...sink, convert: (value) => String(toFlag(value)) }),
  );
}

/** What one of WPF's names for a property means on an element that has no property of that name. */
export function wpfPlace(element: Element, name: string): PropertyDefinition | undefined {
  switch (name.toLowerCase()) {
    case 'isenabled':
      return definitionOf(IsEnabledProperty);
    case 'ischecked':
      return statePlace(
        element,
        'checked',
        element.matches('button:not([role]),[role=button]') ? 'aria-pressed' : 'aria-checked',
      );
    case 'isreadonly':
      return statePlace(element, 'readOnly', 'aria-readonly');
    case 'text':
      return textPlaceOf(element);
    default:
      return sharedPlace('#ToolTip', () => definePlace('ToolTip', String, withAttribute('tooltip', titleSink)));
  }
}
