import axe from 'axe-core';
import { transformSync } from 'esbuild';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { auditNames, getDiagnostics } from 'xamlet/playwright';
import { sampleOrders } from '../demos/order-desk/model/sample-orders.js';
import { filesIn, readText, root } from '../scripts/project.mjs';
import { findingsIn, projectOf, xamlet } from './checker-support.mjs';
import { useSite } from './support.mjs';

const site = useSite();

// Every element is found through the page object that the command line makes of the demo's markup.
const generated = xamlet(root, 'page-object', 'demos/order-desk', '--name', 'orderDesk').stdout;
const folder = projectOf('order-desk-page', { 'page.mjs': transformSync(generated, { loader: 'ts' }).code });
const { orderDesk } = await import(join(folder, 'page.mjs'));

/** The data is seeded, so these are the page's orders, newest first. */
const orders = sampleOrders(100_000).reverse();
const [newest] = orders;
const editable = orders.find(({ Stage, Lines }) => Stage === 'Open' && Lines.length === 2);
const after = (order) => orders[orders.indexOf(order) + 1];
const money = (amount) => amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' });

/** Waits for what a dialog or the search's Delay is yet to bring. */
async function becomes(read, expected) {
  for (let tries = 100; tries > 0 && !isDeepStrictEqual(await read(), expected); tries--) await setTimeout(50);
  assert.deepEqual(await read(), expected);
}

const shows = (locator, text) => becomes(async () => (await locator.innerText()).trim(), text);
const holds = (field, value) => becomes(() => field.inputValue(), value);
const hasFocus = (locator) => becomes(() => locator.evaluate((node) => node.contains(document.activeElement)), true);
const isSelected = (row) => becomes(() => row.getAttribute('aria-selected'), 'true');
const isFirst = (row) => becomes(() => row.getAttribute('aria-rowindex'), '2');

/** Opens the desk for a test, which then fails on a diagnostic, a hint, or a test id that is missing or repeated. */
function deskTest(name, run, contextOptions) {
  test(name, async (t) => {
    const { page } = await site.open('/demos/order-desk/', t, {
      viewport: { width: 1280, height: 800 },
      ...contextOptions,
    });
    page.setDefaultTimeout(10_000);
    const desk = orderDesk(page);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const type = (text) => page.keyboard.type(text);
    const retype = async (field, text) => {
      await field.click();
      await press('ControlOrMeta+A', 'Backspace');
      await type(text);
    };
    await desk.order(newest.Id).waitFor();
    await run({ page, desk, form: desk.form, press, type, retype });
    assert.deepEqual(await getDiagnostics(page, { hints: true }), []);
    assert.deepEqual(await auditNames(page), { duplicates: [], clashes: [], unnamed: [] });
  });
}

/** Whether the page would have the browser ask before it is left. */
const guardsLeaving = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

