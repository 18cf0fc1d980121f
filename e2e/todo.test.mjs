import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { auditNames, getDiagnostics } from 'xamlet/playwright';
import { useSite } from './support.mjs';

const site = useSite();
const KEY = 'todos-xamlet';
const THREE = ['Milk', 'Bread', 'Tea'];
const record = (id, title, completed = false) => ({ id, title, completed });

/** What a test does to a tab, and reads of it. */
function driverOf(page) {
  const named = (id) => page.getByTestId(id);
  const storedText = (key = KEY) => page.evaluate((name) => localStorage.getItem(name), key);
  return {
    page,
    named,
    storedText,
    stored: async () => JSON.parse(await storedText()),
    shown: () => named(/^Todo[^.]+\.Title$/).allTextContents(),
    withClass: (name) =>
      named(/^(Todo[^.]+|Show\w+)$/).evaluateAll(
        (all, name) => all.filter(({ classList }) => classList.contains(name)).map(({ dataset }) => dataset.testid),
        name,
      ),
    visible: (...ids) => Promise.all(ids.map((id) => named(id).isVisible())),
    focused: () => page.evaluate(() => document.activeElement.dataset.testid),
    guardsLeaving: () => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true }))),
    async add(...titles) {
      for (const title of titles) {
        await named('NewTodo').fill(title);
        await page.keyboard.press('Enter');
      }
    },
    async edit(todo, text) {
      await named(`${todo}.Title`).dblclick();
      await named(`${todo}.Editor`).fill(text);
    },
    async show(filter) {
      await named(`Show${filter}`).click();
      await page.locator('.selected', { hasText: filter }).waitFor();
    },
    async reload() {
      await page.reload();
      await named('NewTodo').waitFor();
    },
  };
}

async function openWith(t, titles = []) {
  const { page } = await site.open('/demos/todo/', t);
  page.setDefaultTimeout(10_000);
  const app = driverOf(page);
  await app.named('NewTodo').waitFor();
  await app.add(...titles);
  return app;
}

describe('the list', () => {
  test('opens with the focus in the field, and shows the rest only while there are todos', async (t) => {
    const { page, named, visible } = await openWith(t);
    await page.locator('.new-todo:focus').waitFor();
    assert.deepEqual(await visible('Main', 'ToggleAll', 'Footer'), [false, false, false]);
    await page.keyboard.type('Milk\n');
    assert.deepEqual(await visible('Main', 'ToggleAll', 'Footer'), [true, true, true]);
    assert.deepEqual(await auditNames(page), { duplicates: [], clashes: [], unnamed: [] });
    assert.deepEqual(await getDiagnostics(page, { hints: true }), []);
    await named('Todo1.Delete').click();
    assert.deepEqual(await visible('Main', 'ToggleAll', 'Footer'), [false, false, false]);
  });

  test('adds todos at the end, trimmed and as text, but no blank ones', async (t) => {
    const { named, shown } = await openWith(t, ['  Milk ', '   ', '{Binding Draft}', '<b>Tea</b>']);
    assert.deepEqual(await shown(), ['Milk', '{Binding Draft}', '<b>Tea</b>']);
    assert.equal(await named('NewTodo').inputValue(), '');
  });

  test('marks and counts todos one by one, and the box for all follows', async (t) => {
    const { page, named, withClass } = await openWith(t, ['Milk', 'Bread']);
    const state = async () => [
      await withClass('completed'),
      await named('Count').innerText(),
      await named('ToggleAll').isChecked(),
    ];
    assert.deepEqual(await state(), [[], '2 items left', false]);
    assert.equal(await page.locator('.todo-count > strong').textContent(), '2');
    await named('Todo1.Done').check();
    assert.deepEqual(await state(), [['Todo1'], '1 item left', false]);
    await named('Todo2.Done').check();
    assert.deepEqual(await state(), [['Todo1', 'Todo2'], '0 items left', true]);
    await named('Todo1.Done').uncheck();
    assert.deepEqual(await state(), [['Todo2'], '1 item left', false]);
    await named('ToggleAll').check();
    assert.deepEqual(await state(), [['Todo1', 'Todo2'], '0 items left', true]);
    await named('ToggleAll').uncheck();
    assert.deepEqual(await state(), [[], '2 items left', false]);
  });

  test('offers to clear only while a todo is completed, and then unchecks the box for all', async (t) => {
    const { named, shown, visible, add } = await openWith(t, THREE);
    assert.deepEqual(await visible('ClearCompleted'), [false]);
    await named('Todo2.Done').check();
    assert.equal(await named('ClearCompleted').innerText(), 'Clear completed');
    await named('ClearCompleted').click();
    assert.deepEqual([await shown(), await visible('ClearCompleted')], [['Milk', 'Tea'], [false]]);
    await named('ToggleAll').check();
    await named('ClearCompleted').click();
    assert.equal(await named('ToggleAll').isChecked(), false);
    await add('Jam');
    assert.deepEqual([await shown(), await named('ToggleAll').isChecked()], [['Jam'], false]);
  });

  test('shows a todo’s delete button under the pointer, and to the keyboard', async (t) => {
    const { page, named, shown } = await openWith(t, ['Milk', 'Bread']);
    const opacities = () => named(/\.Delete$/).evaluateAll((all) => all.map((one) => getComputedStyle(one).opacity));
    assert.deepEqual(await opacities(), ['0', '0']);
    await named('Todo2').hover();
    assert.deepEqual(await opacities(), ['0', '1']);
    await named('Todo1.Title').press('Tab');
    assert.deepEqual(await opacities(), ['1', '1']);
    await page.keyboard.press('Enter');
    assert.deepEqual(await shown(), ['Bread']);
  });
});

