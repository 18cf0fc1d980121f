// Runs in the page: measures a row that is a component beside the same row written inline.
import { observable, ObservableCollection, UserControl, xaml } from '../dist/xamlet.min.js';
import { collectGarbage } from './runner.js';
import { median } from './statistics.js';

class ContextRow extends UserControl {
  static template = xaml`<span>{Binding id}</span><b>{Binding label}</b><i>{Binding note}</i>`;
}

class PropertyRow extends UserControl {
  static template = xaml`<span>{TemplateBinding Code}</span><b>{TemplateBinding Label}</b><i>{TemplateBinding Note}</i>`;
  static dependencyProperties = { code: { defaultValue: 0 }, label: { defaultValue: '' }, note: { defaultValue: '' } };
}

customElements.define('context-row', ContextRow);
customElements.define('property-row', PropertyRow);

const ROWS = {
  'Written inline': `<div>${ContextRow.template.innerHTML}</div>`,
  'A component that binds to its DataContext': '<context-row></context-row>',
  'A component that is given three properties':
    '<property-row Code="{Binding id}" Label="{Binding label}" Note="{Binding note}"></property-row>',
};

const COUNT = 1000;

/** Milliseconds to create the rows, with the microtasks that follow, and then with layout too. */
async function create(row) {
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = `<xaml-view><template><div ItemsSource="{Binding}" ItemKey="id" ItemName="Row{0}"><template>${row}</template></div></template></xaml-view>`;
  const rows = new ObservableCollection();
  const items = Array.from({ length: COUNT }, (_, id) => observable({ id, label: `Item ${id}`, note: 'open' }));
  await Object.assign(host.firstChild, { dataContext: rows }).updateComplete;
  await collectGarbage();
  const begin = performance.now();
  rows.reset(items);
  for (let turn = 0; turn < 5; turn++) await undefined;
  const script = performance.now() - begin;
  const { offsetHeight } = host;
  const total = performance.now() - begin;
  if (!offsetHeight || !host.textContent.endsWith(`Item ${COUNT - 1}open`)) throw new Error('Some rows are missing.');
  rows.clear();
  host.remove();
  return { script, total };
}

/** For each kind of row, the median times. The kinds take turns. */
export async function componentRows(samples) {
  const WARM_UPS = 5;
  const kinds = Object.entries(ROWS).map(([kind, row]) => ({ kind, row, runs: [] }));
  for (let round = 0; round < WARM_UPS + samples; round++)
    for (const { row, runs } of round % 2 ? kinds : kinds.toReversed()) runs.push(await create(row));
  const medianOf = (runs, key) => median(runs.slice(WARM_UPS).map((run) => run[key]));
  return kinds.map(({ kind, runs }) => ({ kind, script: medianOf(runs, 'script'), total: medianOf(runs, 'total') }));
}
