import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';
import { COLUMN_WIDTH, FIELDS, ROW_HEIGHT } from './workload.js';

export default function start(host, rows) {
  const columns = FIELDS.map(
    (field) =>
      `<vaadin-grid-sort-column path="${field}" width="${COLUMN_WIDTH}px" flex-grow="0"></vaadin-grid-sort-column>`,
  );
  host.innerHTML = `<style>vaadin-grid::part(body-row) { height: ${ROW_HEIGHT}px } vaadin-grid-cell-content { padding-block: 0 }</style>
    <vaadin-grid item-id-path="id" style="height: 100%">${columns.join('')}</vaadin-grid>`;
  const grid = host.lastElementChild;
  grid.items = rows;
  return {
    scroller: () => grid.shadowRoot.querySelector('#table'),
    sort: (field) => [...grid.querySelectorAll('vaadin-grid-sorter')].find(({ path }) => path === field).click(),
    update(changes) {
      for (const [row, field, value] of changes) rows[row][field] = value;
      grid.requestContentUpdate();
    },
    textAt(row, column) {
      const cell = grid.shadowRoot?.querySelector(`#items > [aria-rowindex="${row + 2}"]:not([hidden])`)?.children[
        column
      ];
      return cell?.querySelector('slot').assignedNodes()[0].textContent;
    },
  };
}
