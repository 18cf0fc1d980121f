import { fixture } from '@open-wc/testing';
import { html } from 'lit';
import { FrameworkElement, xName } from 'xamlet';

/** Markup for a list on a native element. */
export const list = (attributes, item, tag = 'div') => `<${tag} ${attributes}><template>${item}</template></${tag}>`;

/** An `x:Name` that is made from a property of the item. */
export const boundName = (prefix, path = 'Id') => `x:Name="{Binding ${path}, StringFormat='${prefix}{0}'}"`;

export const codes = (diagnostics) => diagnostics.map(({ code }) => code);

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Every element below `root`, those in shadow roots too. A closed root is reached if its host shows it as `renderRoot`. */
export const deepElements = (root) =>
  [...root.querySelectorAll('*')].flatMap((element) => {
    const shadow = element.shadowRoot ?? element.renderRoot;
    return [element, ...(shadow instanceof ShadowRoot ? deepElements(shadow) : [])];
  });

export const deepIds = (root) => deepElements(root).flatMap((element) => element.dataset.testid ?? []);

/** Waits until the components below `root` have rendered. */
export async function rendered(root) {
  for (let count = -1, all; (all = deepElements(root)).length !== count; count = all.length) {
    await Promise.all(all.map((element) => element.updateComplete));
  }
  return root;
}

/** Puts plain HTML in the page until the test ends. */
export async function page(markup) {
  const host = await fixture('<div></div>');
  host.innerHTML = markup;
  return rendered(host);
}

class AddressForm extends FrameworkElement {
  render() {
    return html`<input ${xName('Street')} /><slot></slot>`;
  }
}
customElements.define('address-form', AddressForm);
customElements.define(
  'closed-form',
  class extends AddressForm {
    static shadowRootOptions = { mode: 'closed' };
  },
);
