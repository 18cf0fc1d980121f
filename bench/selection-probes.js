// Runs in the page: measures how the cost of selections grows with their lists.
import { batch, CollectionView, observable, ObservableCollection } from '../dist/xamlet.min.js';
import '../dist/xamlet-virtual.min.js';
import { median } from './statistics.js';
import { collectGarbage } from './workload.js';

const SIZES = [400, 4000];

const rowsOf = (count) =>
  Array.from({ length: count }, (_, id) =>
    observable({ id, answer: id % 2 ? 'yes' : 'no', isYes: id % 2 > 0, isNo: id % 2 < 1 }),
  );

async function mount(markup, dataContext, hidden = true) {
  const host = document.body.appendChild(Object.assign(document.createElement('div'), { hidden }));
  host.innerHTML = `<xaml-view><template>${markup}</template></xaml-view>`;
  const view = Object.assign(host.firstChild, { dataContext });
  await view.updateComplete;
  return view.querySelector(':scope > :not(template)');
}

function check(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: ${actual}, not ${expected}.`);
}

/** A probe of a list box with all rows selected. `share` of them must be so afterwards. */
const allSelected = (share, prepare) => async (count) => {
  const rows = new ObservableCollection(rowsOf(count));
  const view = new CollectionView(rows);
  const element = await mount(
    '<xaml-list-box SelectionMode="Extended" ItemsSource="{Binding}" ItemKey="id" DisplayMemberPath="id"></xaml-list-box>',
    view,
  );
  element.selectedItems.reset(rows);
  return {
    element,
    act: prepare(rows, view),
    verify: () => check('Selected rows', element.selectedItems.length, count * share),
  };
};

const radioRows = (buttons) => async (count) => {
  const [rows, items] = [new ObservableCollection(), rowsOf(count)];
  const element = await mount(`<form ItemsSource="{Binding}"><template><p>${buttons}</p></template></form>`, rows);
  return {
    element,
    act: () => rows.reset(items),
    verify: () => check('Checked buttons', element.querySelectorAll(':checked').length, count),
  };
};

const multipleSelect = (property) => async (count) => {
  const model = observable({ rows: rowsOf(count), chosen: [] });
  const element = await mount(
    `<select multiple ItemsSource="{Binding rows}" DisplayMemberPath="id" ${property}="{Binding chosen}"></select>`,
    model,
  );
  return {
    element,
    act: () => (model.chosen = [...model.rows]),
    verify: () => check('Selected options', element.selectedOptions.length, count),
  };
};

/** Each sets a page up for a number of rows, and gives its `element`, the `act` to time and what will `verify` it. */
const PROBES = {
  'Filter out half, all selected': allSelected(0.5, (_, view) => () => (view.filter = ({ id }) => id % 2)),
  'Reload by key, all selected': allSelected(1, (rows) => {
    const copies = rowsOf(rows.length);
    return () => rows.reset(copies);
  }),
  'Delete half in a batch, all selected': allSelected(
    0.5,
    (rows) => () =>
      batch(() =>
        rows
          .toArray()
          .filter(({ id }) => id % 2)
          .forEach((row) => rows.remove(row)),
      ),
  ),
  'Clear, all selected': allSelected(0, (rows) => () => rows.clear()),
  'Create a radio group in each row, with flags': radioRows(
    '<input type="radio" name="{Binding id}" checked="{Binding isYes}"><input type="radio" name="{Binding id}" checked="{Binding isNo}">',
  ),
  'Create a radio group in each row, with GroupName': radioRows(
    ['yes', 'no']
      .map((value) => `<input type="radio" GroupName="Answer" value="${value}" SelectedValue="{Binding answer}">`)
      .join(''),
  ),
  'Select all of a multiple select, by value': multipleSelect('value'),
  'Select all of a multiple select, by SelectedItems': multipleSelect('SelectedItems'),
};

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
export async function selectionGrowth(samples = 7) {
  const results = [];
  for (const [what, probe] of Object.entries(PROBES)) {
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

/** Ctrl+A on 100,000 virtual rows: its milliseconds, and how many rows it stamps. */
export async function virtualSelectAll() {
  const list = await mount(
    '<xaml-virtual-list SelectionMode="Extended" ItemsSource="{Binding}" DisplayMemberPath="id"></xaml-virtual-list>',
    rowsOf(100_000),
    false,
  );
  await list.scrollToIndex(0);
  await list.updateComplete;
  list.focus();
  const observer = new MutationObserver(() => {});
  observer.observe(list, { childList: true, subtree: true });
  const begin = performance.now();
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', ctrlKey: true, bubbles: true }));
  const time = performance.now() - begin;
  check('Selected rows', list.selectedItems.length, 100_000);
  const stamped = observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes]).length;
  list.closest('xaml-view').parentNode.remove();
  return { time, stamped };
}