describe('editing', () => {
  test('puts a focused field with the title in place of the row’s other controls', async (t) => {
    const { page, named, visible, focused, withClass } = await openWith(t, THREE);
    const parts = ['Todo2.Done', 'Todo2.Title', 'Todo2.Delete', 'Todo2.Editor'];
    for (const start of [() => named('Todo2.Title').dblclick(), () => page.keyboard.press('Enter')]) {
      await start();
      assert.deepEqual(await visible(...parts), [false, false, false, true]);
      assert.deepEqual([await focused(), await withClass('editing')], ['Todo2.Editor', ['Todo2']]);
      assert.equal(await named('Todo2.Editor').inputValue(), 'Bread');
      await page.keyboard.press('Enter');
      assert.deepEqual(await visible(...parts), [true, true, true, false]);
      assert.deepEqual([await focused(), await withClass('editing')], ['Todo2.Title', []]);
    }
  });

  test('saves the trimmed text at Enter or on leaving, and drops it at Escape', async (t) => {
    const { page, named, shown, edit, withClass } = await openWith(t, THREE);
    await edit('Todo1', '  Oat milk ');
    await page.keyboard.press('Enter');
    await edit('Todo2', 'Rye bread');
    await named('Todo1.Done').click();
    await edit('Todo3', 'Cake');
    await page.keyboard.press('Escape');
    assert.deepEqual(await shown(), ['Oat milk', 'Rye bread', 'Tea']);
    assert.deepEqual([await withClass('completed'), await withClass('editing')], [['Todo1'], []]);
    await page.keyboard.press('Enter');
    assert.equal(await named('Todo3.Editor').inputValue(), 'Tea');
  });

  test('removes a todo whose text is emptied, unless Escape ends it', async (t) => {
    const { page, shown, edit } = await openWith(t, THREE);
    for (const [todo, key] of Object.entries({ Todo1: 'Enter', Todo2: 'Escape', Todo3: 'Tab' })) {
      await edit(todo, ' ');
      await page.keyboard.press(key);
    }
    assert.deepEqual(await shown(), ['Bread']);
  });
});

