import { html, nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

export default function start(root) {
  let rows = [];
  let selected;
  const toRows = (items) => items.map(({ id, label }) => ({ id, label }));
  // prettier-ignore
  const row = ({ id, label }) =>
    html`<tr class=${id === selected ? 'selected' : ''}><td>${id}</td><td><a>${label}</a></td><td><button data-testid="Remove${id}"></button></td></tr>`;
  // `repeat` leaves a comment behind for each row that it removes, and `nothing` clears those away.
  // prettier-ignore
  const table = () => html`<table><tbody>${rows.length ? repeat(rows, ({ id }) => id, row) : nothing}</tbody></table>`;
  const rendering =
    (change) =>
    (...args) => {
      change(...args);
      render(table(), root);
    };
  render(table(), root);

  return {
    append: rendering((items) => (rows = [...rows, ...toRows(items)])),
    replace: rendering((items) => (rows = toRows(items))),
    clear: rendering(() => (rows = [])),
    update: rendering(() => {
      for (let index = 0; index < rows.length; index += 10) rows[index].label += ' !!!';
    }),
    select: rendering((index) => (selected = rows[index].id)),
    swap: rendering((low, high) => ([rows[low], rows[high]] = [rows[high], rows[low]])),
    remove: rendering((index) => rows.splice(index, 1)),
  };
}
