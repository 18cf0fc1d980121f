import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { FAULTS, FROM_SCRIPT_TAG, ordersHtml, ordersScript } from './orders-page.mjs';
import { useSite } from './support.mjs';

const site = useSite({
  pages: {
    '/main.js': ordersScript(FROM_SCRIPT_TAG),
    '/sound': ordersHtml('/main.js'),
    '/faulty': ordersHtml('/main.js', FAULTS),
  },
});

/** Opens a page, and loads the inspector only after it has rendered. */
async function openWithInspector(path, t, options) {
  const { page, problems } = await site.open(path, t, options);
  assert.equal(problems.splice(0).length, path === '/faulty' ? 3 : 0);
  await page.evaluate(async () => void (await import('/dist/xamlet-devtools.min.js')));
  return page;
}

const locatorField = (page) => page.getByRole('textbox', { name: 'Locator' });

test('the main file has auditNames, and nothing else of the testing kit or the inspector', async (t) => {
  const { page } = await site.open('/sound', t);
  const audit = await page.evaluate(async () => (await import('/dist/xamlet.min.js')).auditNames(document));
  assert.deepEqual(audit, { duplicates: [], clashes: [], unnamed: [] });
  const { sources } = JSON.parse(await readFile(new URL('../dist/xamlet.min.js.map', import.meta.url), 'utf8'));
  const optIn = sources.flatMap((source) => /packages\/((testing|devtools)\/.*)/.exec(source)?.[1] ?? []);
  assert.deepEqual(optIn, ['testing/src/native.ts', 'testing/src/audit.ts']);
});

test("the testing file works on the main file's names, bindings and diagnostics", async (t) => {
  const { page, problems } = await site.open('/sound', t);
  const result = await page.evaluate(async () => {
    const { Binding, setBinding } = await import('/dist/xamlet.min.js');
    const { getByName, nameTree, watchDiagnostics, whenSettled } = await import('/dist/xamlet-testing.min.js');
    const watch = watchDiagnostics();
    const street = getByName(getByName('Billing'), 'Street');
    const source = { Later: new Promise((resolve) => setTimeout(resolve, 50, 'High Street')) };
    setBinding(street, 'title', new Binding({ source, path: 'Later' }));
    setBinding(street, 'placeholder', new Binding({ source, path: 'Latter' }));
    await whenSettled(document, { timeout: 10_000 });
    return [street.title, nameTree(getByName('Billing')), watch.take().map(({ code }) => code)];
  });
  assert.deepEqual(result, ['High Street', 'Billing\n  Billing.Street', ['path-error']]);
  assert.equal(problems.splice(0).length, 1);
});

test('the pointer picks an element without pressing it, a disabled one and one in a shadow root too', async (t) => {
  const page = await openWithInspector('/sound', t, { viewport: { width: 1200, height: 1000 } });
  await page.getByRole('button', { name: 'Inspect' }).click();
  for (const id of ['Order42.Delete', 'Save', 'Billing.Street']) {
    await page.getByRole('button', { name: 'Pick an element' }).click();
    const { x, y } = await page.getByTestId(id).boundingBox();
    await page.mouse.click(x + 5, y + 5);
    assert.equal(await locatorField(page).inputValue(), `page.getByTestId('${id}')`);
  }
  assert.equal(await page.getByTestId('Order42').count(), 1);
});

test('the keyboard alone opens it, picks an element, copies its locator and closes it', async (t) => {
  const page = await openWithInspector('/sound', t, { permissions: ['clipboard-read', 'clipboard-write'] });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (name, key) => {
    const isFocused = () => page.getByRole('button', { name }).evaluate((button) => button.matches(':focus'));
    for (let left = 10; !(await isFocused()); await press(key)) assert.ok(left--, `${name} can't be reached.`);
  };
  await press('Tab', 'Alt+Shift+X');
  assert.equal(await locatorField(page).inputValue(), "page.getByTestId('Clear')");
  await tabTo('Pick an element', 'Shift+Tab');
  await press('Enter', 'Tab', 'Tab', 'Enter');
  await tabTo('Copy locator', 'Tab');
  await press('Enter');
  await page.getByText('Copied.').waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), "page.getByTestId('Order42.Delete')");
  await press('Escape');
  assert.equal(await page.locator(':focus').getAttribute('data-testid'), 'Order42.Delete');
  assert.equal(await page.getByRole('tree').count(), 0);
});

test('the filter finds elements that the tree has not opened', async (t) => {
  const page = await openWithInspector('/sound', t);
  await page.keyboard.press('Alt+Shift+X');
  await page.getByRole('searchbox').fill('line01.');
  await page.getByRole('treeitem').click();
  assert.equal(await locatorField(page).inputValue(), "page.getByTestId('Order42.Line01.Product')");
});

test("every element's locator finds that element alone", async (t) => {
  const page = await openWithInspector('/faulty', t);
  const elements = await page.locator('main, main :not(template)').elementHandles();
  assert.ok(elements.length > 30);
  for (const element of elements) {
    await element.evaluate(async (target) => (await import('/dist/xamlet-devtools.min.js')).openInspector(target));
    const code = await page.locator('#locator').inputValue();
    const { default: locate } = await import(
      `data:text/javascript,${encodeURIComponent(`export default (page) => ${code}`)}`
    );
    assert.ok(await locate(page).evaluate((found, wanted) => found === wanted, element), code);
  }
});

for (const colorScheme of ['light', 'dark']) {
  test(`it lists problems from before it was loaded, and is accessible in ${colorScheme}`, async (t) => {
    const page = await openWithInspector('/faulty', t, { colorScheme });
    await page.evaluate(await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
    const violations = () =>
      page.evaluate(async () =>
        (await globalThis.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      );
    assert.deepEqual(await violations(), []);
    await page.getByRole('button', { name: 'Inspect' }).click();
    assert.match(await page.getByRole('list', { name: 'Other diagnostics' }).textContent(), /markup-error/);
    await page.getByRole('list', { name: 'Binding failures' }).getByRole('button', { name: 'Titel' }).click();
    assert.equal(await locatorField(page).inputValue(), "page.getByTestId('Heading')");
    assert.deepEqual(await violations(), []);
  });
}
