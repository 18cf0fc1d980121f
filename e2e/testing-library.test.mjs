import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const library = createRequire(import.meta.url).resolve('@testing-library/dom/dist/@testing-library/dom.umd.min.js');
const site = useSite();

test("Testing Library finds the menu's ids, with no set-up", async (t) => {
  const { page } = await site.open('/demos/menu/', t);
  await page.evaluate(await readFile(library, 'utf8'));
  const seen = await page.evaluate(async () => {
    const { fireEvent, screen } = globalThis.TestingLibraryDom;
    const ids = [
      'Literal.Menu_1.MenuBtn',
      'Loaded.MenuBtn9',
      'Bound.MenuBtn9',
      'Attached.MenuBtn9',
      'IndexOf.MenuBtn01',
      'ItemName.MenuBtn01',
    ];
    const titles = ids.map((id) => screen.getByTestId(id).textContent);
    fireEvent.click(screen.getByTestId('Add'));
    fireEvent.click(await screen.findByTestId('Bound.MenuBtn13'));
    fireEvent.click(screen.getByTestId('Remove'));
    return {
      titles,
      status: screen.getByTestId('Status').textContent,
      removed: screen.queryByTestId('Bound.MenuBtn7'),
    };
  });
  assert.deepEqual(seen, { titles: Array(6).fill('Stage'), status: 'Bound.MenuBtn13 opened Lights.', removed: null });
});