async function assertAccessible(page) {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`),
    [],
  );
  assert.ok(passes.some(({ id }) => id === 'color-contrast'));
}

deskTest('100,000 orders are searched, filtered and sorted', async ({ desk, form, press, type, retype }) => {
  async function lists(expected) {
    const worth = Math.round(expected.reduce((sum, { Total }) => sum + Total, 0)).toLocaleString('en-US');
    await shows(desk.summary, `${expected.length.toLocaleString('en-US')} of 100,000 orders, worth $${worth}`);
    if (expected.length) await isFirst(desk.order(expected[0].Id));
  }
  await lists(orders);
  await desk.order(newest.Id).click();
  await press('ControlOrMeta+End');
  await shows(form.title, 'Order 1');
  await isSelected(desk.order(1));

  await type('/ZURICH opt');
  const found = orders.filter(({ Customer }) => Customer.City === 'Zürich' && Customer.Name.endsWith('Optics'));
  await lists(found);
  await retype(desk.search, '#7777');
  await lists(orders.filter(({ Id }) => /^7777/.test(Id)));
  await desk.show('Late').click();
  await lists([]);
  await desk.orders.showAll.click();
  await lists(orders);
  await holds(desk.search, '');
  await hasFocus(desk.orders);
  assert.equal(await desk.show('All').choice.isChecked(), true);
  await shows(form.title, 'Order 1');

  await desk.show('Late').click();
  const late = orders.filter(({ Status }) => Status === 'Late');
  await lists(late);
  await desk.orders.total.click();
  await desk.orders.total.click();
  await lists(late.toSorted((a, b) => b.Total - a.Total || a.Id - b.Id));
});

deskTest('the form shows each error, and saves only a valid order', async ({ desk, form, press, type, retype }) => {
  const row = desk.order(editable.Id);
  const [first, second] = editable.Lines;
  await row.click();
  assert.deepEqual([await form.save.isDisabled(), await form.revert.isDisabled()], [true, true]);

  await retype(form.customer.field, 'Nobody');
  await retype(form.email, 'nonsense');
  await form.due.click({ position: { x: 15, y: 15 } });
  await type('01012001');
  await retype(form.line(1).quantity, '1.5');
  await form.line(2).product.selectOption({ label: first.Product.Name });
  await form.note.fill('x'.repeat(201));
  const errors = new Map([
    [form.customerError, 'Choose a customer from the list.'],
    [form.emailError, 'Enter a whole email address.'],
    [form.dueError, 'Enter the order’s date or a later one.'],
    [form.line(1).quantityError, 'Enter a whole number from 1 to 999.'],
    [form.line(2).productError, 'This product is on another line.'],
    [form.noteError, 'Keep the note to 200 characters.'],
  ]);
  for (const [error, text] of errors) await shows(error, text);
  await press('ControlOrMeta+S');
  await shows(desk.message, `Order ${editable.Id} was not saved: it has errors.`);
  await form.save.click();
  await hasFocus(form.customer);
  await shows(row.customer, editable.Customer.Name);

  await form.revert.click();
  for (const error of errors.keys()) await shows(error, '');
  await holds(form.customer.field, editable.Customer.Name);
  await holds(form.line(1).quantity, `${first.Quantity}`);
  assert.equal(await form.changed.isVisible(), false);

  await retype(form.customer.field, 'willow rob');
  await press('ArrowDown', 'Enter');
  await holds(form.email, 'orders@willow-robotics.example');
  await form.line(1).remove.click();
  await hasFocus(form.line(2).product);
  assert.equal(await form.line(2).remove.isDisabled(), true);
  await form.addLine.click();
  await hasFocus(form.line(3).product);
  await type('XY');
  await press('Tab');
  await type('2');
  const total = money(second.Product.Price * second.Quantity + 2 * 780);
  await shows(form.total, total);
  await shows(row.total, money(editable.Total));
  await press('ControlOrMeta+S');
  await shows(row.total, total);
  await shows(row.customer, 'Willow Robotics');
  await shows(desk.message, `Saved order ${editable.Id}.`);
  await isSelected(row);
  await hasFocus(form.line(3).quantity);
});

deskTest('unsaved changes go only when the user says so', async ({ page, desk, form, press, retype }) => {
  const { unsaved } = desk;
  const [row, other] = [desk.order(editable.Id), desk.order(after(editable).Id)];
  await row.click();
  assert.equal(await guardsLeaving(page), false);
  await retype(form.note, 'Urgent');
  assert.equal(await guardsLeaving(page), true);

  const waysToLeave = [
    () => other.click(),
    () => other.click({ button: 'right' }),
    () => press('Escape', 'ArrowDown'),
    () => desk.new.click(),
    () => form.ship.click(),
  ];
  for (const leave of waysToLeave) {
    await leave();
    await shows(unsaved.title, `Save order ${editable.Id} first?`);
    assert.equal(await other.delete.isVisible(), false);
    await press('Escape');
    await hasFocus(form);
    await isSelected(row);
    await holds(form.note, 'Urgent');
  }

  await desk.show('Shipped').click();
  await row.waitFor({ state: 'detached' });
  await holds(form.note, 'Urgent');
  await desk.show('All').click();

  await other.click();
  await unsaved.save.click();
  await isSelected(other);
  await retype(form.email, 'half@');
  await row.click();
  await unsaved.invalid.waitFor();
  assert.equal(await unsaved.save.isDisabled(), true);
  await unsaved.discard.click();
  await holds(form.note, 'Urgent');
  await other.click();
  await holds(form.email, after(editable).Email);

  // Half a date is no value, so no view model gets it.
  await form.due.click({ position: { x: 15, y: 15 } });
  await press('Backspace');
  await row.click();
  await unsaved.save.click();
  await shows(desk.message, `Order ${after(editable).Id} was not saved: it has errors.`);
  await isSelected(other);
  await form.revert.click();
  await shows(form.dueError, '');
  await hasFocus(other);
});

deskTest('a row’s menu and the menu bar pack, ship and delete an order', async ({ desk, form, press }) => {
  const { menu, deletion } = desk;
  const row = desk.order(editable.Id);
  await row.click({ button: 'right' });
  await row.pack.click();
  await shows(row.status, 'Packed');
  await menu.order.click();
  assert.equal(await menu.pack.isDisabled(), true);
  await menu.ship.click();
  await shows(row.status, 'Shipped');
  await shows(form.badge, 'Shipped');
  assert.deepEqual([await form.ship.isDisabled(), await form.line(1).quantity.isDisabled()], [true, true]);

  await row.dblclick();
  await hasFocus(form.customer);
  await row.click({ button: 'right' });
  await row.delete.click();
  await shows(deletion.title, `Delete order ${editable.Id}?`);
  await press('Enter');
  await deletion.dialog.waitFor({ state: 'hidden' });
  await hasFocus(row);
  await press('Delete');
  await deletion.delete.click();
  await row.waitFor({ state: 'detached' });
  await isSelected(desk.order(after(editable).Id));
  await hasFocus(desk.order(after(editable).Id));
  assert.match(await desk.summary.innerText(), /^99,999 of 99,999 orders/);
});

deskTest('the keyboard alone makes, edits and ships an order', async ({ page, desk, form, press, type }) => {
  const { newOrder, menu, help } = desk;
  const row = desk.order(newest.Id + 1);
  await type('/lyon');
  await press('Enter');
  const found = orders.find(({ Customer }) => Customer.City === 'Lyon');
  await hasFocus(desk.order(found.Id));
  await shows(form.title, `Order ${found.Id}`);
  await press('PageDown', 'PageDown', 'Alt+N');
  await hasFocus(newOrder.customer);
  await shows(newOrder.customerError, '');
  await type('Amber Cli');
  await press('Tab');
  await type('buyer@amber.example');
  await press('Enter');
  await shows(newOrder.customerError, 'Choose a customer from the list.');

  await press('Escape');
  await newOrder.dialog.waitFor({ state: 'hidden' });
  assert.equal(await guardsLeaving(page), true);
  await press('Alt+N', 'ControlOrMeta+A');
  await type('Amber Clinic');
  await press('Tab');
  await holds(newOrder.email, 'buyer@amber.example');
  await press('Enter');
  await shows(row.customer, 'Amber Clinic');
  await isFirst(row);
  await isSelected(row);
  await hasFocus(row);
  assert.equal(await guardsLeaving(page), false);

  await press('Enter', 'Tab');
  await type('other@amber.example');
  await press('Alt+R');
  await holds(form.email, 'buyer@amber.example');
  await press('Escape', 'Alt+P');
  await shows(row.status, 'Packed');

  await type('?');
  await help.dialog.waitFor();
  await press('ControlOrMeta+Enter', 'Escape');
  await shows(row.status, 'Packed');
  await press('ControlOrMeta+Enter');
  await shows(row.status, 'Shipped');

  await press('Shift+F10');
  await hasFocus(row.edit);
  await press('Escape', 'Alt+M');
  await hasFocus(menu.order);
  await press('ArrowDown', 'Enter');
  await holds(newOrder.customer.field, '');
  await holds(newOrder.email, '');
});

const SURFACES = { light: 'rgb(255, 255, 255)', dark: 'rgb(26, 32, 44)' };

for (const [colorScheme, other] of [
  ['light', 'dark'],
  ['dark', 'light'],
]) {
  deskTest(
    `on a ${colorScheme} system, the theme is that until another is chosen, and axe-core finds no violation in it`,
    async ({ page, desk, form, press, retype }) => {
      const { menu } = desk;
      const isThemed = (scheme) =>
        becomes(() => form.evaluate((card) => getComputedStyle(card).backgroundColor), SURFACES[scheme]);
      await isThemed(colorScheme);
      await retype(desk.search, 'optics');
      await desk.summary.filter({ hasNotText: '100,000 of' }).waitFor();
      await retype(form.email, 'wrong');
      await menu.view.click();
      await assertAccessible(page);
      await press('Escape', 'Alt+N');
      await desk.unsaved.dialog.waitFor();
      await assertAccessible(page);
      await desk.unsaved.discard.click();
      await desk.newOrder.dialog.waitFor();
      await assertAccessible(page);
      await desk.newOrder.discard.click();
      await menu.order.click();
      await menu.delete.click();
      await assertAccessible(page);
      await press('Escape');
      await menu.help.click();
      await menu.shortcuts.click();
      await assertAccessible(page);
      await desk.help.close.click();

      await page.emulateMedia({ colorScheme: other });
      await isThemed(other);
      await menu.view.click();
      await menu[`${colorScheme}Theme`].click();
      await isThemed(colorScheme);
      await menu.view.click();
      await menu.systemTheme.click();
      await isThemed(other);
    },
    { colorScheme },
  );
}

deskTest(
  'on a narrow screen, the form is below the list, and nothing scrolls sideways',
  async ({ desk, form }) => {
    const overflows = (locator) => locator.evaluate((node) => node.scrollWidth > node.clientWidth);
    assert.deepEqual([await overflows(desk.desk), await overflows(desk.orders)], [false, false]);
    assert.equal(await desk.orders.city.isVisible(), false);
    const [list, card] = [await desk.orders.boundingBox(), await form.boundingBox()];
    assert.ok(card.y >= list.y + list.height);
    await desk.order(editable.Id).dblclick();
    await hasFocus(form.customer);
    await shows(form.title, `Order ${editable.Id}`);
  },
  { viewport: { width: 360, height: 740 } },
);

test('the checker passes on the desk, and finds each path that is misspelt in a copy', () => {
  const files = Object.fromEntries(filesIn('demos/order-desk', /\.(html|js)$/).map((file) => [file, readText(file)]));
  const typed = Object.entries(files).filter(([file, text]) => file.endsWith('.html') && text.includes('x:DataType'));
  // A slip is in a path's last step, so the types of all steps must be known.
  const lastStep = /(?<=((?:ItemsSource|DataContext)=")?\{Binding\s+!?(?:[$\w]+\.)*)\w+(?=[,}])/g;
  const slips = typed.flatMap(([file, text]) => {
    const steps = [...text.matchAll(lastStep)];
    // Nothing is known below a misspelt source, so each of those has a copy to itself.
    const groups = [steps.filter(([, source]) => !source), ...steps.filter(([, source]) => source).map((one) => [one])];
    return groups.flatMap((group, number) => {
      const copy = file.replace(/\.html$/, `-${number}.html`);
      files[copy] = group.reduceRight((all, { index }) => `${all.slice(0, index)}Z${all.slice(index + 1)}`, text);
      return group.map(({ index }) => {
        const lines = text.slice(0, index).split('\n');
        return `${copy}:${lines.length}:${lines.at(-1).length + 1}`;
      });
    });
  });
  const found = findingsIn(projectOf('order-desk-slips', files));
  assert.ok(slips.length > 100);
  assert.deepEqual(found.map(({ file, line, column }) => `${file}:${line}:${column}`).sort(), slips.sort());
});
