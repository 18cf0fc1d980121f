import axe from 'axe-core';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesIn, readText } from '../scripts/project.mjs';
import { useSite } from './support.mjs';

const site = useSite();
const demos = filesIn('demos', /^demos\/[^/]+\/index\.html$/).map((file) => file.split('/')[1]);

test('the gallery leads to every demo, and shows its source as text', async (t) => {
  const { page } = await site.open('/demos/', t);
  for (const demo of demos) {
    assert.equal(await page.getByTestId(`${demo}.Open`).getAttribute('href'), `${demo}/`);
    for (const [kind, file] of Object.entries({ Markup: 'index.html', Script: 'main.js' })) {
      await page.getByTestId(`${demo}.${kind}.Toggle`).click();
      const source = page.getByTestId(`${demo}.${kind}.Source`).filter({ hasText: /import|<html/ });
      assert.equal(await source.textContent(), readText(`demos/${demo}/${file}`));
    }
  }
});

/** What a page needs done before all of it shows. */
const PREPARATIONS = {
  async todo(page) {
    for (const title of ['Milk', 'Bread']) {
      await page.getByTestId('NewTodo').fill(title);
      await page.keyboard.press('Enter');
    }
    await page.getByTestId('Todo1.Done').check();
  },
};

for (const demo of ['', ...demos]) {
  for (const colorScheme of ['light', 'dark']) {
    test(`axe-core finds no violation in ${demo || 'the gallery'}, in ${colorScheme} colours`, async (t) => {
      const { page } = await site.open(`/demos/${demo}`, t, { colorScheme });
      await page.locator('[data-testid]').first().waitFor({ state: 'attached' });
      await PREPARATIONS[demo]?.(page);
      await page.evaluate(axe.source);
      const { violations, passes } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`),
        [],
      );
      assert.ok(passes.length > 0);
    });
  }
}
