import { afterEach, beforeEach, expect } from 'vitest';
import { watchDiagnostics, whenSettled } from 'xamlet/testing';

let watch;
beforeEach(() => {
  watch = watchDiagnostics({ hints: true });
});
afterEach(() => {
  document.body.replaceChildren();
  watch.stop();
  expect(watch.take().map(({ message }) => message)).toEqual([]);
});

export async function mount(markup, data, resources = '') {
  document.body.innerHTML = `<xaml-view>${resources}<template>${markup}</template></xaml-view>`;
  const view = document.body.firstElementChild;
  view.dataContext = data;
  await whenSettled();
  return view;
}

export const $ = (selector) => document.querySelector(selector);
export const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent.trim());

export function type(field, text) {
  field.focus();
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

export const press = (key, options) =>
  document.activeElement.dispatchEvent(
    new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true, composed: true, ...options }),
  );
