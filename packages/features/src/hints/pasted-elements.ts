import { tagOf } from '@xamlet/dom';
import { contentOf } from '../resources/tag-reading.js';
import type { Complain } from './hint.js';

/** The properties whose value is written as the element's own children here. */
const AS_CHILDREN = /^(itemtemplate|contenttemplate|celltemplate|columns|items|children|setters|triggers)$/;

/** Puts another tag in an element's place, with its attributes and its content. */
function rename(element: Element, tag: string): Element {
  const renamed = element.ownerDocument.createElement(tag);
  for (const attribute of [...element.attributes]) renamed.setAttributeNode(element.removeAttributeNode(attribute));
  contentOf(renamed).append(...element.childNodes);
  element.replaceWith(renamed);
  return renamed;
}

/** Rewrites XAML's property elements and templates as they are written here. Returns what stands in the element's place. */
export function mendPasted(element: Element, complain: Complain): Element[] {
  const tag = tagOf(element);
  const [, property] = /^[^.:]+\.(\w+)$/.exec(tag) ?? [];
  if (/^(hierarchical)?datatemplate$/.test(tag)) {
    complain(element, 'it is read as <template>. Write that.');
    return [rename(element, 'template')];
  }
  if (!property || customElements.get(tag)) return [element];
  if (property === 'resources') {
    complain(element, 'it is read as <xaml-resources>. Write that.');
    return [rename(element, 'xaml-resources')];
  }
  if (!AS_CHILDREN.test(property)) {
    complain(
      element,
      `HTML has no property elements. Write ${property}="…" on its parent, with a {StaticResource} if the value is no text.`,
    );
    return [element];
  }
  const children = [...element.children];
  complain(element, "HTML has no property elements, so its children are read as its parent's. Remove it.");
  element.replaceWith(...element.childNodes);
  return children;
}

/** React and Vue give a `<template>` children, where HTML's parser gives it content. */
export function takeChildrenForContent(template: Element, content: DocumentFragment): void {
  if (content.hasChildNodes()) return;
  content.append(...[...template.childNodes].map((node) => content.ownerDocument.importNode(node, true)));
}
