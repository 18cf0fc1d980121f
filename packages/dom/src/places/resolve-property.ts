import {
  definitionOf,
  findAttachedProperty,
  findProperty,
  findTypes,
  hearsOfMoves,
  typeName,
  type PropertyDefinition,
} from '@xamlet/properties';
import { CodedError, describe, isA, required, Slot } from '@xamlet/reactive';
import { isCustom, isUndefined } from '../elements/custom-elements.js';
import { elementStateSlot, namesSlot } from '../slots.js';
import { isElement } from '../tree/element-tree.js';
import { findBuiltIn, findControlProperty, isBuiltIn, requireFeatureOf } from './built-ins.js';
import { findDomProperty } from './custom-property.js';
import { featurePlace } from './feature-places.js';
import { attributePlace, defineEventPlace, definePlace, domPropertyPlace, sharedPlace, textPlace } from './places.js';
import { checkPlace } from './safety.js';
import { classSink } from './sinks.js';
import { cssName, styleSink } from './style-sinks.js';

/** Gives a sentence that names what `Owner.Name` may have been meant to be, or nothing. `x:` owns the directives. */
export const attachedHintSlot = /* @__PURE__ */ new Slot<(owner: string, name: string) => string>('hints');

function attachedProperty(target: object, text: string): PropertyDefinition {
  const dot = text.lastIndexOf('.');
  const [owner, name] = [text.slice(0, dot), text.slice(dot + 1)];
  const types = findTypes(owner);
  const property =
    findAttachedProperty(owner, name) ??
    (/^(\w+:)?(\w+element|\w*control)$/i.test(owner) ? findBuiltIn(name) : undefined);
  if (property) return definitionOf(property);
  const place = featurePlace(target, text);
  if (place) return place;
  requireFeatureOf(name, owner);
  const problem = types.length
    ? `${typeName(types[0])} has no property "${name}".`
    : `no type "${owner}" is known. Register its properties first, or name it with registerType.`;
  throw new CodedError('markup-error', problem + (attachedHintSlot.value?.(owner, name) ?? ''));
}

/** Whether HTML, or a third-party element, has its own meaning for the name of a built-in property. */
function hasOwnMeaning(target: object, name: string): boolean {
  if (/^style$/i.test(name)) return true;
  if (!isElement(target) || /^data-?context$/i.test(name)) return false;
  if (!isCustom(target)) return /^content$/i.test(name) && target.localName === 'meta';
  // Xamlet's own components have accessors for the built-in properties, but not for the flags.
  return (!hearsOfMoves(target) || /^is/i.test(name)) && !!findDomProperty(target, name.replaceAll('-', ''));
}

/** The dependency property that a plain name means on an object, if there is one. */
export function dependencyPropertyNamed(target: object, name: string): PropertyDefinition | undefined {
  const own = findProperty(target.constructor, name) ?? findControlProperty(target, name);
  if (own) return definitionOf(own);
  if (!isBuiltIn(name) || hasOwnMeaning(target, name)) return undefined;
  requireFeatureOf(name);
  return definitionOf(findBuiltIn(name)!);
}

/** HTML's parser keeps the case of `viewBox`, but not that of `attr.viewBox`. */
function svgAttribute(element: Element, name: string): string {
  if (name in element || name.includes('-')) return name;
  for (const key in element) {
    const isAnimated = key.toLowerCase() === name && key !== 'className';
    if (isAnimated && 'baseVal' in Object(element[key as keyof Element])) return key;
  }
  return name;
}

/** What a name in markup, or in `setBinding`, sets on a target. Throws if it can mean nothing, or is unsafe. */
export function resolveProperty(target: object, text: string): PropertyDefinition {
  const definition = findMeaning(target, text);
  checkPlace(target, definition);
  return definition;
}

function findMeaning(target: object, text: string): PropertyDefinition {
  const spelled = text.endsWith('.camel')
    ? text.slice(0, -6).replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
    : text;
  if (/^x:name$/i.test(spelled)) return namesSlot.value!.nameDefinition;
  const [, prefix, name] = /^(?:(class|style|attr|on)\.)?(.*)$/s.exec(spelled)!;
  if (!prefix) {
    if (name.includes('.')) return attachedProperty(target, name);
    if (/^x:/i.test(name)) requireFeatureOf(name.slice(2));
    const property = /^x:/i.test(name) ? findBuiltIn(name.slice(2)) : undefined;
    const found = property
      ? definitionOf(property)
      : (dependencyPropertyNamed(target, name) ?? featurePlace(target, name));
    if (found) return found;
  }
  if (!isElement(target)) {
    if ((target as Node).nodeType === 3 && /^(data|textContent)$/.test(name)) return textPlace();
    throw new TypeError(`${describe(target)} is no element, and has no dependency property "${text}".`);
  }
  if (!/^[^\s"'<>/=]+$/.test(name) || /^(x:|__proto__$|constructor$|prototype$)/i.test(name)) {
    throw new CodedError('markup-error', `"${text}" can't be set.${attachedHintSlot.value?.('x:', text) ?? ''}`);
  }
  if (prefix === 'class') return sharedPlace(spelled, () => definePlace(spelled, Boolean, classSink(name)));
  if (prefix === 'style') {
    const css = cssName(name);
    return sharedPlace(`style.${css}`, () => definePlace(`style.${css}`, String, styleSink(css), true));
  }
  if (prefix === 'on') {
    if (/^(un)?loaded$/.test(name)) required(elementStateSlot, `The ${name} event`);
    return sharedPlace(spelled, () => defineEventPlace(name));
  }
  if (!prefix && !name.includes('-') && !/^(class|style)$/.test(name)) {
    // What a name means to an element with no class yet is settled when it is upgraded.
    const property = findDomProperty(target, name) ?? (isUndefined(target) && !(name in target) ? name : undefined);
    if (property) return domPropertyPlace(target, property);
  }
  return attributePlace(target, isA(target, HTMLElement) ? name.toLowerCase() : svgAttribute(target, name));
}
