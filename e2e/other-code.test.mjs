import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readText } from '../scripts/project.mjs';
import { useSite } from './support.mjs';

const VIEW = `<xaml-view id="people"><template>
  <h1 x:Name="Title">{Binding Title}</h1>
  <input x:Name="Search" value="{Binding Search, UpdateSourceTrigger=PropertyChanged}">
  <ul x:Name="List" ItemsSource="{Binding People}" ItemKey="Name" ItemName="Row{0}"><template><li>{Binding Name}</li></template></ul>
  <xaml-list-box x:Name="Box" ItemsSource="{Binding People}" DisplayMemberPath="Name"></xaml-list-box>
</template></xaml-view>`;

const page = (library, body) => `<!doctype html><html lang="en"><head>
  <script type="module" src="/app.js"></script><script src="/${library}.js"></script>
  <meta name="turbo-refresh-method" content="morph">
</head><body>${body}</body></html>`;

const htmxControls = `<a href="/htmx-other" hx-boost="true">Away</a>
  <button hx-get="/view" hx-target="#people" hx-swap="outerHTML">Swap</button>`;

const site = useSite({
  csp: false,
  pages: {
    // The root outlasts each page's body, as the manual advises.
    '/app.js': `import { DataContextProperty, observable, setValue } from '/dist/xamlet.min.js';
      globalThis.model = observable({ Title: 'People', Search: '', People: [...'ABC'].map((Name) => ({ Name })) });
      setValue(document.documentElement, DataContextProperty, model);`,
    '/turbo.js': readText('node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js'),
    '/htmx.js': readText('node_modules/htmx.org/dist/htmx.min.js'),
    '/idiomorph.js': readText('node_modules/idiomorph/dist/idiomorph.min.js'),
    '/sortable.js': readText('node_modules/sortablejs/Sortable.min.js'),
    '/view': VIEW,
    '/turbo': page('turbo', `${VIEW}<a href="/turbo-other">Away</a>`),
    '/turbo-other': page('turbo', '<h2>Elsewhere</h2>'),
    '/htmx': page('htmx', VIEW + htmxControls),
    '/htmx-other': page('htmx', '<h2>Elsewhere</h2>'),
    '/idiomorph': page('idiomorph', VIEW),
    '/sortable': page('sortable', VIEW),
  },
});

async function open(path, t) {
  const { page } = await site.open(path, t);
  await page.getByTestId('RowC').waitFor();
  return page;
}

const rows = (page) => page.locator('li').allTextContents();

/** Asserts that all of the view is there once, and follows its data both ways. */
async function assertAlive(page) {
  await page.evaluate(() => {
    globalThis.model.Title = 'Folk';
    globalThis.model.People.push({ Name: 'D' });
  });
  await page.getByText('Folk').waitFor();
  await page.getByTestId('Search').fill('Ada');
  const ids = await page.locator('[data-testid]').evaluateAll((all) => all.map(({ dataset }) => dataset.testid));
  assert.deepEqual(ids, ['Title', 'Search', 'List', 'RowA', 'RowB', 'RowC', 'RowD', 'Box']);
  assert.deepEqual(await page.getByRole('option').allTextContents(), [...'ABCD']);
  assert.equal(await page.evaluate(() => globalThis.model.Search), 'Ada');
}

for (const library of ['turbo', 'htmx']) {
  test(`Back with ${library} shows a view once`, async (t) => {
    const page = await open(`/${library}`, t);
    await page.evaluate(() => (globalThis.isSamePage = true));
    await page.getByText('Away').click();
    await page.getByText('Elsewhere').waitFor();
    await page.goBack();
    await page.getByTestId('RowC').waitFor();
    assert.equal(await page.evaluate(() => globalThis.isSamePage), true);
    await assertAlive(page);
  });
}

test('a view that htmx swaps in works', async (t) => {
  const page = await open('/htmx', t);
  const old = await page.locator('xaml-view').elementHandle();
  await page.getByText('Swap').click();
  await page.waitForFunction((view) => !view.isConnected, old);
  await assertAlive(page);
});

describe('a morph', () => {
  const MORPHS = {
    turbo: () =>
      new Promise((resolve) => {
        addEventListener('turbo:morph', () => resolve(), { once: true });
        globalThis.Turbo.visit(location.href, { action: 'replace' });
      }),
    idiomorph: async () => {
      globalThis.Idiomorph.morph(document.querySelector('xaml-view'), await (await fetch('/view')).text());
    },
  };
  for (const [library, morph] of Object.entries(MORPHS)) {
    test(`by ${library} leaves a view its content, and its field the focus`, async (t) => {
      const page = await open(`/${library}`, t);
      await page.getByTestId('Search').fill('A');
      await page.evaluate(morph);
      await page.keyboard.type('d');
      assert.equal(await page.getByTestId('Search').inputValue(), 'Ad');
      await assertAlive(page);
    });
  }
});

describe('a row that is dragged with Sortable', () => {
  async function drag(t, onEnd) {
    const page = await open('/sortable', t);
    await page.evaluate(`new Sortable(document.querySelector('ul'), {
      draggable: 'li',
      onEnd({ oldDraggableIndex: from, newDraggableIndex: to }) {
        globalThis.dropped = [from, to];
        ${onEnd}
      },
    }), null`);
    const { x, y, height } = await page.getByTestId('RowC').boundingBox();
    await page.getByTestId('RowA').hover();
    await page.mouse.down();
    await page.mouse.move(x + 20, y + height - 2, { steps: 10 });
    // Sortable starts a moment late, and moves the row by one place at a time while the pointer moves.
    for (let nudge = 0; nudge < 100 && (await rows(page)).at(-1) !== 'A'; nudge++) {
      await page.mouse.move(x + 20 + (nudge % 2), y + (nudge % 2 ? height - 2 : 2), { steps: 3 });
      await page.waitForTimeout(50);
    }
    await page.mouse.up();
    await page.waitForFunction(() => globalThis.dropped);
    return page;
  }

  test('stays where it is dropped when the items follow', async (t) => {
    const page = await drag(t, 'model.People.splice(to, 0, ...model.People.splice(from, 1));');
    assert.deepEqual([await rows(page), await page.getByRole('option').allTextContents()], [[...'BCA'], [...'BCA']]);
  });

  test('goes back when the drop is refused', async (t) => {
    const page = await drag(t, 'model.People = [...model.People];');
    assert.deepEqual(await rows(page), [...'ABC']);
    await assertAlive(page);
  });
});
