// Runs in the page: drives one contender, and checks its DOM against a workload's model after every operation.
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export async function collectGarbage() {
  await nextTask();
  await globalThis.gc({ type: 'major', execution: 'async' });
}

/** Lets short chains of microtasks run, so that work which a library puts off until then is timed too. */
async function followingMicrotasks() {
  for (let turn = 0; turn < 10; turn++) await undefined;
}

function compare(what, actual, expected) {
  if (actual.length !== expected.length) throw new Error(`${actual.length} ${what}s, not ${expected.length}`);
  expected.forEach((fields, index) => {
    const [is, ought] = [actual[index].join('|'), fields.join('|')];
    if (is !== ought) throw new Error(`The ${what} at ${index} is ${is}, not ${ought}`);
  });
}

export async function createRunner(start, workload) {
  const { OPERATIONS, items } = workload;
  const root = document.body.appendChild(document.createElement('div'));
  const app = await start(root);
  const model = workload.createModel();
  const shownRows = () => [...root.querySelectorAll('tbody > tr')].map(workload.describeRow);
  let steps;
  let undo;

  /** Tells the model of steps that the contender has taken, and checks the DOM. */
  function check(taken) {
    for (const [method, ...args] of taken) model[method](...args);
    compare('row', shownRows(), workload.expectedRows(model));
  }

  /** A contender that renders later gives a Promise. Another is not awaited, which would outweigh a short step. */
  async function time([method, ...args], layout = true) {
    const begin = performance.now();
    const rendering = app[method](...args);
    if (rendering instanceof Promise) await rendering;
    if (workload.TIMES_MICROTASKS) await followingMicrotasks();
    const script = performance.now() - begin;
    if (layout) void root.offsetHeight;
    return { script, total: performance.now() - begin };
  }

  async function perform(step) {
    await time(step);
    model[step[0]](...step.slice(1));
  }

  return {
    time,
    check,

    /** Without layout, for quick looks at script time alone. */
    hide: () => void (root.hidden = true),

    async prepare(name) {
      const { rows, before, after, repeat = 1, step } = OPERATIONS[name];
      if (rows) await perform(['replace', items(rows)]);
      if (before) await perform(before);
      steps = Array.from({ length: repeat }, (_, turn) => step(turn));
      undo = after;
      await collectGarbage();
    },

    async act({ layout } = {}) {
      const times = [];
      for (const step of steps) times.push(await time(step, layout));
      const mean = (key) => times.reduce((sum, each) => sum + each[key], 0) / times.length;
      return { script: mean('script'), total: mean('total') };
    },

    async finish() {
      check(steps.splice(0));
      await perform(['clear']);
      if (undo) await perform(undo);
    },

    /** No task comes between the timing and the check, so a contender cannot finish its work off the clock. */
    async run(name) {
      await this.prepare(name);
      const times = await this.act();
      await this.finish();
      return times;
    },

    /** Shows this many new rows, and gives their data. */
    async show(count) {
      await perform(['replace', items(count)]);
      return model.rows;
    },

    /** Checks that what a user did has reached both the DOM and the contender's data. */
    checkInput(step) {
      check([step]);
      compare('item', app.data().map(workload.describeItem), model.rows.map(workload.describeItem));
    },

    /** `collected` adds the two minor collections that new rows go through, which a short list leaves for later. */
    async create(count) {
      const step = ['replace', items(count)];
      await collectGarbage();
      const begin = performance.now();
      const { script } = await time(step, false);
      globalThis.gc({ type: 'minor' });
      globalThis.gc({ type: 'minor' });
      const collected = performance.now() - begin;
      check([step]);
      await perform(['clear']);
      return { script, collected };
    },

    /** Leaves this many rows standing, and nothing of the model's or the check's, for the heap to be weighed. */
    async fill(count) {
      await (count ? app.replace(items(count)) : app.clear());
      await collectGarbage();
      await collectGarbage();
    },
  };
}

/** For a page that has not asked for its contender yet. */
export function createColdRunner(workload) {
  let runner;
  let step;
  return {
    async prepare(count) {
      step = ['replace', workload.items(count)];
      await collectGarbage();
    },

    /** Asks for all scripts at once, as script tags do. The first is the contender's own. */
    async act({ scripts, layout = true }) {
      const begin = performance.now();
      const [{ default: start }] = await Promise.all(scripts.map((script) => import(script)));
      runner = await createRunner(start, workload);
      await runner.time(step, false);
      const script = performance.now() - begin;
      if (layout) void document.body.offsetHeight;
      return { script, total: performance.now() - begin };
    },

    finish: () => runner.check([step]),

    async run({ count, scripts }) {
      await this.prepare(count);
      const times = await this.act({ scripts });
      this.finish();
      return times;
    },

    show: (count) => runner.show(count),
    checkInput: (input) => runner.checkInput(input),
  };
}
