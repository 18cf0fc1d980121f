// The real rows, a table of orders: their operations, and the model that a contender's DOM is checked against.
const CUSTOMERS = ['Alder', 'Birch', 'Cedar', 'Elm', 'Hazel', 'Larch', 'Maple', 'Rowan', 'Spruce', 'Willow', 'Yew'];

export const TIMES_MICROTASKS = true;

let nextId = 1;
export const items = (count) =>
  Array.from({ length: count }, () => {
    const id = nextId++;
    return {
      id,
      customer: `${CUSTOMERS[id % CUSTOMERS.length]} ${id}`,
      date: new Date(2020, 0, 1 + (id % 1500)),
      // Scattered, so that a sort moves nearly every row.
      total: ((id * id * 7919) % 499_979) / 100,
      paid: id % 3 === 0,
    };
  });

/** `before` is a step that sets the scene, and `after` one that puts it back. */
export const OPERATIONS = {
  create: { rows: 0, step: () => ['replace', items(1000)] },
  'change every total': { rows: 1000, step: () => ['raiseTotals', 1.25] },
  sort: { rows: 1000, step: () => ['sort', true], after: ['sort', false] },
  unsort: { rows: 1000, before: ['sort', true], step: () => ['sort', false] },
  'filter to a seventh': { rows: 1000, step: () => ['filter', true], after: ['filter', false] },
  unfilter: { rows: 1000, before: ['filter', true], step: () => ['filter', false] },
  replace: { rows: 1000, step: () => ['replace', items(1000)] },
  clear: { rows: 1000, step: () => ['clear'] },
};

export function createModel() {
  const model = {
    rows: [],
    isSorted: false,
    isFiltered: false,
    replace: (added) => (model.rows = added.map((item) => ({ ...item }))),
    clear: () => (model.rows = []),
    raiseTotals: (amount) => model.rows.forEach((row) => (row.total += amount)),
    sort: (isOn) => (model.isSorted = isOn),
    filter: (isOn) => (model.isFiltered = isOn),
    edit: (index, changes) => Object.assign(model.rows[index], changes),
    remove: (index) => model.rows.splice(index, 1),
  };
  return model;
}

export const describeItem = ({ id, customer, total, paid }) => [id, customer, total, paid];

export function describeRow({ className, dataset, cells }) {
  const [field, box, button] = [1, 4, 5].map((index) => cells[index].firstElementChild);
  return [
    [dataset.testid, field.dataset.testid, button.dataset.testid],
    [cells[0].textContent, field.value, cells[2].textContent, cells[3].textContent, button.textContent],
    [box.checked, button.disabled, className],
  ];
}

export function expectedRows({ rows, isSorted, isFiltered }) {
  // Not made as the module loads, which would load the locale's data ahead of a cold start.
  const day = new Intl.DateTimeFormat('en-US');
  const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
  const shown = rows.filter(({ id }) => !isFiltered || id % 7 === 0);
  if (isSorted) shown.sort((a, b) => a.total - b.total);
  return shown.map(({ id, customer, date, total, paid }) => [
    [`Order${id}`, `Order${id}.Customer`, `Order${id}.Remove`],
    [id, customer, day.format(date), money.format(total), 'Remove'],
    [paid, paid, paid ? 'paid' : ''],
  ]);
}
