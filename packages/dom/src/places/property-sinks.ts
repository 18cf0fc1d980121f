import type { Editor } from '@xamlet/binding';
import { isA, required } from '@xamlet/reactive';
import { isCustom } from '../elements/custom-elements.js';
import {
  choicesSlot,
  customEditorsSlot,
  elementStateSlot,
  formControlsSlot,
  memberWritten,
  type PropertySink,
} from '../slots.js';
import { guarded, tagOf } from '../tree/guarded.js';
import { booleanText, toFlagOrKeyword } from './boolean-text.js';
import { isOverridden, isOwnProperty, writeCustom, type Members } from './custom-property.js';
import { inputEditor, inputText, writeText } from './input-value.js';
import { placeOn } from './rewrite.js';
import { checkFor, checkRefresh, unwrapTrusted } from './safety.js';
import { attributeWritten, isNothing, toFlag, toText, toToken } from './sinks.js';

/** Properties that hold text for people. */
const PROSE = /^(textContent|innerText|text|title|placeholder|alt|label|aria(Label|Description|ValueText))$/;
const ATTRIBUTES: Record<string, string | undefined> = { className: 'class', htmlFor: 'for' };

const attributeOf = (name: string): string => ATTRIBUTES[name] ?? name.toLowerCase();

export const isTextContent = (name: string): boolean => name === 'textContent' || name === 'innerText';

/** Whatever its `contenteditable` says now, it may say otherwise later. */
const mayBeEdited = (target: Element): boolean =>
  guarded(target).hasAttribute('contenteditable') || !!placeOn(target, 'contentEditable');

const plainEditor = (name: string): Editor => ({
  name,
  isEditable: (target) =>
    isTextContent(name)
      ? mayBeEdited(target as Element)
      : /^(checked|open)$/.test(name) && !isCustom(target as Element),
  read: (target) => guarded(target as Members)[name],
});

/** What a property that has no attribute is set to for null. */
function emptyValue(element: Members, name: string, kind: string): unknown {
  if (/^(text|inner|defaultValue)/.test(name) || (name === 'value' && element.localName === 'output')) return '';
  if (name === 'selectedIndex') return -1;
  if (isOverridden(element, name)) return kind === 'string' ? '' : null;
  return name.startsWith('aria') || (kind === 'object' && !isA(element[name], DOMTokenList)) ? null : undefined;
}

function writeNative(element: Members, name: string, attribute: string, value: unknown, kind: string): void {
  if (kind === 'boolean') {
    if (value === undefined) element.removeAttribute(attribute);
    // Without a value, an attribute such as spellcheck goes back to following the page.
    if (value !== undefined || !/^(spellcheck|draggable|translate|autocorrect)$/.test(name))
      element[name] = value ?? false;
  } else if (isNothing(value)) {
    const empty = emptyValue(element, name, kind);
    if (empty !== undefined) element[name] = unwrapTrusted(empty, element, name);
    element.removeAttribute(attribute);
  } else if (kind === 'number' && Number.isNaN(Number(value))) element.setAttribute(attribute, String(value));
  // Setting a property to what it is can move the caret, or load a source again.
  else if (
    element[name] !== value ||
    (kind !== 'object' && !/^(text|inner)/.test(name) && !element.hasAttribute(attribute))
  ) {
    element[name] =
      typeof value === 'bigint' && kind === 'number' ? Number(value) : unwrapTrusted(value, element, name);
  }
}

const optionValues = new WeakMap<object, unknown>();

/** What an option's `value` is bound to, of which the DOM keeps only the text. */
export const boundValueOf = (option: HTMLOptionElement): unknown => optionValues.get(option);

const optionSink: PropertySink = {
  type: Object,
  convert: (value) => value ?? null,
  write(target, value): void {
    const option = target as HTMLOptionElement;
    optionValues.set(option, value);
    // An object has no text, and must not pass for the empty choice.
    if (value === undefined || (value && typeof value === 'object')) option.removeAttribute('value');
    else option.value = String(value ?? '');
  },
};

