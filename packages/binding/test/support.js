import { expect } from '@open-wc/testing';
import { Binding, DependencyObject, DependencyProperty, setBinding } from 'xamlet';
import { recordDiagnostics } from '../../templates/test/support.js';

export { mount, texts } from '../../templates/test/support.js';

/** A target that is no element. */
export class Box extends DependencyObject {}

export const Value = DependencyProperty.register('Value', Object, Box);
export const Text = DependencyProperty.register('Text', String, Box, { defaultValue: 'default' });
export const Size = DependencyProperty.register('Size', Number, Box, { defaultValue: 7 }, (size) => size >= 0);
export const Edited = DependencyProperty.register('Edited', String, Box, { bindsTwoWayByDefault: true });

/** Binds a property of a new Box. Takes a binding, or a Binding's options. */
export function bound(binding, property = Value) {
  const box = new Box();
  const expression = setBinding(box, property, binding.constructor === Object ? new Binding(binding) : binding);
  return {
    box,
    expression,
    get value() {
      return box.getValue(property);
    },
    set value(value) {
      box.setValue(property, value);
    },
  };
}

/** A function that records its arguments in `calls`. */
export function spy(action = (value) => value) {
  const recorder = (...args) => {
    recorder.calls.push(args);
    return action(...args);
  };
  return Object.assign(recorder, { calls: [] });
}

export const fails = () => {
  throw new Error('boom');
};

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Call it in a `describe`. A test fails if it leaves a diagnostic that it has not taken. */
export function expectDiagnostics() {
  const seen = recordDiagnostics();
  const take = (...codes) => {
    const taken = seen.splice(0);
    const messages = taken.map(({ message }) => message).join('\n');
    expect(
      taken.map(({ code }) => code),
      messages,
    ).to.eql(codes);
    return taken;
  };
  const test = (name, body) =>
    it(name, async function () {
      await body.call(this);
      take();
    });
  return { take, test };
}
