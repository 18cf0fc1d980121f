import { CULTURE, type DomSink, type Editor } from '@xamlet/binding';
import { itemsOf } from '@xamlet/data';
import { existingStore, Phase, schedule, type PropertyType } from '@xamlet/properties';
import { cultures } from './culture.js';
import { announceGroup, existingSource, isCustom } from './element-source.js';
import { hasFocus, inputEditor, inputText, writeText } from './input-value.js';
import { checkFor, unwrapTrusted } from './safety.js';
import { optionsChanged, optionValues, readSelection, writeSelection } from './select-value.js';
import { isNothing, toFlag, toText, toToken } from './sinks.js';

type Members = Element & Record<string, unknown>;

/** A DOM property as a binding's target. */
export interface PropertyTarget extends DomSink {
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

const originals = new WeakMap<object, Map<string, unknown>>();

/** A third-party element gets values as they are, and gets its own back when nothing sets the property. */
function writeCustom(element: Members, name: string, value: unknown): void {
  const own = originals.get(element) ?? new Map<string, unknown>();
  if (!own.has(name)) {
    if (value === undefined) return;
    originals.set(element, own.set(name, element[name]));
    if (!customElements.get(element.localName)) replayOnUpgrade(new WeakRef(element), element.localName, name);
  }
  element[name] = value === undefined ? own.get(name) : value;
}

/** A value set before the upgrade would hide the class's accessor. */
function replayOnUpgrade(ref: WeakRef<Members>, tag: string, name: string): void {
  void customElements.whenDefined(tag).then(() => {
    const element = ref.deref();
    if (!element) return;
    customElements.upgrade(element);
    if (!Object.hasOwn(element, name) || !(name in Object.getPrototypeOf(element))) return;
    const value = element[name];
    Reflect.deleteProperty(element, name);
    element[name] = value;
  });
}

function writeNative(element: Members, name: string, value: unknown, kind: string): void {
  const attribute = attributeOf(name);
  if (kind === 'boolean') {
    // Without a value, an attribute such as spellcheck goes back to following the page.
    if (value === undefined && element.hasAttribute(attribute)) element.removeAttribute(attribute);
    else if (value !== undefined || !/^(spellcheck|draggable|translate)$/.test(name)) element[name] = !!value;
  } else if (isNothing(value)) {
    if (element.hasAttribute(attribute)) element.removeAttribute(attribute);
    else if (kind === 'object') element[name] = null;
    else if (kind === 'string' && /^(text|inner|outer|default)/.test(name)) element[name] = unwrapTrusted('', name);
  } else if (kind === 'number' && Number.isNaN(Number(value))) element.setAttribute(attribute, String(value));
  // Setting a property to what it is can move the caret, or load a source again.
  else if (
    element[name] !== value ||
    (kind !== 'object' && !/^(text|inner)/.test(name) && !element.hasAttribute(attribute))
  ) {
    element[name] = unwrapTrusted(value, name);
  }
}

/** The browser clamps an input's value to the limits of the moment, so new limits call for the value again. */
function rewriteValue(input: Element): void {
  const store = existingStore(input);
  const definition = store?.definitions.find(({ property, sink }) => property.name === 'value' && sink);
  if (definition) definition.sink!.write(input, store!.get(definition)!.value);
}

function valueTarget(tag: string): Omit<PropertyTarget, 'check'> | undefined {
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

function nativeTarget(sample: Element, name: string): Omit<PropertyTarget, 'check'> {
  const tag = sample.localName;
  const isProse = PROSE.test(name) || (tag === 'output' && name === 'value');
  const kind = isProse || name.startsWith('aria') ? 'string' : typeof (sample as Members)[name];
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
      // Dropping the attribute of a modal dialog would leave the page inert.
      if (tag === 'dialog' && name === 'open' && !value) (target as HTMLDialogElement).close();
      else if (isNothing(value) && (name.startsWith('aria') || tag === 'output'))
        element[name] = tag === 'output' ? '' : null;
      else writeNative(element, name, value, isFlag ? 'boolean' : kind);
      if (name === 'lang') cultures.notify(CULTURE);
      if (tag === 'input' && /^(min|max|step|type)$/.test(name)) rewriteValue(element);
      if (tag === 'input' && name === 'checked' && value && (target as HTMLInputElement).type === 'radio') {
        // By the end of the change, the other buttons' own bindings have had their say.
        schedule({ queued: false, run: () => announceGroup(target as HTMLInputElement) }, Phase.events);
      }
    },
  };
}

/** The target for a property of elements like `sample`. */
export function propertyTarget(sample: Element, name: string): PropertyTarget {
  const tag = sample.localName;
  const isOwn = isCustom(sample) && !(name in HTMLElement.prototype);
  const target: Omit<PropertyTarget, 'check'> = isOwn
    ? {
        type: Object,
        editor: plainEditor(name),
        convert: (value) => value ?? null,
        write: (element, value) => writeCustom(element as Members, name, unwrapTrusted(value, name)),
      }
    : ((name === 'value' ? valueTarget(tag) : undefined) ?? nativeTarget(sample, name));
  return {
    ...target,
    check: checkFor(tag, name, false),
    authored: (element) =>
      (element as Element).hasAttribute(attributeOf(name)) ? (element as Members)[name] : undefined,
    write(element, value): void {
      target.write(element, value);
      existingSource(element)?.notify(name);
    },
  };
}

/** Whether values for this target are written for people, in their culture. */
export const isProseTarget = (sample: Element, name: string): boolean =>
  PROSE.test(name) || name === 'value' || (isCustom(sample) && !(name in HTMLElement.prototype));
