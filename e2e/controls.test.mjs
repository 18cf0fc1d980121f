import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite();
const textOf = (page, id) => page.getByTestId(id).textContent();

test('the list boxes select by pointer and by keyboard', async (t) => {
  const { page } = await site.open('/demos/controls/', t);
  await page.getByTestId('Paella').click();
  assert.equal(await textOf(page, 'Detail.Price'), '$16.50');
  await page.keyboard.type('br');
  assert.equal(await textOf(page, 'Badge'), 'Bruschetta');
  await page.getByTestId('Topping0').click();
  await page.getByTestId('Topping3').click({ modifiers: ['Shift'] });
  assert.equal(await textOf(page, 'ChosenCount'), '4');
});

test('the grouped list box and the select share their current item', async (t) => {
  const { page } = await site.open('/demos/controls/', t);
  await page.getByRole('group', { name: 'Starters (2)' }).getByTestId('CourseBruschetta').click();
  await page.keyboard.press('ArrowDown');
  assert.equal(await page.getByTestId('Course').inputValue(), 'Lasagne');
  await page.getByTestId('Course').selectOption('Risotto');
  assert.equal(await page.getByTestId('CourseRisotto').getAttribute('aria-selected'), 'true');
});

test('the tree opens, and its items are found by their path', async (t) => {
  const { page } = await site.open('/demos/controls/', t);
  await page.getByTestId('Recipes.Soups').dblclick();
  await page.getByTestId('Recipes.Soups.Miso').click();
  assert.equal(await textOf(page, 'File'), 'Miso');
});

test('each tab keeps what was typed in it', async (t) => {
  const { page } = await site.open('/demos/controls/', t);
  await page.getByTestId('Note').fill('Order rye.');
  await page.getByTestId('TuesdayTab').click();
  assert.equal(await page.getByTestId('Note').inputValue(), 'Sharpen the knives.');
  await page.keyboard.press('ArrowLeft');
  assert.equal(await page.getByTestId('Note').inputValue(), 'Order rye.');
  await page.getByTestId('KeysTab').click();
  assert.match(await page.getByRole('tabpanel', { name: 'Keys' }).textContent(), /arrow keys/);
});

test('a test scrolls to one of 100,000 orders by its name, and deletes it', async (t) => {
  const { page } = await site.open('/demos/controls/', t, { viewport: { width: 500, height: 500 } });
  const orders = page.getByTestId('Orders');
  await orders.evaluate((list) => list.scrollToName('Order54321'));
  await page.getByTestId('Order54321.Delete').click();
  assert.equal(await textOf(page, 'OrderCount'), '99,999');
  assert.equal(await page.getByTestId('Order54321').count(), 0);
  await page.getByTestId('Go').click();
  await page.getByTestId('Order77777').waitFor();
  assert.ok((await orders.getByRole('listitem').count()) < 30);
});

for (const colorScheme of ['light', 'dark']) {
  test(`the page is accessible in ${colorScheme} colours`, async (t) => {
    const { page } = await site.open('/demos/controls/', t, { colorScheme, viewport: { width: 1280, height: 1200 } });
    await page.getByTestId('Order1').waitFor();
    await page.evaluate(await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
    const { violations } = await page.evaluate(() => globalThis.axe.run());
    assert.deepEqual(violations, []);
  });
}
