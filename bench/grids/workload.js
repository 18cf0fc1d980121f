// What each grid is asked to do, in the page. Every step ends only when the DOM shows its result.
export const FIELDS = ['id', 'name', 'city', 'product', 'status', 'quantity', 'price', 'tax', 'total', 'score'];
export const ROW_HEIGHT = 32;
export const COLUMN_WIDTH = 110;
export const SCROLL_FRAMES = 60;

const UPDATED = ['quantity', 'price', 'tax', 'score'];
const COUNT = 100_000;
const WORDS = 'amber birch cedar delta ember fjord grove heath inlet juniper kelp larch maple north oak pine'.split(
  ' ',
);

/** The same rows on every run. */
function makeRows() {
  let seed = 1;
  const next = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const word = () => WORDS[next(WORDS.length)];
  return Array.from({ length: COUNT }, (_, index) => ({
    id: index + 1,
    name: `${word()} ${word()} ${next(1000)}`,
    city: word(),
    product: word(),
    status: word(),
    quantity: next(100),
    price: next(10_000),
    tax: next(30),
    total: next(1_000_000_000),
    score: next(1000),
  }));
}

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function until(isShown, what) {
  for (let frame = 0; frame < 600; frame++) {
    await nextFrame();
    if (isShown()) return nextFrame();
  }
  throw new Error(`The grid does not show ${what}.`);
}

/** `start(host, rows)` makes a grid, and gives its `scroller`, `sort`, `update` and `textAt(row, column)`. */
export function createRunner(start) {
  const host = document.body.appendChild(document.createElement('div'));
  const rows = makeRows();
  const least = (field) => rows.reduce((best, row) => (row[field] < best[field] ? row : best))[field];
  const firsts = { total: least('total'), name: least('name') };
  let grid;
  let stamp = 1_000_000;
  const shows = (row, field, value) => grid.textAt(row, FIELDS.indexOf(field)) === `${value}`;
  const sortBy = (field) => {
    grid.sort(field);
    return until(() => shows(0, field, firsts[field]), 'the new order');
  };
  const update = (rowOf) => {
    const changes = Array.from({ length: 1000 }, (_, at) => [rowOf(at), UPDATED[at % UPDATED.length], ++stamp]);
    const [row, field, value] = changes.findLast(([index]) => index === 0);
    grid.update(changes);
    return until(() => shows(row, field, value), 'the new values');
  };
  host.style.cssText = `width: ${FIELDS.length * COLUMN_WIDTH + 40}px; height: 600px; font: 14px sans-serif`;
  return {
    async draw() {
      grid = await start(host, rows);
      await until(() => shows(0, 'id', 1) && shows(15, 'score', rows[15].score), 'its first rows');
    },
    async scroll() {
      for (let frame = 1; frame <= SCROLL_FRAMES; frame++) {
        grid.scroller().scrollTop = frame * 3 * ROW_HEIGHT;
        await nextFrame();
      }
      await until(() => shows(SCROLL_FRAMES * 3 + 5, 'id', SCROLL_FRAMES * 3 + 6), 'the rows scrolled to');
    },
    async scrollBack() {
      grid.scroller().scrollTop = 0;
      await until(() => shows(0, 'id', 1), 'its first rows again');
    },
    updateInView: () => update((at) => Math.floor(at / UPDATED.length) % 15),
    updateAnywhere: () => update((at) => at * 97),
    sortNumbers: () => sortBy('total'),
    sortText: () => sortBy('name'),
    collect: () => globalThis.gc(),
  };
}
