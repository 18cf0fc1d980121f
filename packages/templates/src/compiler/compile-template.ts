import { guarded, isElement, tagOf } from '@xamlet/dom';
import { looseName, MARK_SPACING } from '@xamlet/properties';
import { required, requiredOf, type Feature } from '@xamlet/reactive';
import type { Instruction, NodePlan, TemplatePlan } from '../instances/template-instance.js';
import { checkedTemplate } from '../lists/data-templates.js';
import { markupHintsSlot, resourcesSlot, stylesSlot, tagSlots } from '../slots.js';
import { childTemplateInstruction, isChildTemplate, originalInstruction, originalOf } from './child-template.js';
import { compileAttributes } from './compile-attributes.js';
import { compileText } from './compile-text.js';
import { FEATURE_TAGS, featureOfTag, isResources, isTrigger, resourceReaderFor } from './declaring-tags.js';

/** Elements in which white space shows as nothing, so that copying it would be waste. */
const NO_TEXT = /^(table|thead|tbody|tfoot|tr|colgroup|select|optgroup|datalist)$/;

const isBlank = (node: Node | null): boolean => node?.nodeType === 3 && /^[ \t\r\n\f\uFEFF]*$/.test(node.nodeValue!);

const hasAttribute = (element: Element, pattern: RegExp): boolean =>
  guarded(element)
    .getAttributeNames()
    .some((name) => pattern.test(looseName(name)));

const planFor = (instructions: Instruction[], children: NodePlan[] = []): NodePlan => ({
  skip: 0,
  isMarked: instructions.length > 0,
  instructions,
  children,
});

/** Compiles the children of a node in place, and returns a plan for each child that is left. */
function compileChildren(parent: Node, depth: number, kept?: Node): NodePlan[] {
  const plans: NodePlan[] = [];
  const dropsBlanks = NO_TEXT.test((parent as Element).localName);
  for (const child of [...guarded(parent).childNodes]) {
    if (isElement(child)) plans.push(compileElement(child, depth));
    else if (child === kept) plans.push(planFor([]));
    else if (child.nodeType !== 3 || (dropsBlanks && isBlank(child))) child.remove();
    else {
      const runs = compileText(child.nodeValue!);
      child.replaceWith(...runs.map(({ text }) => text));
      plans.push(...runs.map(({ instruction }) => planFor(instruction ? [instruction] : [])));
    }
  }
  return plans;
}

/** Keeps the plans that lead to something, each knowing how far it is from the one before. */
function prune(plans: NodePlan[]): NodePlan[] {
  let skip = 0;
  return plans.filter((plan) => {
    const isNeeded = plan.isMarked || plan.children.length > 0;
    plan.skip = skip;
    skip = isNeeded ? 0 : skip + 1;
    return isNeeded;
  });
}

/** Takes the item or content template out of its host, so that it is not copied with every instance. */
function takeTemplate(host: Element): { template: Element; anchor: Node | undefined } | undefined {
  const template =
    hasAttribute(host, /^(d:)?(itemssource|content)$/) &&
    [...guarded(host).children].find((child) => isChildTemplate(child) && !featureOfTag(child));
  if (!template) return undefined;
  while (isBlank(template.previousSibling)) template.previousSibling!.remove();
  while (isBlank(template.nextSibling)) template.nextSibling!.remove();
  const anchor = template.nextSibling ? guarded(host).insertBefore(new Comment(), template) : undefined;
  template.remove();
  return { template, anchor };
}

/** Takes out the children that declare something, with the indentation that they leave behind. */
function take(parent: ParentNode, test: (child: Element) => boolean): Element[] {
  const taken = [...guarded(parent).children].filter(test);
  for (const child of taken) {
    if (isBlank(child.previousSibling) && isBlank(child.nextSibling)) child.previousSibling!.remove();
    child.remove();
  }
  return taken;
}

/** Takes one attribute off an element, and compiles it under each of these names. */
function compileAs(element: Element, attribute: string, ...names: string[]): Instruction[] {
  const text = guarded(element).getAttribute(attribute);
  guarded(element).removeAttribute(attribute);
  return (text === null ? [] : names).flatMap((name) => {
    const bare = guarded(element).ownerDocument.createElement('template');
    bare.setAttribute(name, text!);
    return compileAttributes(bare);
  });
}

/** XAML's `Style="{StaticResource k}"` reads as HTML's `style`, so what the resource is decides which is meant. */
function compileStyleResource(element: Element): Instruction[] {
  const text = guarded(element).getAttribute('style') ?? '';
  const key = /^\{\s*(?:Static|Dynamic)Resource\s+([^\s{}]+)\s*\}$/.exec(text)?.[1];
  if (!key) return [];
  const [css, style] = compileAs(element, 'style', 'style', 'x:style');
  return [
    {
      apply: (node, instance) => {
        const resource = required(resourcesSlot, 'A resource').tryFind(node, key);
        (typeof resource === 'string' ? css : style).apply(node, instance);
      },
      markup: `style="${text}"`,
    },
  ];
}

/** Leaves an empty node in place of an element that a feature is to deal with. A comment stands for content. */
function compileFeatureTag(tag: Element, feature: Feature): NodePlan {
  const markup = feature === 'conditional' ? 'x:Load' : `<${tagOf(tag)}>`;
  guarded(tag).replaceWith(feature === 'conditional' ? new Comment() : '');
  return planFor([
    { markup, tag, apply: (node, instance) => requiredOf(tagSlots, feature, 'This')(node, instance, tag) },
  ]);
}

