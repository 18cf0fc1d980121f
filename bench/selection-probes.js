// Runs in the page: measures how the cost of selections grows with their lists.
import { batch, CollectionView, observable, ObservableCollection } from '../dist/xamlet.min.js';
import '../dist/xamlet-virtual.min.js';
import { check, compareSizes, mount } from './sizes.js';

const rowsOf = (count) =>
  Array.from({ length: count }, (_, id) =>
    observable({ id, answer: id % 2 ? 'yes' : 'no', isYes: id % 2 > 0, isNo: id % 2 < 1 }),
  );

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

export const selectionGrowth = (samples) => compareSizes(PROBES, samples);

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
