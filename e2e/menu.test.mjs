import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite();

const IDS = { Camera: 7, Stage: 9, Lens: 12, Lights: 13, Sound: 14 };
const twoDigits = (index) => String(index).padStart(2, '0');

/** For each view, the test id of the button with this title and index. */
const WAYS = {
  Literal: (_title, index) => `Literal.Menu_${index}.MenuBtn`,
  Loaded: (title) => `Loaded.MenuBtn${IDS[title]}`,
  Bound: (title) => `Bound.MenuBtn${IDS[title]}`,
  Attached: (title) => `Attached.MenuBtn${IDS[title]}`,
  IndexOf: (_title, index) => `IndexOf.MenuBtn${twoDigits(index)}`,
  ItemName: (_title, index) => `ItemName.MenuBtn${twoDigits(index)}`,
};

const titlesIn = (page, view) => page.getByTestId(view).getByRole('button').allTextContents();

/** A locator that matched two elements would throw, so this also shows that each id is unique. */
async function assertMenus(page, titles) {
  for (const [view, idOf] of Object.entries(WAYS)) {
    const ids = titles.map(idOf);
    for (const [index, id] of ids.entries()) assert.equal(await page.getByTestId(id).textContent(), titles[index]);
    assert.deepEqual(await titlesIn(page, view), titles);
    const shown = page.getByRole('list', { name: `Test ids in ${view}` }).getByRole('listitem');
    assert.deepEqual(await shown.allTextContents(), ids);
  }
}

test('every button of the six menus can be clicked by its test id', async (t) => {
  const { page } = await site.open('/demos/menu/', t);
  await assertMenus(page, ['Camera', 'Stage', 'Lens']);
  for (const idOf of Object.values(WAYS)) {
    await page.getByTestId(idOf('Stage', 1)).click();
    assert.equal(await page.getByTestId('Status').textContent(), `${idOf('Stage', 1)} opened Stage.`);
  }
});

test('the ids are right after adding, removing and shuffling', async (t) => {
  const { page } = await site.open('/demos/menu/', t);
  await page.getByTestId('Add').click();
  await assertMenus(page, ['Camera', 'Stage', 'Lens', 'Lights']);

  await page.getByTestId('Remove').click();
  await assertMenus(page, ['Stage', 'Lens', 'Lights']);
  assert.equal(await page.getByTestId(/MenuBtn(7|03)$/).count(), 0);

  await page.getByTestId('Shuffle').click();
  const titles = await titlesIn(page, 'Bound');
  assert.notEqual(titles[0], 'Stage');
  assert.deepEqual(titles.toSorted(), ['Lens', 'Lights', 'Stage']);
  await assertMenus(page, titles);

  await page.getByTestId('Bound.MenuBtn9').click();
  assert.equal(await page.getByTestId('Status').textContent(), 'Bound.MenuBtn9 opened Stage.');
  await page.getByTestId('ItemName.MenuBtn00').click();
  assert.equal(await page.getByTestId('Status').textContent(), `ItemName.MenuBtn00 opened ${titles[0]}.`);
});

test('an emptied menu leaves no id, and can be filled again', async (t) => {
  const { page } = await site.open('/demos/menu/', t);
  for (let left = 3; left; left--) await page.getByTestId('Remove').click();
  assert.equal(await page.getByTestId(/MenuBtn/).count(), 0);
  assert.equal(await page.getByTestId('Remove').isDisabled(), true);
  await page.getByTestId('Add').click();
  await assertMenus(page, ['Lights']);
});

test('each menu is shown with its markup, and the page is accessible', async (t) => {
  const { page } = await site.open('/demos/menu/', t);
  await page.locator('pre', { hasText: 'ItemName="MenuBtn{0:00}"' }).waitFor();
  const markup = await page.locator('pre').allTextContents();
  const marks = ['x:Name="MenuBtn"', 'on.loaded', 'x:Name="{Binding Id', 'AttachedProperties', 'IndexOfC', 'ItemName'];
  marks.forEach((mark, index) => assert.ok(markup[index].includes(mark), `${mark} in ${markup[index]}`));

  await page.evaluate(await readFile(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  assert.deepEqual(violations, []);
});
