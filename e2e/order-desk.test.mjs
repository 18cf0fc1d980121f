import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite();

async function open(t) {
  const { page } = await site.open('/demos/order-desk/', t);
  const named = (id) => page.getByTestId(id);
  await page.locator('xaml-view').evaluate((view) => view.updateComplete);
  return {
    page,
    named,
    listed: () => named(/^Order\d+$/).evaluateAll((rows) => rows.map((row) => row.dataset.testid)),
    styleOf: (id, property) => named(id).evaluate((element, name) => getComputedStyle(element)[name], property),
  };
}

test('sorting and filtering keep each order’s name, and the selection', async (t) => {
  const { named, listed } = await open(t);
  assert.deepEqual(await listed(), ['Order42', 'Order45', 'Order41', 'Order44', 'Order43']);
  await named('Order41').click();
  await named('Sort').selectOption({ label: 'Total' });
  assert.deepEqual(await listed(), ['Order44', 'Order41', 'Order42', 'Order43', 'Order45']);
  assert.equal(await named('Heading').textContent(), 'Order 41: Harbour Optics');
  await named('Search').fill('ory');
  assert.deepEqual(await listed(), ['Order42', 'Order45']);
  assert.equal(await named('Count').textContent(), '2 of 5 orders');
  await named('Search').fill('nothing');
  assert.equal(await named('Heading').isVisible(), false);
});

test('an invalid edit stays in the form, and a valid one moves the order', async (t) => {
  const { named, listed } = await open(t);
  await named('Name').fill('');
  assert.equal(await named('NameError').textContent(), 'Enter a name.');
  assert.equal(await named('Order42.Customer').textContent(), 'Alder Laboratory');
  await named('Name').pressSequentially('Zinc Works');
  assert.equal(await named('NameError').textContent(), '');
  assert.equal((await listed()).at(-1), 'Order42');
  await named('Email').fill('nonsense');
  assert.equal(await named('EmailError').textContent(), '');
  await named('Order41').focus();
  assert.equal(await named('EmailError').textContent(), 'Enter an email address.');
  await named('Order41').click();
  assert.equal(await named('EmailError').textContent(), '');
  assert.equal(await named('Email').inputValue(), 'orders@harbour.example');
});

test('a quantity on the second tab changes the total in the list', async (t) => {
  const { named } = await open(t);
  await named('Tab1').click();
  await named('LineStage.Quantity').fill('2');
  assert.equal(await named('LineStage.Amount').textContent(), '$1,560.00');
  assert.equal(await named('Order42.Total').textContent(), '$1,639.80');
  await named('LineStage.Quantity').fill('0');
  assert.equal(await named('Order42.Total').textContent(), '$1,639.80');
});

test('a late order takes the theme’s warning colour until it is shipped', async (t) => {
  const { named, styleOf } = await open(t);
  assert.equal(await styleOf('Order45', 'color'), 'rgb(140, 29, 24)');
  await named('Theme').selectOption('Dark');
  assert.equal(await styleOf('Desk', 'colorScheme'), 'dark');
  assert.equal(await styleOf('Order45', 'color'), 'rgb(255, 208, 201)');
  await named('Order45').click();
  await named('Ship').click();
  assert.equal(await named('Order45.Status').textContent(), 'Shipped');
  assert.equal(await styleOf('Order45', 'fontWeight'), '400');
  assert.equal(await named('Ship').isDisabled(), true);
});

test('the dialog writes a valid note on OK, and nothing on Cancel or Escape', async (t) => {
  const { page, named } = await open(t);
  await named('EditNote').click();
  assert.equal(await named('Note.Dialog').evaluate((dialog) => dialog.matches(':modal')), true);
  await page.keyboard.type('Fragile / urgent');
  await page.keyboard.press('Enter');
  assert.equal(await named('Remark').textContent(), 'Fragile / urgent');
  assert.equal(await page.evaluate(() => document.activeElement.dataset.testid), 'EditNote');
  for (const leave of [() => named('Note.Cancel').click(), () => page.keyboard.press('Escape')]) {
    await page.keyboard.press('F2');
    assert.equal(await named('Note.Text').inputValue(), 'Fragile / urgent');
    await named('Note.Text').fill('x'.repeat(61));
    await named('Note.OK').click();
    assert.equal(await named('Note.Error').textContent(), 'Keep it to 60 characters.');
    await named('Note.Text').fill('Other');
    await leave();
    await named('Note.Dialog').waitFor({ state: 'hidden' });
    assert.equal(await named('Remark').textContent(), 'Fragile / urgent');
  }
});

test('shortcuts find and ship, but not from behind the dialog', async (t) => {
  const { page, named } = await open(t);
  await page.keyboard.type('/del/');
  assert.equal(await named('Search').inputValue(), 'del/');
  await page.keyboard.press('Backspace');
  await named('Order45').dblclick();
  await page.keyboard.press('ControlOrMeta+Enter');
  assert.equal(await named('Order45.Status').textContent(), 'Late');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+Enter');
  assert.equal(await named('Order45.Status').textContent(), 'Shipped');
  await named('Tab1').click();
  assert.equal(await named('LineFilter.Quantity').isDisabled(), true);
});
