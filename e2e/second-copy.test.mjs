import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite();

test('a second copy of the library warns, and the page goes on working', async (t) => {
  const { page, problems } = await site.open('/demos/todo/', t);
  await page.getByTestId('NewTodo').waitFor();
  const formatted = await page.evaluate(async () => {
    const copy = await import('/dist/xamlet.min.js?copy');
    return copy.formatString('{0:00}', [7], '');
  });
  assert.equal(formatted, '07');
  const [warning, ...others] = problems.splice(0);
  assert.match(warning, /second copy/);
  assert.deepEqual(others, []);

  await page.getByTestId('NewTodo').fill('Milk');
  await page.keyboard.press('Enter');
  assert.equal((await page.getByTestId('Todo1.Title').textContent()).trim(), 'Milk');
});
