import { trust, unwrapTrusted } from '@xamlet/dom';

/**
 * Makes a `<template>` of the markup in a template literal. It takes no `${…}`, so data can never become markup.
 *
 * ```js
 * static template = xaml`<h2>{TemplateBinding Heading}</h2>`;
 * ```
 */
export function xaml(strings: TemplateStringsArray, ...values: never[]): HTMLTemplateElement {
  // Only the array of a real literal is frozen and has a hidden `raw`. Parsed data can't pass for one.
  if (
    !Array.isArray(strings) ||
    !Object.isFrozen(strings) ||
    Object.getOwnPropertyDescriptor(strings, 'raw')?.enumerable !== false
  )
    throw new TypeError('xaml is a tag for a template literal: write xaml`<p></p>`.');
  if (values.length)
    throw new TypeError('xaml takes no ${…}. Use a binding, a resource or a property of the component.');
  // A server stamps nothing, but must be able to load a component's class.
  if (typeof HTMLTemplateElement === 'undefined') return undefined as never;
  const template = document.createElement('template');
  template.innerHTML = unwrapTrusted(trust(strings[0] ?? strings.raw[0]), template, 'innerHTML') as string;
  return template;
}
