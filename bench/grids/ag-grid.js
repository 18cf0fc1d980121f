import {
  CheckboxEditorModule,
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  NumberEditorModule,
  RowSelectionModule,
  TextEditorModule,
} from 'ag-grid-community';
import { COLUMN_WIDTH, FIELDS, ROW_HEIGHT } from './workload.js';

// Only what it takes to sort, select and edit.
const modules = [
  ClientSideRowModelModule,
  ClientSideRowModelApiModule,
  ColumnApiModule,
  RowSelectionModule,
  TextEditorModule,
  NumberEditorModule,
  CheckboxEditorModule,
];

export default function start(host, rows) {
  const options = {
    columnDefs: FIELDS.map((field) => ({ field, width: COLUMN_WIDTH, editable: true })),
    rowData: rows,
    rowHeight: ROW_HEIGHT,
    animateRows: false,
    getRowId: ({ data }) => `${data.id}`,
  };
  const api = createGrid(host, options, { modules });
  return {
    scroller: () => host.querySelector('.ag-grid-viewport,.ag-body-viewport'),
    sort: (colId) => api.applyColumnState({ state: [{ colId, sort: 'asc' }], defaultState: { sort: null } }),
    update(changes) {
      for (const [row, field, value] of changes) rows[row][field] = value;
      api.applyTransaction({ update: [...new Set(changes.map(([row]) => rows[row]))] });
    },
    textAt: (row, column) => host.querySelector(`[row-index="${row}"] [col-id="${FIELDS[column]}"]`)?.textContent,
  };
}