const inputSink: PropertySink = {
  type: String,
  editor: inputEditor,
  convert(value, target, culture): unknown {
    choicesSlot.value?.valueGiven(target as HTMLInputElement, value);
    return inputText(value, target, culture);
  },
  write: (target, value) => writeText(target as HTMLInputElement, String(value ?? '')),
};

const customSink = (name: string): PropertySink => ({
  type: Object,
  editor: plainEditor(name),
  showsItems: name === 'value',
  convert: (value, element, culture) =>
    customEditorsSlot.value?.convert(value, element as Element, name, culture) ?? value ?? null,
  write(element, value): void {
    const write = customEditorsSlot.value?.write ?? writeCustom;
    write(element as Members, name, unwrapTrusted(value, element as Element, name));
  },
});

function nativeSink(sample: Element, name: string): PropertySink {
  const tag = tagOf(sample);
  const isProse = PROSE.test(name) || (tag === 'output' && name === 'value');
  const kind = isProse || /^aria(?!.*Elements?$)/.test(name) ? 'string' : typeof guarded(sample as Members)[name];
  const isFlag = kind === 'boolean' || name === 'hidden';
  const attribute = attributeOf(name);
  const write = (target: object, value: unknown): void =>
    writeNative(guarded(target as Members), name, attribute, value, isFlag ? 'boolean' : kind);
  return {
    type: isFlag ? Boolean : kind === 'string' ? String : kind === 'number' ? Number : Object,
    editor: plainEditor(name),
    showsItems: name === 'checked',
    convert(value, target, culture): unknown {
      if (name === 'checked') return choicesSlot.value?.isChecked(target as HTMLInputElement, value) ?? toFlag(value);
      if (isFlag) return toFlagOrKeyword(value, target as Element, name);
      checkRefresh(target as Element, name, value);
      if (tag === 'input' && /^(min|max)$/.test(name)) return inputText(value, target, culture);
      if (typeof value === 'boolean' && !isProse && kind !== 'number' && !name.startsWith('aria'))
        return booleanText(value, target as Element, attribute);
      return isProse ? toText(value, target, culture) : kind === 'string' ? toToken(value, target) : (value ?? null);
    },
    write(target, value): void {
      // Dropping the attribute of a modal dialog would leave the page inert.
      if (tag === 'dialog' && name === 'open' && !value && (target as Members).close)
        return (target as HTMLDialogElement).close();
      if (kind === 'number' && elementStateSlot.value)
        elementStateSlot.value.writeNumber(target as Element, name, value, () => write(target, value));
      else write(target, value);
      attributeWritten(target as Element, name);
    },
  };
}

function sinkFor(sample: Element, name: string): PropertySink {
  const tag = tagOf(sample);
  if (isOwnProperty(sample, name)) return customSink(name);
  if (name === 'files') return required(formControlsSlot, 'A list of files').filesSink;
  if (name === 'value' && tag === 'select') return required(formControlsSlot, "A select's value").selectSink;
  if (name === 'value' && tag === 'option') return optionSink;
  return name === 'value' && (tag === 'input' || tag === 'textarea') ? inputSink : nativeSink(sample, name);
}

/** The sink for a property of elements like `sample`. */
export function propertySink(sample: Element, name: string): PropertySink {
  const tag = tagOf(sample);
  const isContent = isTextContent(name) || (tag === 'textarea' && name === 'value');
  const sink = sinkFor(sample, name);
  return {
    ...sink,
    check: checkFor(tag, name, false),
    authored(element): unknown {
      const members = guarded(element as Members);
      if (isContent) return members[name] || undefined;
      return members.hasAttribute(attributeOf(name)) ? members[name] : undefined;
    },
    write(element, value): void {
      sink.write(element, value);
      memberWritten(element, name);
    },
  };
}

/** Whether values for this property are written for people, in their culture. */
export const isProseProperty = (sample: Element, name: string): boolean =>
  PROSE.test(name) ||
  (name === 'value' && typeof (sample as Members).value !== 'number') ||
  isOwnProperty(sample, name);