describe('routing', () => {
  test('filters the todos, marks the link, and follows the back button', async (t) => {
    const { page, named, shown, show, withClass } = await openWith(t, THREE);
    const state = async () => [new URL(page.url()).hash, await withClass('selected'), await shown()];
    await named('Todo2.Done').check();
    assert.deepEqual(await state(), ['', ['ShowAll'], THREE]);
    await show('Active');
    assert.deepEqual(await state(), ['#/active', ['ShowActive'], ['Milk', 'Tea']]);
    await show('Completed');
    assert.deepEqual(await state(), ['#/completed', ['ShowCompleted'], ['Bread']]);
    assert.equal(await named('ShowCompleted').getAttribute('aria-current'), 'true');
    await page.goBack();
    await named('Todo1').waitFor();
    assert.deepEqual(await state(), ['#/active', ['ShowActive'], ['Milk', 'Tea']]);
    await show('All');
    assert.deepEqual(await state(), ['#/', ['ShowAll'], THREE]);
  });

  test('hides a todo that stops matching, and keeps the filter through a reload', async (t) => {
    const { page, named, shown, show, reload, withClass } = await openWith(t, THREE);
    await show('Active');
    await named('Todo1.Done').click();
    assert.deepEqual(await shown(), ['Bread', 'Tea']);
    await reload();
    assert.deepEqual([await withClass('selected'), await shown()], [['ShowActive'], ['Bread', 'Tea']]);
    await page.locator('.new-todo:focus').waitFor();
    for (const [hash, titles] of Object.entries({ '#!/completed': ['Milk'], '#/nonsense': THREE })) {
      await page.goto(new URL(hash, page.url()).href);
      await reload();
      assert.deepEqual(await shown(), titles);
    }
  });
});

