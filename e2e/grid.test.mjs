import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { auditNames, generatePageObject, reveal } from 'xamlet/playwright';
import { useSite } from './support.mjs';

const site = useSite();

async function open(t, options) {
  const { page } = await site.open('/demos/grid/', t, options);
  await page.getByTestId('Order1').waitFor();
  return page;
}

test('a test reveals one of 100,000 orders, edits it, and deletes it from its menu', async (t) => {
  const page = await open(t);
  const total = await reveal(page, 'Order54321.Total');
  await total.click();
  await page.keyboard.type('1200.5');
  await page.keyboard.press('Enter');
  assert.equal(await total.textContent(), '$1,200.50');
  await (await reveal(page, 'Order54321.Delete')).click();
  assert.equal(await page.getByTestId('Orders_Footer.Customer').textContent(), '99,999 orders');
  await assert.rejects(reveal(page, 'Order7.Totl', { timeout: 0 }), /Near matches: Order7\.Total/);
});

test('the page object knows cells and menu items, and making it leaves the page as it was', async (t) => {
  const page = await open(t);
  await reveal(page, 'Order2.Delete');
  const source = await generatePageObject(page);
  const [, order] = /\n {4}order: \(key: number\) => ([^]*?)\n {4}\}\)/.exec(source);
  const members = [...order.matchAll(/^ {6}(\w+):/gm)].map(([, name]) => name);
  assert.deepEqual(members, [
    'actions',
    'customer',
    'delete',
    'due',
    'id',
    'isPaid',
    'paid',
    'paidBox',
    'ship',
    'status',
    'total',
  ]);
  assert.match(source, /showDue: find\('ShowDue'\)/);
  assert.deepEqual(await auditNames(page), { duplicates: [], clashes: [], unnamed: [] });
});

test('Ctrl+C puts the selected rows on the clipboard', async (t) => {
  const page = await open(t, { permissions: ['clipboard-read'] });
  await page.getByTestId('Order2.Id').click();
  await page.getByTestId('Order3.Id').click({ modifiers: ['Shift'] });
  await page.keyboard.press('Control+c');
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    '2\tRiver Florist\tPacked\t1/14/2027\t$79.19\tFalse\t\n3\tMarket Tailor\tOpen\t1/27/2027\t$158.38\tFalse\t',
  );
});

test("a right click selects a row, and its menu's item is for that row", async (t) => {
  const page = await open(t);
  await page.getByTestId('Order2.Customer').click({ button: 'right' });
  await page.getByRole('menuitemcheckbox', { name: 'Paid' }).click();
  assert.equal(await page.getByTestId('Order2').getAttribute('aria-selected'), 'true');
  assert.equal(await page.getByTestId('Order2.Paid_Box').isChecked(), true);
});

test('a long press opens the menu of a row, which stays when the finger lifts', async (t) => {
  const page = await open(t, { hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } });
  const { x, y } = await page.getByTestId('Order3.Customer').boundingBox();
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 9, y: y + 9 }] });
  await page.getByTestId('Order3.IsPaid').waitFor();
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await page.getByTestId('Order3.IsPaid').tap();
  assert.equal(await page.getByTestId('Order3.Paid_Box').isChecked(), true);
});

const STATES = {
  'sorted and grouped': async (page) => {
    await page.getByTestId('Orders.Total').click();
    await page.getByTestId('Orders.Customer').click({ modifiers: ['Shift'] });
    await (await reveal(page, 'ByStatus')).click();
  },
  'with a submenu open': (page) => reveal(page, 'ByStatus'),
  'with a context menu open': (page) => reveal(page, 'Order1.Delete'),
  'with a value refused': async (page) => {
    await page.keyboard.press('Escape');
    await (await reveal(page, 'Order1.Total')).click();
    await page.keyboard.type('x');
    await page.keyboard.press('Enter');
  },
  'with a list open': async (page) => {
    await page.keyboard.press('Escape');
    await page.getByTestId('Customers.Field').pressSequentially('mi');
    await page.keyboard.press('ArrowDown');
  },
};

for (const [name, options, dir = 'ltr'] of [
  ['in light colours', {}],
  ['in dark colours, right to left', { colorScheme: 'dark' }, 'rtl'],
  ['in forced colours, on a phone', { forcedColors: 'active', viewport: { width: 360, height: 640 } }],
]) {
  test(`the controls are accessible and their popups fit ${name}`, async (t) => {
    const page = await open(t, options);
    await page.evaluate(await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
    await page.evaluate((direction) => (document.dir = direction), dir);
    for (const [state, reach] of Object.entries(STATES)) {
      await reach(page);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      assert.deepEqual(
        violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary]),
        [],
        state,
      );
      for (const popup of await page.locator(':popover-open').all()) {
        const { x, width } = await popup.boundingBox();
        assert.ok(x >= -1 && x + width <= page.viewportSize().width + 1, state);
      }
    }
  });
}
