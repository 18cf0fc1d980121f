import { dataNotifierOf, isPlain } from '@xamlet/data';
import { isUndefined } from '@xamlet/dom';
import { DependencyObject, findTypes } from '@xamlet/properties';
import { describe, isA } from '@xamlet/reactive';
import { generatorOf, isTemplate } from '@xamlet/templates';
import { dictionariesFor } from '../resources/resource-lookup.js';
import { giveHint } from './hint.js';
import { slipInTag } from './tag-slips.js';
import { counterpartOfElement } from './wpf-names.js';

/** Milliseconds for a DataType's class to be registered in, and for a file to bring a template or a control. */
const CLASS_WAIT = 50;
const FILE_WAIT = 3000;

const asked = new WeakSet<Element>();

/** The DataTypes in reach of an element that no class is registered under. */
const unansweredTypes = (host: Element): string[] =>
  [...dictionariesFor(host)]
    .flatMap((dictionary) => [...dictionary.values()].filter(isTemplate))
    .flatMap((template) => /([\p{L}_][\p{L}\p{N}_]*)\s*\}?$/u.exec(template.getAttribute('datatype') ?? '')?.[1] ?? [])
    .filter((name) => !findTypes(name).length);

function cureForObject(host: Element, isLiteral: boolean): string {
  if (isUndefined(host)) return 'Nothing has defined its tag: import the entry that does.';
  const [type] = unansweredTypes(host);
  if (!type)
    return `Give it a <template>${generatorOf(host) ? ' or a DisplayMemberPath' : ''}, or the object a toString method.`;
  return isLiteral
    ? `DataType="${type}" is for the instances of a class, and this is a plain object. Use a template selector.`
    : `If DataType="${type}" is for it, a minifier has renamed its class: call registerType('${type}', ${type}).`;
}

/** An object has no template, and may be about to show as text that says nothing. */
export function hintAtBareObject(host: Element, item: object): void {
  if (asked.has(host) || item.toString !== Object.prototype.toString) return;
  const isLiteral = Object.getPrototypeOf(item) === Object.prototype;
  const ref = new WeakRef(host);
  asked.add(host);
  setTimeout(judge, !isUndefined(host) && unansweredTypes(host).length ? CLASS_WAIT : FILE_WAIT, ref, isLiteral);
}

function judge(ref: WeakRef<Element>, isLiteral: boolean): void {
  const host = ref.deref();
  if (!host?.isConnected || !host.textContent.includes('[object Object]')) return;
  // A misspelt tag has had its own hint.
  if (isUndefined(host) && slipInTag(host.localName)) return;
  giveHint(
    'markup-error',
    `${describe(host)} shows an object as "[object Object]". ${cureForObject(host, isLiteral)}`,
    host,
  );
}

/** What is wrong with a TargetType that is one of WPF's controls, and no class here. */
export function slipInTargetType(type: unknown): string | undefined {
  const [wpfName, instead] = (typeof type === 'string' && !findTypes(type).length && counterpartOfElement(type)) || [];
  const [, tag] = /<([\w-]+)/.exec(instead ?? '') ?? [];
  // A control that is imported later answers to its name then.
  if (!tag || tag.startsWith('xaml-')) return undefined;
  return `<xaml-style TargetType="${wpfName}">: no element has that type here. Write TargetType="${tag}".`;
}

export function hintAtTargetType(type: unknown, target: object): void {
  const slip = slipInTargetType(type);
  if (slip) giveHint('invalid-style', slip, target);
}

/** Hints at an object that `observable` returns as it is, although nothing else would announce its changes. */
export function hintAtUnobserved(data: object): void {
  if (
    isPlain(data) ||
    Object.isFrozen(data) ||
    dataNotifierOf(data) ||
    'propertyChanged$' in data ||
    data instanceof DependencyObject
  )
    return;
  const members = [data, Object.getPrototypeOf(data) as object].flatMap((at) =>
    Object.values(Object.getOwnPropertyDescriptors(at)),
  );
  const kind = isA(data, Map) ? 'Map' : isA(data, Set) ? 'Set' : undefined;
  // A setter may be one that `@observed` or `makeObservable` has made.
  if (!kind && (members.some(({ set }) => set) || !Object.keys(data).length)) return;
  const cure = kind
    ? `Use an Observable${kind}.`
    : 'Call makeObservable(this) in its constructor, or mark its accessors @observed.';
  giveHint(
    'source-error',
    `observable() leaves ${kind ? `a ${kind}` : "a class's instance"} as it is, so its changes won't show. ${cure}`,
    data,
  );
}
