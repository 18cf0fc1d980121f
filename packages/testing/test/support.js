import { html } from 'lit';
import { FrameworkElement, xName } from 'xamlet';
import { mount } from '../../templates/test/support.js';

class Address extends FrameworkElement {
  render() {
    return html`<input aria-label="Street" ${xName('Street')} /><slot></slot>`;
  }
}
customElements.define('kit-address', Address);

class Customer extends FrameworkElement {
  render() {
    return html`<kit-address></kit-address>`;
  }
}
customElements.define('kit-customer', Customer);

/** As `mount`, but the components in the view have rendered too. */
export async function mountSettled(markup, dataContext) {
  const view = await mount(markup, dataContext);
  await new Promise((resolve) => setTimeout(resolve));
  return view;
}

/** The message that a promise rejects with. */
export const rejection = (promise) =>
  promise.then(
    () => 'It did not reject.',
    (error) => error.message,
  );
