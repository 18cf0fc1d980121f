import { fixture } from '@open-wc/testing';
import { diagnostics$ } from 'xamlet';
import 'xamlet/elements';

/** Stamps `markup` in a view that leaves the page when the test ends. */
export async function mount(markup, dataContext, resources = {}) {
  const host = await fixture('<div></div>');
  host.innerHTML = `<xaml-view><template>${markup}</template></xaml-view>`;
  const view = host.firstElementChild;
  for (const [key, value] of Object.entries(resources)) view.resources.set(key, value);
  if (dataContext !== undefined) view.dataContext = dataContext;
  await view.updateComplete;
  return view;
}

/** Call it in a `describe`. The array that it returns holds the diagnostics of the running test. */
export function recordDiagnostics() {
  const seen = [];
  const { warn } = console;
  let subscription;
  beforeEach(() => {
    seen.length = 0;
    subscription = diagnostics$.subscribe((diagnostic) => seen.push(diagnostic));
    console.warn = () => {};
  });
  afterEach(() => {
    subscription.unsubscribe();
    console.warn = warn;
  });
  return seen;
}

export const testIds = (root) => [...root.querySelectorAll('[data-testid]')].map((element) => element.dataset.testid);

export const texts = (root, selector) => [...root.querySelectorAll(selector)].map((element) => element.textContent);