describe('storage', () => {
  const store = (page, text) => page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);

  /** Leaves no room for even one more character. */
  const fillStorage = (page) =>
    page.evaluate(() => {
      let filler = '';
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem('filler', filler + 'x'.repeat(size));
          filler += 'x'.repeat(size);
        } catch {
          // A smaller piece may fit.
        }
      }
    });

  async function secondTab({ page }) {
    const [tab] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
    await tab.getByTestId('NewTodo').waitFor();
    return driverOf(tab);
  }

  test('keeps each todo’s id, title and state through a reload, but not an open editor', async (t) => {
    const { named, shown, stored, add, reload, withClass, guardsLeaving } = await openWith(t, THREE);
    await named('Todo2.Done').check();
    await named('Todo1.Delete').click();
    await named('Todo3.Title').dblclick();
    assert.deepEqual(await stored(), [record(2, 'Bread', true), record(3, 'Tea')]);
    assert.equal(await guardsLeaving(), false);
    await reload();
    assert.deepEqual(await shown(), ['Bread', 'Tea']);
    assert.deepEqual([await withClass('completed'), await withClass('editing')], [['Todo2'], []]);
    await add('Jam');
    assert.deepEqual((await stored()).at(-1), record(4, 'Jam'));
  });

  test('that is damaged is named as such, copied before it is replaced, and read as far as it can be', async (t) => {
    const { page, named, shown, stored, storedText, add, reload } = await openWith(t);
    const sound = { ...record('a', 'Milk'), due: 'Monday' };
    const cases = [
      ['[{"id":1,"title":"Mi', /not valid JSON/, []],
      ['{"todos":[]}', /not a list/, []],
      ['null', /not a list/, []],
      [JSON.stringify([null, sound, record('a', 'Twin'), record(2, 7), { id: 3, title: 'Tea' }]), /4 of 5/, [sound]],
    ];
    for (const [at, [text, cause, readable]] of cases.entries()) {
      await store(page, text);
      await reload();
      const backup = `${KEY}-backup-${at + 1}`;
      assert.match(await named('Problem').innerText(), cause);
      assert.match(await named('Problem').innerText(), new RegExp(backup));
      await add('Jam');
      assert.deepEqual(await stored(), [...readable, record(1, 'Jam')]);
      assert.equal(await storedText(backup), text);
    }
    await store(page, 'damaged while the page is open');
    await add('Tea');
    await reload();
    assert.deepEqual([await shown(), await named('Problem').count()], [['Milk', 'Jam', 'Tea'], 0]);
  });

  test('that is damaged and has no room for a copy is left as it is', async (t) => {
    const { page, named, shown, storedText, add, reload } = await openWith(t);
    const text = `[${'damaged '.repeat(50)}`;
    await store(page, text);
    await fillStorage(page);
    await reload();
    await add('Milk');
    assert.match(await named('Problem').innerText(), /not valid JSON\. Changes are not being saved.*full/);
    assert.deepEqual([await shown(), await storedText()], [['Milk'], text]);
  });

  test('that is full is named as such, and gets the todos once there is room', async (t) => {
    const { page, named, shown, stored, add, guardsLeaving } = await openWith(t, ['Milk']);
    await fillStorage(page);
    await add('Bread');
    assert.match(await named('Problem').innerText(), /storage is full/);
    assert.deepEqual([await shown(), await stored()], [['Milk', 'Bread'], [record(1, 'Milk')]]);
    assert.equal(await guardsLeaving(), true);
    await page.evaluate(() => localStorage.removeItem('filler'));
    await add('Tea');
    assert.deepEqual(await stored(), [record(1, 'Milk'), record(2, 'Bread'), record(3, 'Tea')]);
    assert.deepEqual([await named('Problem').count(), await guardsLeaving()], [0, false]);
  });

  test('that is refused is named as such, and the list works without it', async (t) => {
    const { page, named, shown, add, reload, guardsLeaving } = await openWith(t);
    await page.addInitScript(() =>
      Object.defineProperty(globalThis, 'localStorage', {
        get() {
          throw new DOMException('Access is denied for this document.', 'SecurityError');
        },
      }),
    );
    await reload();
    assert.match(await named('Problem').innerText(), /refuses access/);
    await add(...THREE);
    await named('Todo2.Delete').click();
    assert.deepEqual([await shown(), await guardsLeaving()], [['Milk', 'Tea'], true]);
  });

  test('shows one tab’s changes in another, which keeps what is being typed', async (t) => {
    const first = await openWith(t, ['Milk', 'Bread']);
    const second = await secondTab(first);
    await first.edit('Todo1', 'Oat milk');
    await second.named('Todo1.Done').check();
    await second.named('Todo2.Delete').click();
    await second.add('Tea');
    await first.named('Todo3').waitFor();
    await first.page.keyboard.press('Enter');
    await second.named('Todo1.Title').filter({ hasText: 'Oat milk' }).waitFor();
    assert.deepEqual(await second.stored(), [record(1, 'Oat milk', true), record(3, 'Tea')]);
    assert.deepEqual(await first.shown(), ['Oat milk', 'Tea']);
  });

  test('keeps the changes of another tab that this one has not yet heard of', async (t) => {
    const { page, named, shown, stored, add } = await openWith(t, THREE);
    // A tab hears no event for what its own window stores.
    const theirs = [record(1, 'Oat milk'), record(2, 'Bread'), record(4, 'Jam')];
    await store(page, JSON.stringify(theirs));
    await add('Rice');
    assert.deepEqual(await stored(), [...theirs, record(5, 'Rice')]);

    await store(page, JSON.stringify([record(1, 'Soy milk'), record(2, 'Bread')]));
    await named('Todo1.Done').check();
    await store(page, JSON.stringify([record(1, 'Soy milk', true), record(2, 'Rye bread')]));
    await named('Todo2.Delete').click();
    assert.deepEqual(await stored(), [record(1, 'Soy milk', true), record(2, 'Rye bread')]);
    assert.deepEqual(await shown(), ['Soy milk', 'Rye bread']);
  });
});
