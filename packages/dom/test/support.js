import { fixture } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { DataContextProperty, observable, setBinding, setValue, Validation } from 'xamlet';
import { mount, recordDiagnostics } from '../../templates/test/support.js';

export { mount };

/** Like `recordDiagnostics`, but a test fails for any that it has not claimed with `take()`, which gives their codes. */
export function expectNoDiagnostics() {
  const seen = recordDiagnostics();
  afterEach(function () {
    // A hook that throws would skip the rest of the file.
    if (seen.length) this.test.error(new Error(seen.map(({ message }) => message).join('\n')));
  });
  return { take: () => seen.splice(0).map(({ code }) => code) };
}

/** Stamps markup over observable data, and gives the data, the view and its first element. */
export async function stamp(markup, data = {}, resources) {
  const model = observable(data);
  const view = await mount(markup, model, resources);
  return { model, view, element: view.querySelector(':scope > :not(template)'), $: (css) => view.querySelector(css) };
}

/** The three ways to bind one target of a tag to `Value`. Each gives the element and the data. */
export const WAYS = {
  'in a view': (tag, target, Value) => bindIn((markup) => markup, tag, target, Value),
  'in a row': (tag, target, Value) =>
    bindIn((markup) => `<div ItemsSource="{Binding Rows}"><template>${markup}</template></div>`, tag, target, Value),
  async 'by setBinding'(tag, target, Value) {
    const host = await fixture(`<div>${markupOf(tag, '')}</div>`);
    const [element, model] = [host.querySelector('[data-subject]'), observable({ Value })];
    setValue(host, DataContextProperty, model);
    setBinding(element, target, 'Value');
    return { element, model };
  },
};

/** `tag` may carry attributes, and `svg ` before it puts it in a drawing. */
function markupOf(tag, binding) {
  if (tag.startsWith('svg ')) return `<svg>${markupOf(tag.slice(4), binding)}</svg>`;
  return `<${tag} data-subject ${binding}></${tag.split(' ')[0]}>`;
}

async function bindIn(wrap, tag, target, Value) {
  const model = observable({ Value });
  model.Rows = [model];
  const view = await mount(wrap(markupOf(tag, `${target}="{Binding Value}"`)), model);
  return { element: view.querySelector('[data-subject]'), model };
}

export const press = async (...keys) => {
  for (const key of keys) await sendKeys({ press: key });
};

/** Replaces a field's text with real key presses. */
export async function typeOver(field, text) {
  field.focus();
  if (field.select) field.select();
  else getSelection().selectAllChildren(field);
  await (text ? sendKeys({ type: text }) : press('Backspace'));
}

/** Edits as test tools do: sets the property, and sends an event. */
export function edit(control, value, type = 'input', name = typeof value === 'boolean' ? 'checked' : 'value') {
  control[name] = value;
  control.dispatchEvent(new Event(type));
}

export function mouse(type, element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return sendMouse({ type, position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

export const errorsOf = (element) => Validation.getErrors(element).map(({ errorContent }) => errorContent);

let tags = 0;
export const newTag = () => `third-party-${tags++}`;

export function define(type, tag = newTag()) {
  customElements.define(tag, type);
  return tag;
}
