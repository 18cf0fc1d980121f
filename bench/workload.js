// Runs in the page: drives one contender, and checks its DOM against a plain model after every operation.
const WORDS = [
  ['quiet', 'bright', 'narrow', 'ancient', 'hollow', 'brisk', 'gentle', 'plain'],
  ['amber', 'teal', 'crimson', 'olive', 'slate', 'ivory', 'indigo'],
  ['lantern', 'harbour', 'compass', 'meadow', 'anvil', 'ribbon', 'orchard', 'kettle', 'sparrow'],
];

let nextId = 1;
const items = (count) =>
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
  remove: { rows: 1000, repeat: 20, step: () => ['remove', 3] },
  'create 10,000': { rows: 0, step: () => ['replace', items(10_000)] },
  'append 1,000': { rows: 1000, step: () => ['append', items(1000)] },
  'clear 10,000': { rows: 10_000, step: () => ['clear'] },
};

function createModel() {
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

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export async function collectGarbage() {
  await nextTask();
  await globalThis.gc({ type: 'major', execution: 'async' });
}

export async function createRunner(start) {
  const root = document.body.appendChild(document.createElement('div'));
  const app = await start(root);
  const model = createModel();

  function check() {
    const shown = [...root.querySelectorAll('tbody > tr')];
    if (shown.length !== model.rows.length) throw new Error(`${shown.length} rows, not ${model.rows.length}`);
    model.rows.forEach(({ id, label }, index) => {
      const row = shown[index];
      const [number, link, button] = [row.cells[0], row.cells[1].firstElementChild, row.cells[2].firstElementChild];
      const actual = [row.className, number.textContent, link.textContent, button.dataset.testid].join('|');
      const expected = [id === model.selected ? 'selected' : '', id, label, `Remove${id}`].join('|');
      if (actual !== expected) throw new Error(`Row ${index} is ${actual}, not ${expected}`);
    });
  }

  function perform([method, ...args]) {
    const begin = performance.now();
    app[method](...args);
    const script = performance.now() - begin;
    void root.offsetHeight;
    const total = performance.now() - begin;
    model[method](...args);
    return { script, total };
  }

  return {
    /** Without layout, for quick looks at script time alone. */
    hide: () => void (root.hidden = true),

    async sample({ rows, repeat = 1, step }) {
      if (rows) perform(['replace', items(rows)]);
      const steps = Array.from({ length: repeat }, (_, turn) => step(turn));
      await collectGarbage();
      const times = steps.map(perform);
      check();
      perform(['clear']);
      const mean = (key) => times.reduce((sum, time) => sum + time[key], 0) / repeat;
      return { script: mean('script'), total: mean('total') };
    },

    run(name) {
      return this.sample(OPERATIONS[name]);
    },

    /** `collected` adds the two minor collections that new rows go through, which a short list leaves for later. */
    async create(count) {
      const added = items(count);
      await collectGarbage();
      const begin = performance.now();
      app.replace(added);
      const script = performance.now() - begin;
      globalThis.gc({ type: 'minor' });
      globalThis.gc({ type: 'minor' });
      const collected = performance.now() - begin;
      model.replace(added);
      check();
      perform(['clear']);
      return { script, collected };
    },

    /** Leaves this many rows standing, and nothing of the model's or the check's, for the heap to be weighed. */
    async fill(count) {
      if (count) app.replace(items(count));
      else app.clear();
      await collectGarbage();
      await collectGarbage();
    },
  };
}
