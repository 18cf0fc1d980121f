import { guarded } from '@xamlet/dom';
import { change, MissingFeature, reportOnce, retryIfMissingFeature, untracked } from '@xamlet/reactive';
import { instanceOf, type Instruction } from '../instances/template-instance.js';
import { isResources, resourceReaderFor } from './declaring-tags.js';

/** The template that an element stamps, and the node before which the copies go; null for the end. */
export interface ChildTemplate {
  readonly template: Element;
  readonly anchor: Node | null;
}

const compiledAway = new WeakMap<object, ChildTemplate>();

/** For a copy of a nested template, the one that it was copied from, whose plan it shares. */
const originals = new WeakMap<object, Element>();

/** The template that this one is a copy of, else itself. */
export const originalOf = (template: Element): Element => originals.get(template) ?? template;

export const isChildTemplate = (node: Element): boolean =>
  node.localName === 'template' &&
  !['x:key', 'x:resources', 'x:literal', 'slot', 'shadowrootmode'].some((name) => node.hasAttribute(name));

/** Takes up the resources that were written in a host which no template has stamped. */
function takeResources(host: Element): void {
  // The parser may still be inside the last child.
  const isComplete = (child: Element): boolean => !!child.nextSibling || host.ownerDocument.readyState !== 'loading';
  const lists = [...host.children].filter(isResources).filter(isComplete);
  if (!lists.length) return;
  try {
    const reader = resourceReaderFor(lists);
    for (const list of lists) list.remove();
    untracked(() => change(() => reader.declare(host, lists, false)));
  } catch (error) {
    if (!(error instanceof MissingFeature)) throw error;
    reportOnce(lists[0], error, 'resources', host);
    retryIfMissingFeature(error, host, () => takeResources(host), takeResources);
  }
}

/** The `<template>` that was written inside an element. Resources beside it are read first, since it may use them. */
export function childTemplateOf(host: Element): ChildTemplate | undefined {
  const known = compiledAway.get(host);
  if (known) return known;
  if (!instanceOf(host)) takeResources(host);
  let template = guarded(host).lastElementChild;
  // Copies go before the template, so it is found soonest from the end.
  while (template && !isChildTemplate(template)) template = guarded(template).previousElementSibling;
  return template ? { template, anchor: template } : undefined;
}

/** Hands a host the template that was taken out of it. `anchorIndex` is the child that marks its place, or -1. */
export const childTemplateInstruction = (template: Element, anchorIndex: number): Instruction => ({
  apply: (node) => compiledAway.set(node, { template, anchor: anchorIndex < 0 ? null : node.childNodes[anchorIndex] }),
});

export const originalInstruction = (template: Element): Instruction => ({
  apply: (node) => originals.set(node, template),
});
