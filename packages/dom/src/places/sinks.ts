import { convertTo, parseBoolean, type DomSink } from '@xamlet/binding';
import { isA, required } from '@xamlet/reactive';
import { namesSlot, objectTextsSlot, referenceSlot, textListenerSlot } from '../slots.js';
import { langChanged } from '../tree/culture.js';
import { guarded, tagOf } from '../tree/guarded.js';
import { booleanText, flagBehind } from './boolean-text.js';
import type { Members } from './custom-property.js';
import { rewrite } from './rewrite.js';
import { checkFor, checkRefresh, isTrusted, unwrapTrusted } from './safety.js';

export const isNothing = (value: unknown): value is null | undefined => value === null || value === undefined;

export const acceptAll = (): void => {};

/** Markup's `False` is false; anything else counts as JavaScript has it. */
export const toFlag = (value: unknown): boolean =>
  typeof value === 'string' ? (parseBoolean(value) ?? !!value) : !!value;

/** Text for people, in their culture. */
export const toText = (value: unknown, _target: object, culture: () => string): unknown =>
  typeof value === 'string' || isTrusted(value) ? value : convertTo(value, String, culture);

/** Text for the browser, which wants `true` and `1.5` in every culture. */
export function toToken(value: unknown, target?: object): unknown {
  if (isNothing(value) || isTrusted(value)) return value ?? null;
  if (target && isA(value, Element)) return required(referenceSlot, 'A reference to an element')(value, target);
  return isA(value, Date) ? value.toISOString() : String(value);
}

export const textSink: DomSink = {
  check: acceptAll,
  convert: toText,
  takes: 'string',
  write(target, value) {
    textListenerSlot.value?.(target as Text);
    (target as Text).data = (value as string | null) ?? '';
  },
};

const NAMESPACES: Record<string, string | undefined> = {
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
};

const isTestId = (attribute: string): boolean => attribute === namesSlot.value?.testIdAttribute();

/** The attributes that decide which values an input takes. */
const LIMITS = ['min', 'max', 'step', 'type'];

/** Sees to what follows from an attribute, whether it was written as such or through its property. */
export function attributeWritten(element: Element, name: string): void {
  if (name === 'lang') langChanged();
  if (!LIMITS.includes(name) || tagOf(element) !== 'input') return;
  // The browser has clamped the value to the old limits. It reads a written one again unless the user has changed that.
  const written = element.getAttribute('value');
  if (written !== null) {
    // Firefox passes over an attribute that is set to what it is.
    element.removeAttribute('value');
    element.setAttribute('value', written);
  }
  rewrite(element, 'value');
}

/** The text of the whole `class` or `style` attribute. An object that has no text of its own lists its parts. */
export function toAttributeText(value: unknown, attribute: 'class' | 'style'): unknown {
  const listsParts =
    Object(value) === value && (!('toString' in (value as object)) || /^\[object /.test(String(value)));
  return listsParts
    ? required(objectTextsSlot, `An object as ${attribute}`)[attribute](value as object)
    : toToken(value);
}

export function attributeSink(tag: string, name: string): DomSink {
  const namespace = NAMESPACES[name.split(':')[0]];

  return {
    check: checkFor(tag, name, true),
    convert(value, target): unknown {
      checkRefresh(target as Element, name, value);
      return typeof value === 'boolean' ? booleanText(value, target as Element, name) : toToken(value, target);
    },
    authored: (target) =>
      isTestId(name)
        ? namesSlot.value!.authoredTestId(target)
        : (guarded(target as Element).getAttribute(name) ?? undefined),
    write(target, value): void {
      const element = guarded(target as Members);
      const text = unwrapTrusted(value, element, name, true) as string;
      if (isNothing(value)) element.removeAttribute(name);
      else if (namespace) element.setAttributeNS(namespace, name, text);
      else element.setAttribute(name, text);
      // A flag that is on by default has no attribute to take away.
      const flag = value === null && flagBehind(element, name);
      if (flag && element[flag]) element[flag] = false;
      attributeWritten(target as Element, name);
      if (isTestId(name)) namesSlot.value!.testIdAuthored(target);
    },
  };
}

export const classSink = (name: string): DomSink => ({
  check: acceptAll,
  convert: toFlag,
  takes: 'boolean',
  authored(target) {
    const element = guarded(target as Element);
    return (element.className !== '' && element.classList.contains(name)) || undefined;
  },
  write(target, value) {
    const element = guarded(target as Element);
    const { className } = element;
    // Most rows have this class or none, and need no token list made for them.
    if (className !== '' && className !== name) element.classList.toggle(name, !!value);
    else if ((className === name) !== !!value) element.className = value ? name : '';
  },
});

const boundClasses = new WeakMap<object, string[]>();

/** The whole `class` attribute. It changes only the classes that it gave, so that `class.x` works beside it. */
export const classListSink: DomSink = {
  check: acceptAll,
  showsItems: true,
  showsMembers: true,
  convert: (value) => toAttributeText(Array.isArray(value) ? value.join(' ') : value, 'class'),
  write(target, value) {
    const { classList } = guarded(target as Element);
    const names = String(value ?? '').match(/\S+/g) ?? [];
    classList.remove(...(boundClasses.get(target) ?? []));
    classList.add(...names);
    boundClasses.set(target, names);
  },
};
