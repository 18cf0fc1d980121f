// The plain rows: their operations, and the model that a contender's DOM is checked against.
const WORDS = [
  ['quiet', 'bright', 'narrow', 'ancient', 'hollow', 'brisk', 'gentle', 'plain'],
  ['amber', 'teal', 'crimson', 'olive', 'slate', 'ivory', 'indigo'],
  ['lantern', 'harbour', 'compass', 'meadow', 'anvil', 'ribbon', 'orchard', 'kettle', 'sparrow'],
];

let nextId = 1;
export const items = (count) =>
  Array.from({ length: count }, () => {
    const id = nextId++;
    return { id, label: WORDS.map((words) => words[id % words.length]).join(' ') };
  });

/** Each has the rows it starts with and its steps. One too short for the clock is repeated, and gives the mean. */
export const OPERATIONS = {
  'create 1,000': { rows: 0, step: () => ['replace', items(1000)] },
  'replace 1,000': { rows: 1000, step: () => ['replace', items(1000)] },
  'update every tenth of 10,000': { rows: 10_000, step: () => ['update'] },
  select: { rows: 1000, repeat: 20, step: (turn) => ['select', turn + 1] },
  swap: { rows: 1000, repeat: 20, step: () => ['swap', 1, 998] },
  // A contender whose swap is one change anyway does the same again, so the mean leaves this out.
  'swap in a batch': { rows: 1000, repeat: 20, outsideMean: true, step: () => ['swap', 1, 998, { batched: true }] },
  remove: { rows: 1000, repeat: 20, step: () => ['remove', 3] },
  'create 10,000': { rows: 0, step: () => ['replace', items(10_000)] },
  'append 1,000': { rows: 1000, step: () => ['append', items(1000)] },
  'clear 10,000': { rows: 10_000, step: () => ['clear'] },
};

export function createModel() {
  const model = {
    rows: [],
    selected: undefined,
    append: (added) => (model.rows = [...model.rows, ...added.map((item) => ({ ...item }))]),
    replace: (added) => (model.clear(), model.append(added)),
    clear: () => (model.rows = []),
    update: () => model.rows.forEach((row, index) => index % 10 || (row.label += ' !!!')),
    select: (index) => (model.selected = model.rows[index].id),
    swap: (low, high) => ([model.rows[low], model.rows[high]] = [model.rows[high], model.rows[low]]),
    remove: (index) => model.rows.splice(index, 1),
  };
  return model;
}

export const describeRow = ({ className, cells }) => [
  className,
  cells[0].textContent,
  cells[1].firstElementChild.textContent,
  cells[2].firstElementChild.dataset.testid,
];

export const expectedRows = ({ rows, selected }) =>
  rows.map(({ id, label }) => [id === selected ? 'selected' : '', id, label, `Remove${id}`]);
