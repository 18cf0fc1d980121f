import type { Part } from './template-plan.js';

/** The template that an element stamps, and the node before which the copies go; null for the end. */
export interface ChildTemplate {
  readonly template: Element;
  readonly anchor: Node | null;
}

const compiledAway = new WeakMap<object, ChildTemplate>();

/** For a copy of a nested template, the one that it was copied from, whose plan it shares. */
export const originals = new WeakMap<object, Element>();

export const isChildTemplate = (node: Element): boolean =>
  node.localName === 'template' && !['x:key', 'x:resources', 'x:literal'].some((name) => node.hasAttribute(name));

/** The `<template>` that was written inside an element. */
export function childTemplateOf(host: Element): ChildTemplate | undefined {
  const known = compiledAway.get(host);
  if (known) return known;
  let template = host.lastElementChild;
  // Copies go before the template, so it is found soonest from the end.
  while (template && !isChildTemplate(template)) template = template.previousElementSibling;
  return template ? { template, anchor: template } : undefined;
}

/** Hands a host the template that was taken out of it. `anchorIndex` is the child that marks its place, or -1. */
export const childTemplatePart = (template: Element, anchorIndex: number): Part => ({
  apply: (node) => compiledAway.set(node, { template, anchor: anchorIndex < 0 ? null : node.childNodes[anchorIndex] }),
});

export const originalPart = (template: Element): Part => ({ apply: (node) => originals.set(node, template) });
