import { convertTo, parseBoolean, type DomSink } from '@xamlet/binding';
import { ANY_KEY, required } from '@xamlet/reactive';
import { namesSlot, referenceSlot } from '../slots.js';
import { cultures } from '../tree/culture.js';
import { checkFor, isTrusted, unwrapTrusted } from './safety.js';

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
  if (target && value instanceof Element) return required(referenceSlot, 'A reference to an element')(value, target);
  return value instanceof Date ? value.toISOString() : String(value);
}

export const textSink: DomSink = {
  check: acceptAll,
  convert: toText,
  takes: 'string',
  write(target, value) {
    (target as Text).data = (value as string | null) ?? '';
  },
};

const BOOLEAN_ATTRIBUTE =
  /^(disabled|hidden|checked|selected|readonly|required|open|multiple|inert|autofocus|controls)$/;
const NAMESPACES: Record<string, string | undefined> = {
  xlink: 'http://www.w3.org/1999/xlink',
  xml: 'http://www.w3.org/XML/1998/namespace',
};

const isTestId = (attribute: string): boolean => attribute === namesSlot.value?.testIdAttribute();

export function attributeSink(tag: string, name: string): DomSink {
  const namespace = NAMESPACES[name.split(':')[0]];
  // For these, being there at all means true.
  const isFlag = BOOLEAN_ATTRIBUTE.test(name);
  return {
    check: checkFor(tag, name, true),
    convert: (value, target) => (isFlag && typeof value === 'boolean' ? (value ? '' : null) : toToken(value, target)),
    authored: (target) =>
      isTestId(name) ? namesSlot.value!.authoredTestId(target) : ((target as Element).getAttribute(name) ?? undefined),
    write(target, value): void {
      const element = target as Element;
      const text = unwrapTrusted(value, element, name, true) as string;
      if (isNothing(value)) element.removeAttribute(name);
      else if (namespace) element.setAttributeNS(namespace, name, text);
      else element.setAttribute(name, text);
      if (name === 'lang') cultures.notify(ANY_KEY);
      if (isTestId(name)) namesSlot.value!.testIdAuthored(target);
    },
  };
}

export const classSink = (name: string): DomSink => ({
  check: acceptAll,
  convert: toFlag,
  takes: 'boolean',
  authored: (target) => (target as Element).classList.contains(name) || undefined,
  write(target, value) {
    const element = target as Element;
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
  convert: (value) => toToken(Array.isArray(value) ? value.join(' ') : value),
  write(target, value) {
    const { classList } = target as Element;
    const names = String(value ?? '').match(/\S+/g) ?? [];
    classList.remove(...(boundClasses.get(target) ?? []));
    classList.add(...names);
    boundClasses.set(target, names);
  },
};
