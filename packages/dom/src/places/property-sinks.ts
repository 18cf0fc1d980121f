import { CULTURE, type DomSink, type Editor } from '@xamlet/binding';
import { itemsOf, sameItems } from '@xamlet/data';
import type { PropertyType } from '@xamlet/properties';
import { existingElementNotifier, isCustom, rewrite, settleGroup } from '../element-source.js';
import { optionsChanged, optionValues, readSelection, writeSelection } from '../select-value.js';
import { cultures } from '../tree/culture.js';
import { writeCustom, type Members } from './custom-property.js';
import { hasFocus, inputEditor, inputText, writeText } from './input-value.js';
import { checkFor, unwrapTrusted } from './safety.js';
import { isNothing, toFlag, toText, toToken } from './sinks.js';

/** A DOM property as a binding's target. */
export interface PropertySink extends DomSink {
  readonly type: PropertyType;
}

/** Properties that hold text for people. */
const PROSE = /^(textContent|innerText|text|title|placeholder|alt|label|aria(Label|Description|ValueText))$/;
const ATTRIBUTES: Record<string, string | undefined> = { className: 'class', htmlFor: 'for' };

const attributeOf = (name: string): string => ATTRIBUTES[name] ?? name.toLowerCase();

function plainEditor(name: string): Editor {
  const isText = (target: object): boolean =>
    /^(textContent|innerText)$/.test(name) &&
    /^(|true|plaintext-only)$/i.test((target as Element).getAttribute('contenteditable') ?? 'no');
  return {
    name,
    isText,
    hasFocus,
    isEditable: (target) => isText(target) || (/^(checked|open)$/.test(name) && !isCustom(target as Element)),
    read: (target) => (target as Members)[name],
  };
}

/** What a property that has no attribute is set to for null. */
function emptyValue(element: Members, name: string, kind: string): unknown {
  if (/^(text|inner|defaultValue)/.test(name) || (name === 'value' && element.localName === 'output')) return '';
  if (name === 'selectedIndex') return -1;
  return name.startsWith('aria') || (kind === 'object' && !(element[name] instanceof DOMTokenList)) ? null : undefined;
}

function writeNative(element: Members, name: string, value: unknown, kind: string): void {
  const attribute = attributeOf(name);
  if (kind === 'boolean') {
    if (value === undefined) element.removeAttribute(attribute);
    // Without a value, an attribute such as spellcheck goes back to following the page.
    if (value !== undefined || !/^(spellcheck|draggable|translate|autocorrect)$/.test(name)) element[name] = !!value;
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
    element[name] = unwrapTrusted(value, element, name);
  }
}

const filesOf = (target: object): File[] => [...((target as HTMLInputElement).files ?? [])];

/** A file input's list is live, so a source gets an array. */
const filesSink: Omit<PropertySink, 'check'> = {
  type: Object,
  editor: { name: 'files', isEditable: () => false, read: filesOf },
  convert: (value) => (value instanceof File ? [value] : [...((value ?? []) as Iterable<File>)]),
  write(target, value): void {
    const files = (value ?? []) as File[];
    if (sameItems(files, filesOf(target))) return;
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    (target as HTMLInputElement).files = transfer.files;
  },
};

function valueSink(tag: string): Omit<PropertySink, 'check'> | undefined {
  if (tag === 'input' || tag === 'textarea') {
    return {
      type: String,
      editor: inputEditor,
      convert: inputText,
      write: (target, value) => writeText(target as HTMLInputElement, String(value ?? '')),
    };
  }
  if (tag === 'select') {
    return {
      type: Object,
      showsItems: true,
      editor: {
        name: 'value',
        isEditable: () => true,
        isInvariant: () => true,
        read: (target) => readSelection(target as HTMLSelectElement),
      },
      convert: (value, target) =>
        ((target as HTMLSelectElement).multiple && itemsOf(value)?.slice()) || (value ?? null),
      write: (target, value) => writeSelection(target as HTMLSelectElement, value),
    };
  }
  if (tag !== 'option') return undefined;
  return {
    type: Object,
    convert: (value) => value ?? null,
    write(target, value): void {
      const option = target as HTMLOptionElement;
      if (value === undefined) optionValues.delete(option);
      else optionValues.set(option, value);
      // An object has no text, and must not pass for the empty choice.
      if (value === undefined || (value && typeof value === 'object')) option.removeAttribute('value');
      else option.value = String(value ?? '');
      optionsChanged(option);
    },
  };
}

function nativeSink(sample: Element, name: string): Omit<PropertySink, 'check'> {
  const tag = sample.localName;
  const isProse = PROSE.test(name) || (tag === 'output' && name === 'value');
  const kind = isProse || /^aria(?!.*Elements?$)/.test(name) ? 'string' : typeof (sample as Members)[name];
  const isFlag = kind === 'boolean' || name === 'hidden';
  return {
    type: isFlag ? Boolean : kind === 'string' ? String : kind === 'number' ? Number : Object,
    editor: plainEditor(name),
    convert(value, target, culture): unknown {
      if (isFlag) return toFlag(value);
      if (tag === 'input' && /^(min|max)$/.test(name)) return inputText(value, target, culture);
      return isProse ? toText(value, target, culture) : kind === 'string' ? toToken(value) : (value ?? null);
    },
    write(target, value): void {
      const element = target as Members;
      const wasChecked = name === 'checked' && element.checked;
      // Dropping the attribute of a modal dialog would leave the page inert.
      if (tag === 'dialog' && name === 'open' && !value) (target as HTMLDialogElement).close();
      else writeNative(element, name, value, isFlag ? 'boolean' : kind);
      if (name === 'lang') cultures.notify(CULTURE);
      // The browser clamps an input's value to the limits of the moment, so new limits call for the value again.
      if (tag === 'input' && /^(min|max|step|type)$/.test(name)) rewrite(element, 'value');
      if (name === 'checked' && element.type === 'radio' && (value || wasChecked))
        settleGroup(target as HTMLInputElement);
    },
  };
}

/** Whether it is a custom element's property, and none that every element has. */
const isOwnProperty = (sample: Element, name: string): boolean => isCustom(sample) && !(name in HTMLElement.prototype);

/** The target for a property of elements like `sample`. */
export function propertySink(sample: Element, name: string): PropertySink {
  const tag = sample.localName;
  const isContent = /^(textContent|innerText)$/.test(name) || (tag === 'textarea' && name === 'value');
  const target: Omit<PropertySink, 'check'> = isOwnProperty(sample, name)
    ? {
        type: Object,
        editor: plainEditor(name),
        convert: (value) => value ?? null,
        write: (element, value) =>
          writeCustom(element as Members, name, unwrapTrusted(value, element as Element, name)),
      }
    : ((name === 'value' ? valueSink(tag) : name === 'files' ? filesSink : undefined) ?? nativeSink(sample, name));
  return {
    ...target,
    check: checkFor(tag, name, false),
    authored(element): unknown {
      const { [name]: value } = element as Members;
      return isContent ? value || undefined : (element as Element).hasAttribute(attributeOf(name)) ? value : undefined;
    },
    write(element, value): void {
      target.write(element, value);
      existingElementNotifier(element)?.notify(name);
    },
  };
}

/** Whether values for this target are written for people, in their culture. */
export const isProseProperty = (sample: Element, name: string): boolean =>
  PROSE.test(name) || name === 'value' || isOwnProperty(sample, name);
