// What a framework or a server leaves of an element is not quite what the parser would have made of its markup.

/** Lets the light DOM show through a shadow root with nothing in it, which a server may have written. */
export function showLightDom({ shadowRoot }: Element): void {
  if (shadowRoot && !shadowRoot.firstElementChild) shadowRoot.append(document.createElement('slot'));
}

/** The templates below a node that have children, where the parser would have given them content. */
const templatesWithChildren = (root: ParentNode): HTMLTemplateElement[] =>
  [...root.querySelectorAll('template')].filter((template) => template.content && template.childNodes.length);

/**
 * Gives content to each `<template>` in an element that React or Vue has given children instead. Those would be part of
 * the page: found by tests, submitted with forms, and alive if they are custom elements. So they are copied, and put
 * aside where their framework can go on changing them.
 */
export function fillTemplates(host: Element): void {
  for (const template of templatesWithChildren(host)) {
    // One that was inside another has gone with that.
    if (!host.contains(template)) continue;
    const { content, childNodes } = template;
    content.append(...[...childNodes].map((node) => content.ownerDocument.importNode(node, true)));
    for (const inner of templatesWithChildren(content)) inner.content.append(...inner.childNodes);
    const aside = new DocumentFragment();
    aside.append(...childNodes);
    for (const name of ['appendChild', 'insertBefore', 'removeChild'] as const)
      template[name] = aside[name].bind(aside) as never;
  }
}
