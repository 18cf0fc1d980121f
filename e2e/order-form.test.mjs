import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite();

async function openForm(t, contextOptions) {
  const { page } = await site.open('/demos/order-form/', t, contextOptions);
  const part = (id) => page.getByTestId(id);
  const text = async (id) => (await part(id).textContent()).replace(/\s/g, ' ');
  async function type(id, keys) {
    await part(id).selectText();
    await page.keyboard.type(keys);
  }
  return { page, part, text, type };
}

test('amounts follow what is typed, and a price is formatted when it is left', async (t) => {
  const { page, part, text, type } = await openForm(t);
  assert.equal(await text('Total'), '$1,949.30');
  await type('Lens.Price', '1000.');
  assert.equal(await part('Lens.Price').inputValue(), '1000.');
  assert.equal(await text('Lens.Amount'), '$2,000.00');
  await page.keyboard.press('Tab');
  assert.equal(await part('Lens.Price').inputValue(), '$1,000.00');
  await part('Express').check();
  await part('Camera.Remove').click();
  assert.equal(await text('Total'), '$2,091.80');
  await part('Filter.Remove').click();
  assert.equal(await part('Lens.Remove').isDisabled(), true);
});

test('another culture changes how numbers are shown and read', async (t) => {
  const { part, text, type } = await openForm(t);
  await part('Culture').selectOption('de-DE');
  assert.equal(await text('Total'), '1.949,30 €');
  await type('Filter.Price', '1,5');
  assert.equal(await text('Filter.Amount'), '6,00 €');
  await part('Day').fill('2099-03-10');
  assert.equal(await text('Arrival'), 'Dienstag, 10. März 2099');
});

test('invalid input stays in its box, and holds the order back', async (t) => {
  const { page, part, text, type } = await openForm(t);
  assert.equal(await part('Place').isDisabled(), true);
  await type('Customer', 'Ada');
  await part('Agreed').check();
  await type('Camera.Price', 'lots');
  await type('Lens.Quantity', '0');
  await part('Place').click();
  assert.equal(await part('Camera.Price').inputValue(), 'lots');
  assert.equal(await part('Camera.Price').getAttribute('aria-invalid'), 'true');
  assert.equal(await text('Lens.QuantityError'), 'Enter a whole number from 1.');
  assert.deepEqual([await text('Total'), await text('Status')], ['$1,949.30', '']);

  await type('Camera.Price', '5');
  await type('Lens.Quantity', '1');
  await page.keyboard.press('Enter');
  await part('Status').getByText('Thank you, Ada.').waitFor();
});

test("the view model's error follows both properties that it depends on", async (t) => {
  const { page, part, text } = await openForm(t, { timezoneId: 'UTC' });
  await page.clock.setFixedTime(new Date('2030-06-01T12:00Z'));
  await part('Day').fill('2030-06-02');
  assert.equal(await text('DayError'), 'So early a day needs express shipping.');
  await part('Express').check();
  assert.equal(await text('DayError'), '');
});

// São Paulo had no midnight on the second of these days.
for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago', 'Asia/Kolkata', 'America/Sao_Paulo']) {
  test(`no day shifts in ${timezoneId}`, async (t) => {
    const { page, part, text } = await openForm(t, { timezoneId });
    for (const [day, shown] of [
      ['2030-01-01', 'Tuesday, January 1, 2030'],
      ['2018-11-04', 'Sunday, November 4, 2018'],
    ]) {
      await part('Day').fill(day);
      await part('Day').blur();
      assert.deepEqual([await text('Arrival'), await part('Day').inputValue()], [shown, day]);
    }
    for (const hour of [0, 23]) {
      await page
        .locator('xaml-view')
        .evaluate((view, at) => (view.dataContext.Day = new Date(2031, 11, 31, at, 30)), hour);
      assert.equal(await part('Day').inputValue(), '2031-12-31');
    }
  });
}

test('the form is accessible, with errors showing', async (t) => {
  const { page, type } = await openForm(t);
  await type('Camera.Price', 'lots');
  await page.evaluate(await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(violations, []);
});
