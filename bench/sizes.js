// Runs in the page: times a probe with a short list, and with one ten times as long.
import { collectGarbage } from './runner.js';
import { median } from './statistics.js';

const SIZES = [400, 4000];

export async function mount(markup, dataContext, hidden = true) {
  const host = document.body.appendChild(Object.assign(document.createElement('div'), { hidden }));
  host.innerHTML = `<xaml-view><template>${markup}</template></xaml-view>`;
  const view = Object.assign(host.firstChild, { dataContext });
  await view.updateComplete;
  return view.querySelector(':scope > :not(template)');
}

export function check(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: ${actual}, not ${expected}.`);
}

/** A probe sets a page up for a number of rows, and gives its `element`, the `act` to time and what will `verify` it. */
async function timeOnce(probe, count) {
  const { element, act, verify } = await probe(count);
  await collectGarbage();
  const begin = performance.now();
  act();
  const elapsed = performance.now() - begin;
  verify();
  element.closest('xaml-view').parentNode.remove();
  return elapsed * 1000;
}

/** Each gives `[what, small case, its microseconds, large case, its microseconds]`. The sizes take turns. */
export async function compareSizes(probes, samples) {
  const results = [];
  for (const [what, probe] of Object.entries(probes)) {
    const times = SIZES.map(() => []);
    for (let round = 0; round < samples + 2; round++)
      for (const [at, count] of SIZES.entries()) times[at].push(await timeOnce(probe, count));
    results.push([
      what,
      ...SIZES.flatMap((count, at) => [`${count.toLocaleString('en')} rows`, median(times[at].slice(2))]),
    ]);
  }
  return results;
}
