import type { DomSink } from '@xamlet/binding';
import {
  acceptAll,
  attributePlace,
  definePlace,
  domPropertyPlace,
  findDomProperty,
  guarded,
  isCustom,
  isTextBox,
  sharedPlace,
  takesValue,
  textListenerSlot,
  toFlag,
  toText,
  toToken,
  type Members,
} from '@xamlet/dom';
import { definitionOf, storeOf, type DependencyProperty, type PropertyDefinition } from '@xamlet/properties';
import { Phase, schedule } from '@xamlet/reactive';
import { isTemplate, listProperty } from '@xamlet/templates';
import { ownText } from '../content/own-text.js';
import { contextMenuSink } from './context-menu.js';
import { IsEnabledProperty } from './is-enabled.js';
import { setToolTipTemplate } from './tool-tip.js';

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
      if (token === null || element.type === 'password') guarded(element).removeAttribute(name);
      else guarded(element).setAttribute(name, String(token));
      sink.write(target, value);
    },
  };
}

const ownTexts = new WeakMap<object, Text>();

const isIndentation = (node: Node): boolean => node.nodeType === 3 && /^\s+$/.test(node.nodeValue!);

/** Whether an element has content from its author, its class, or a property that will give it some. */
const hasOtherContent = (element: Element): boolean =>
  ![...element.childNodes].every(isIndentation) ||
  storeOf(element).definitions.some(({ property }) =>
    /^(Content|ItemsSource|textContent|innerText|innerHTML)$/.test(property.name),
  );

/** Shows text in an element that has no other content. That is known once the element is complete and in the page. */
const contentSink: DomSink = {
  check: acceptAll,
  convert: toText,
  write(target, value): void {
    const element = target as Element;
    const isNew = !ownTexts.has(element);
    if (isNew) ownTexts.set(element, ownText());
    else textListenerSlot.value?.(ownTexts.get(element)!);
    const text = Object.assign(ownTexts.get(element)!, { data: String(value ?? '') });
    if (isNew)
      schedule({ queued: false, run: () => hasOtherContent(element) || element.append(text) }, Phase.afterBindings);
  },
};

const ownTitles = new WeakMap<object, string>();

/** Sets the `title`, unless the element has one from elsewhere. */
const titleSink: DomSink = {
  check: acceptAll,
  convert: toText,
  write(target, value): void {
    const element = target as Element;
    const title = guarded(element).getAttribute('title');
    if (title !== null && title !== ownTitles.get(element)) return;
    ownTitles.set(element, String(value));
    if (value === null || value === undefined) guarded(element).removeAttribute('title');
    else guarded(element).setAttribute('title', String(value));
  },
};

const textTipSink = withAttribute('tooltip', titleSink);

/** Text is the browser's own tooltip, and a template is a popup. */
const toolTipSink: DomSink = {
  check: acceptAll,
  convert: (value, target, culture) => (isTemplate(value) ? value : textTipSink.convert!(value, target, culture)),
  write(target, value): void {
    setToolTipTemplate(target as Element, isTemplate(value) ? value : undefined);
    textTipSink.write(target, isTemplate(value) ? null : value);
  },
};

/** As in WPF, the user edits Text and IsChecked, on other people's controls too. */
const twoWay = (sink: DomSink, element: Element): DomSink =>
  isCustom(element) && sink.editor ? { ...sink, editor: { ...sink.editor, isEditable: () => true } } : sink;

function textPlaceOf(element: Element): PropertyDefinition | undefined {
  const tag = element.localName;
  // What these hold is code, and data must never become that.
  if (tag === 'script' || tag === 'style') return undefined;
  // A value that is written, or is not typed, as that of a check box, is not the element's text.
  if (tag === 'input' && (!takesValue(element) || element.hasAttribute('value'))) return undefined;
  const isField = /^(input|textarea|select)$/.test(tag) || (isCustom(element) && isTextBox(element));
  if (!isField && !element.hasAttribute('contenteditable'))
    return sharedPlace('#Text', () => definePlace('Text', String, withAttribute('text', contentSink)));
  const name = isField ? 'value' : 'textContent';
  const { type, sink } = domPropertyPlace(element, name);
  return sharedPlace(`${tag} #Text`, () => definePlace(name, type, withAttribute('text', twoWay(sink!, element))));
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

function checkedPlace(element: Element): PropertyDefinition {
  // Some libraries' switches call it `selected`.
  const name =
    isCustom(element) && ['checked', 'selected'].find((key) => typeof (element as Members)[key] === 'boolean');
  if (!name)
    return statePlace(
      element,
      'checked',
      element.matches('button:not([role]),[role=button]') ? 'aria-pressed' : 'aria-checked',
    );
  const { type, sink } = domPropertyPlace(element, name);
  return sharedPlace(`${element.localName} #IsChecked`, () =>
    definePlace(name, type, { ...twoWay(sink!, element), convert: toFlag }),
  );
}

/** What one of WPF's names for a property means on an element that has no property of that name. */
export function wpfPlace(element: Element, name: string): PropertyDefinition | undefined {
  switch (name.toLowerCase()) {
    case 'isenabled':
      return definitionOf(IsEnabledProperty);
    case 'ischecked':
      return checkedPlace(element);
    case 'isreadonly':
      return statePlace(element, 'readOnly', 'aria-readonly');
    case 'text':
      return textPlaceOf(element);
    case 'contextmenu':
      return sharedPlace('#ContextMenu', () => definePlace('ContextMenu', Object, contextMenuSink));
    default:
      return sharedPlace('#ToolTip', () => definePlace('ToolTip', String, toolTipSink));
  }
}
