import { batch, observable } from 'xamlet';
import 'xamlet/data-grid';
import { COLUMN_WIDTH, FIELDS, ROW_HEIGHT } from './workload.js';

export default function start(host, rows) {
  const columns = FIELDS.map((field) => `<xaml-column binding="${field}" width="${COLUMN_WIDTH}"></xaml-column>`);
  host.innerHTML = `<style>.xaml-row { height: ${ROW_HEIGHT}px }</style>
    <xaml-data-grid item-key="id" item-name="Row{0}" style="height: 100%">${columns.join('')}</xaml-data-grid>`;
  const grid = host.lastElementChild;
  const items = observable(rows);
  grid.itemsSource = items;
  return {
    scroller: () => grid,
    sort: (field) => grid.querySelectorAll('[role=columnheader]')[FIELDS.indexOf(field)].click(),
    update: (changes) => batch(() => changes.forEach(([row, field, value]) => (items[row][field] = value))),
    textAt: (row, column) => grid.querySelector(`[aria-rowindex="${row + 2}"]`)?.children[column].textContent,
  };
}