function compileElement(element: Element, depth: number): NodePlan {
  const tag = tagOf(element);
  if (guarded(element).hasAttribute('x:literal')) return planFor([]);
  const feature = featureOfTag(element);
  if (feature) return compileFeatureTag(element, feature);
  // A nested template keeps its other attributes for whoever stamps it.
  if (tag === 'template') return planFor([originalInstruction(element), ...compileAs(element, 'x:name', 'x:name')]);
  const resources = take(element, isResources);
  const taken = takeTemplate(element);
  const readsParent = [...guarded(element).children].some((child) => hasAttribute(child, /^(d:)?datacontext$/));
  const styled = compileStyleResource(element);
  const instructions = [...compileAttributes(element), ...styled];
  const children = tag === 'script' || tag === 'style' ? [] : compileChildren(element, depth + 1, taken?.anchor);
  if (taken)
    instructions.unshift(
      childTemplateInstruction(taken.template, ([...guarded(element).childNodes] as Node[]).indexOf(taken.anchor!)),
    );
  if (resources.length) instructions.unshift(resourcesInstruction(resources));
  const plan = planFor(instructions, prune(children));
  // Marks at intervals keep every node within a few steps of its instance. Components are marked for their own sake.
  plan.isMarked ||= readsParent || depth % MARK_SPACING === 0 || tag.includes('-');
  return plan;
}

const resourcesInstruction = (lists: Element[]): Instruction => ({
  markup: 'resources',
  apply: (node, instance) => resourceReaderFor(lists).declare(node, lists, instance.isNew),
});

const markedIn = (plan: NodePlan): NodePlan[] => [...(plan.isMarked ? [plan] : []), ...plan.children.flatMap(markedIn)];

/** Copies what a template holds into a document where nothing loads or upgrades. */
export function inertCopy(template: Element): DocumentFragment {
  const { content } = document.createElement('template');
  // Inside SVG, a template has children and no content.
  const { childNodes } = (template as HTMLTemplateElement).content ?? template;
  content.append(...[...childNodes].map((node) => content.ownerDocument.importNode(node, true)));
  markupHintsSlot.value?.reviewTemplate(template, content);
  // HTML ignores `/>`, so what follows such a tag has arrived inside it.
  for (const tag of content.querySelectorAll(`${Object.keys(FEATURE_TAGS)}`)) tag.after(...tag.childNodes);
  return content;
}

const templateResourcesInstruction = (lists: Element[]): Instruction => ({
  markup: 'resources',
  apply: (_, instance) => resourceReaderFor(lists).declareForInstance(instance, lists),
});

const triggersInstruction = (tags: Element[]): Instruction => ({
  markup: `<${tags[0].localName}>`,
  apply: (_, instance) => required(stylesSlot, 'A trigger').applyTriggers(instance, tags),
});

const STYLES_INSTRUCTION: Instruction = { apply: (_, instance) => stylesSlot.value?.instanceStamped(instance) };

/** Makes a plan of nodes in an inert document, which become its prototypes. */
export function compileContent(content: DocumentFragment): TemplatePlan {
  const roots = compileChildren(content, 0);
  // The indentation around the content is no part of it.
  const isPadding = (node: Node | null, root: NodePlan | undefined): boolean => isBlank(node) && !root!.isMarked;
  while (isPadding(content.firstChild, roots[0])) {
    content.firstChild!.remove();
    roots.shift();
  }
  while (isPadding(content.lastChild, roots.at(-1))) {
    content.lastChild!.remove();
    roots.pop();
  }
  if (!roots.length) {
    content.append('');
    roots.push(planFor([]));
  }
  for (const root of roots) root.isMarked = true;
  return { prototypes: [...content.childNodes], roots, marked: roots.flatMap(markedIn) };
}

const plans = new WeakMap<object, TemplatePlan>();

/** The plan of a `<template>`. It is parsed once, when it is first stamped. */
export function compileTemplate(given: Element): TemplatePlan {
  const template = originalOf(given);
  let plan = plans.get(template);
  if (plan) return plan;
  const content = inertCopy(checkedTemplate(template));
  const resources = take(content, isResources);
  const triggers = take(content, isTrigger);
  plan = compileContent(content);
  if (resources.length) plan.roots[0].instructions.unshift(templateResourcesInstruction(resources));
  plan.marked
    .at(-1)!
    .instructions.push(STYLES_INSTRUCTION, ...(triggers.length ? [triggersInstruction(triggers)] : []));
  plans.set(template, plan);
  return plan;
}

/** A template's markup has been changed, so it is to be parsed again. */
export const forgetPlan = (template: Element): void => void plans.delete(template);

/** A template of nested elements, outermost first, around some text. It takes no HTML, so Trusted Types allow it. */
export function buildTemplate(tags: readonly string[], text: string): HTMLTemplateElement {
  const template = document.createElement('template');
  let parent: ParentNode = template.content;
  for (const tag of tags) parent = parent.appendChild(template.content.ownerDocument.createElement(tag));
  parent.append(text);
  return template;
}
