import type { DomSink } from '@xamlet/binding';
import {
  CodedError,
  createProperty,
  definitionOf,
  describe,
  findAttachedProperty,
  findProperty,
  findTypes,
  propertiesOf,
  suggest,
  typesByName,
  typeName,
  type Definition,
  type PropertyType,
} from '@xamlet/properties';
import { findBuiltIn } from './built-ins.js';
import { isCustom, kebabCase } from './element-source.js';
import { isElement } from './element-tree.js';
import { nameDefinition } from './names.js';
import { isProseTarget, propertyTarget } from './property-sinks.js';
import { attributeSink, classListSink, classSink, eventSink, styleSink, textSink } from './sinks.js';

/** Makes a place in the DOM a property, so that bindings, styles and animations reach it through the one value store. */
export function defineTarget(name: string, type: PropertyType, sink: DomSink, invariantCulture?: boolean): Definition {
  const definition = definitionOf(createProperty(name, type, null, {}));
  // Undefined is what tells a sink that nothing sets the property, where null is a value.
  definition.metadata = { callbacks: [], invariantCulture };
  definition.sink = sink;
  definition.takesFormat = type !== Boolean;
  definition.holdsValues = false;
  return definition;
}

const targets = new Map<string, Definition>();

function cached(key: string, define: () => Definition): Definition {
  let definition = targets.get(key);
  if (!definition) targets.set(key, (definition = define()));
  return definition;
}

export const textTarget = (): Definition => cached('#text', () => defineTarget('text', String, textSink));

const tagKey = (element: Element): string => `${element instanceof HTMLElement ? '' : 'svg:'}${element.localName}`;

export function attributeTarget(element: Element, name: string): Definition {
  if (name === 'class') return cached(name, () => defineTarget(name, String, classListSink, true));
  // Geometry is written with a point in every culture.
  const isInvariant = !(element instanceof HTMLElement) && !name.startsWith('aria-');
  return cached(`${tagKey(element)} attr.${name}`, () =>
    defineTarget(name, String, attributeSink(element.localName, name), isInvariant),
  );
}

export function domPropertyTarget(element: Element, name: string): Definition {
  return cached(`${tagKey(element)} ${name}`, () => {
    const target = propertyTarget(element, name);
    return defineTarget(name, target.type, target, !isProseTarget(element, name));
  });
}

/** The element's writable property of this name, in whatever case. */
function findDomProperty(element: Element, name: string): string | undefined {
  const lower = name.toLowerCase();
  for (
    let at: object | null = element;
    at && at !== Object.prototype;
    at = Object.getPrototypeOf(at) as object | null
  ) {
    const found = Object.hasOwn(at, name)
      ? name
      : Object.getOwnPropertyNames(at).find((key) => key.toLowerCase() === lower);
    if (!found) continue;
    const { set, writable, value } = Object.getOwnPropertyDescriptor(at, found)!;
    return set || (writable && (at === element || typeof value !== 'function')) ? found : undefined;
  }
  return undefined;
}

function attachedTarget(text: string): Definition {
  const dot = text.lastIndexOf('.');
  const [owner, name] = [text.slice(0, dot), text.slice(dot + 1)];
  const types = findTypes(owner);
  const property =
    findAttachedProperty(owner, name) ??
    (/^(\w+:)?(\w+element|\w*control)$/i.test(owner) ? findBuiltIn(name) : undefined);
  if (property) return definitionOf(property);
  const known = types.length
    ? `${typeName(types[0])} has no property "${name}".${suggest(
        name,
        types.flatMap(propertiesOf).map((found) => found.name),
      )}`
    : `no type "${owner}" is known. Register its properties first, or name it with registerType.${suggest(
        owner.replace(/.*:/, ''),
        [...typesByName.values()].map(([type]) => typeName(type)),
      )}`;
  throw new CodedError('markup-error', known);
}

/** The dependency property that a plain name means on an object, if there is one. */
export function dependencyTarget(target: object, name: string): Definition | undefined {
  // HTML has its own meaning for these.
  const isHtml = /^style$/i.test(name) || (/^content$/i.test(name) && (target as Element).localName === 'meta');
  const property = findProperty(target.constructor, name) ?? (isHtml ? undefined : findBuiltIn(name));
  return property && definitionOf(property);
}

/** What a name in markup, or in `setBinding`, sets on a target. Throws if it can mean nothing. */
export function resolveTarget(target: object, text: string): Definition {
  const spelled = text.endsWith('.camel')
    ? text.slice(0, -6).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
    : text;
  if (/^x:name$/i.test(spelled)) return nameDefinition;
  const [, prefix, name] = /^(?:(class|style|attr|on)\.)?(.*)$/s.exec(spelled)!;
  if (!prefix) {
    if (name.includes('.')) return attachedTarget(name);
    const property = /^x:/i.test(name) ? findBuiltIn(name.slice(2)) : undefined;
    const found = property ? definitionOf(property) : dependencyTarget(target, name);
    if (found) return found;
  }
  if (!isElement(target)) {
    if ((target as Node).nodeType === 3 && /^(data|textContent)$/.test(name)) return textTarget();
    throw new TypeError(`${describe(target)} is no element, and has no dependency property "${text}".`);
  }
  if (!/^[^\s"'<>/=]+$/.test(name) || /^(x:|__proto__$|constructor$|prototype$)/i.test(name)) {
    throw new CodedError(
      'markup-error',
      `"${text}" is not something that can be set.${suggest(text, ['x:Name', 'x:Style', 'x:Key', 'x:Literal'])}`,
    );
  }
  if (prefix === 'class') return cached(spelled, () => defineTarget(spelled, Boolean, classSink(name)));
  if (prefix === 'style') {
    const css = name.startsWith('--') ? name : kebabCase(name);
    return cached(`style.${css}`, () => defineTarget(`style.${css}`, String, styleSink(css), true));
  }
  if (prefix === 'on')
    return cached(spelled, () =>
      defineTarget(
        spelled,
        Object,
        eventSink(name, () => targets.get(spelled)!),
      ),
    );
  if (!prefix && !name.includes('-') && !/^(class|style)$/.test(name)) {
    // Before its upgrade, only a name in mixed case can be told to be a property.
    const isLate = isCustom(target) && /[A-Z]/.test(name) && !customElements.get(target.localName);
    const property = findDomProperty(target, name) ?? (isLate ? name : undefined);
    if (property) return domPropertyTarget(target, property);
  }
  return attributeTarget(target, target instanceof HTMLElement ? name.toLowerCase() : name);
}
