import { isServer } from 'lit';

type Observing = Element & { attributeChangedCallback(name: string, old: string | null, text: string | null): void };

/**
 * Has attributes set dependency properties on a server too. Lit's renderer puts them on a stand-in for an element, which
 * calls nothing back, and then sets only Lit's own properties.
 */
export function hearServerAttributes(prototype: Observing): void {
  // `isServer` also holds in a test runner, which has a DOM.
  if (!isServer || Reflect.has(prototype, 'nodeType')) return;
  const { setAttribute } = prototype;
  prototype.setAttribute = function (this: Observing, name, text): void {
    const old = this.getAttribute(name);
    setAttribute.call(this, name, text);
    this.attributeChangedCallback(name, old, text);
  };
}
