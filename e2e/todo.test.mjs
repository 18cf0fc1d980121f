import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite();

async function openWith(t, titles) {
  const { page } = await site.open('/demos/todo/', t);
  const named = (id) => page.getByTestId(id);
  for (const title of titles) {
    await named('NewTodo').fill(title);
    await named('NewTodo').press('Enter');
  }
  return {
    page,
    named,
    shown: async () => (await named(/^Todo\d+\.Title$/).allTextContents()).map((text) => text.trim()),
  };
}

test('todos are added trimmed, and blank ones are not', async (t) => {
  const { named, shown } = await openWith(t, ['  Milk ', '   ', '{Binding Draft}']);
  assert.deepEqual(await shown(), ['Milk', '{Binding Draft}']);
  assert.equal(await named('NewTodo').inputValue(), '');
  assert.equal(await named('Count').textContent(), '2 items left');
});

test('a todo keeps its name through filters and removals', async (t) => {
  const { named, shown } = await openWith(t, ['Milk', 'Bread', 'Tea']);
  await named('Todo2.Done').check();
  await named('ShowActive').click();
  await named('Todo2').waitFor({ state: 'detached' });
  assert.deepEqual(await shown(), ['Milk', 'Tea']);
  await named('Todo1.Delete').click();
  await named('Todo3.Done').click();
  assert.deepEqual(await shown(), []);
  await named('ShowCompleted').click();
  await named('Todo3').waitFor();
  assert.deepEqual(await shown(), ['Bread', 'Tea']);
  assert.equal(await named('ShowCompleted').getAttribute('aria-current'), 'true');
});

test('all can be completed at once, and cleared', async (t) => {
  const { named, shown } = await openWith(t, ['Milk', 'Bread']);
  assert.equal(await named('ClearCompleted').isDisabled(), true);
  await named('ToggleAll').check();
  await named('Todo1.Done').uncheck();
  assert.equal(await named('ToggleAll').isChecked(), false);
  assert.equal(await named('Count').textContent(), '1 item left');
  await named('ClearCompleted').click();
  assert.deepEqual(await shown(), ['Milk']);
});

test('an edit is saved by Enter or by leaving, dropped by Escape, and removes the todo if empty', async (t) => {
  const { page, named, shown } = await openWith(t, ['Milk', 'Bread']);
  async function edit(todo, text, key) {
    await named(`${todo}.Title`).dblclick();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type(text);
    await page.keyboard.press(key);
  }
  await edit('Todo1', 'Oat milk', 'Enter');
  await edit('Todo2', 'Cake', 'Escape');
  assert.deepEqual(await shown(), ['Oat milk', 'Bread']);
  await edit('Todo2', 'Rye bread', 'Tab');
  await edit('Todo1', ' ', 'Enter');
  assert.deepEqual(await shown(), ['Rye bread']);
});
