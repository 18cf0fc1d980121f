import { createApp, nextTick } from 'vue';

/** Mounts a component, and gives its `operations`. Vue renders in a microtask, so each gives a Promise of that. */
export function mount(component, root) {
  const { operations, data } = createApp(component).mount(root);
  const rendering = ([name, change]) => [name, (...args) => (change(...args), nextTick())];
  return { ...Object.fromEntries(Object.entries(operations).map(rendering)), data };
}
