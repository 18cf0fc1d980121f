import { html, Observable, oneTime, repeat, Updates } from '@microsoft/fast-element';

class Row {
  constructor({ id, label }) {
    this.id = id;
    this.label = label;
    this.selected = false;
  }
}
for (const name of ['label', 'selected']) Observable.defineProperty(Row.prototype, name);

class Table {}
Observable.defineProperty(Table.prototype, 'rows');

// prettier-ignore
const row = html`<tr class="${(x) => (x.selected ? 'selected' : '')}"><td>${oneTime((x) => x.id)}</td><td><a>${(x) => x.label}</a></td><td><button data-testid="${oneTime((x) => `Remove${x.id}`)}"></button></td></tr>`;
// Recycling would give an old row to a new item, and the workload is keyed.
// prettier-ignore
const template = html`<table><tbody>${repeat((x) => x.rows, row, { recycle: false })}</tbody></table>`;

export default function start(root) {
  const table = Object.assign(new Table(), { rows: [] });
  const toRows = (items) => items.map((item) => new Row(item));
  let selected;
  const processing =
    (change) =>
    (...args) => {
      change(...args);
      Updates.process();
    };
  template.render(table, root);

  return {
    append: processing((items) => table.rows.push(...toRows(items))),
    replace: processing((items) => (table.rows = toRows(items))),
    clear: processing(() => (table.rows = [])),
    update: processing(() => {
      for (let index = 0; index < table.rows.length; index += 10) table.rows[index].label += ' !!!';
    }),
    select: processing((index) => {
      if (selected) selected.selected = false;
      selected = table.rows[index];
      selected.selected = true;
    }),
    swap: processing((low, high) => {
      const [first] = table.rows.splice(low, 1, table.rows[high]);
      table.rows.splice(high, 1, first);
    }),
    remove: processing((index) => table.rows.splice(index, 1)),
  };
}
