import { convertTo, CULTURE, expressionOf, parseBoolean, type DomSink } from '@xamlet/binding';
import { readValue, type PropertyDefinition } from '@xamlet/properties';
import { CodedError, describe, reportError } from '@xamlet/reactive';
import { followLoaded } from '../loaded-events.js';
import { authoredTestId, nameSettings, testIdAuthored } from '../test-ids.js';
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
export const toToken = (value: unknown): unknown =>
  isNothing(value) ? null : isTrusted(value) ? value : value instanceof Date ? value.toISOString() : String(value);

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

export function attributeSink(tag: string, name: string): DomSink {
  const namespace = NAMESPACES[name.split(':')[0]];
  // For these, being there at all means true.
  const isFlag = BOOLEAN_ATTRIBUTE.test(name);
  return {
    check: checkFor(tag, name, true),
    convert: (value) => (isFlag && typeof value === 'boolean' ? (value ? '' : null) : toToken(value)),
    authored: (target) =>
      name === nameSettings.attribute ? authoredTestId(target) : ((target as Element).getAttribute(name) ?? undefined),
    write(target, value): void {
      const element = target as Element;
      const text = unwrapTrusted(value, element, name, true) as string;
      if (isNothing(value)) element.removeAttribute(name);
      else if (namespace) element.setAttributeNS(namespace, name, text);
      else element.setAttribute(name, text);
      if (name === 'lang') cultures.notify(CULTURE);
      if (name === nameSettings.attribute) testIdAuthored(target);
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
    else if (!className !== !value) element.className = value ? name : '';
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

/** The inline declaration that hiding an element has replaced. */
export const hiddenStyles = new WeakMap<object, [name: string, value: string, priority: string]>();

export const styleSink = (name: string): DomSink => ({
  check: acceptAll,
  convert: toToken,
  authored: (target) => (target as HTMLElement).style.getPropertyValue(name) || undefined,
  write(target, value) {
    const { style } = target as HTMLElement;
    const [text, important] = String(value ?? '').split(/!\s*(important)\s*$/);
    const hidden = hiddenStyles.get(target);
    if (hidden?.[0] === name) return void hiddenStyles.set(target, [name, text, important ?? '']);
    // The browser ignores a value that it can't parse, which would leave the one before it showing.
    style.removeProperty(name);
    if (text) style.setProperty(name, text, important);
    // As in XAML, a length needs no unit.
    if (text && !isNaN(+text) && !style.getPropertyValue(name)) style.setProperty(name, `${+text}px`, important);
  },
});

const boundStyles = new WeakMap<object, string[]>();

/** The whole `style` attribute. It takes away only what it gave, so that `style.x` and Visibility work beside it. */
export const styleListSink: DomSink = {
  check: acceptAll,
  convert: toToken,
  write(target, value) {
    const { style } = target as HTMLElement;
    for (const name of boundStyles.get(target) ?? []) style.removeProperty(name);
    const others = [...style];
    style.cssText = `${String(value ?? '')};${style.cssText}`;
    boundStyles.set(
      target,
      [...style].filter((name) => !others.includes(name)),
    );
  },
};

/** One listener serves every element: it looks the handler up when the event comes. */
export function eventSink(type: string, definition: () => PropertyDefinition): DomSink {
  const listener = (event: Event): void => {
    const target = event.currentTarget!;
    const handler = readValue(target, definition()) as ((event: Event) => unknown) | null;
    const fail = (error: unknown): void => reportError(error, `on.${type}`, target);
    try {
      const result = handler?.call(expressionOf(target, definition())?.resolvedSource ?? target, event);
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  };
  return {
    convert: (value) => value ?? null,
    check(value): void {
      if (isNothing(value) || typeof value === 'function') return;
      throw new CodedError(
        'conversion-error',
        `a handler is a function, not ${describe(value)}. A command goes in Command.`,
      );
    },
    write(target, value): void {
      (target as Element)[value ? 'addEventListener' : 'removeEventListener'](type, listener);
      if (value && /^(un)?loaded$/.test(type)) followLoaded(target as Element);
    },
  };
}
