import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite();

/** Opens the demo with a clock that moves only when it is told to. */
async function open(t) {
  const { page } = await site.open('/demos/search/', t);
  await page.clock.install({ time: 0 });
  await page.reload();
  await page.clock.pauseAt(3_600_000);
  const text = async (testId) => (await page.getByTestId(testId).textContent()).replace(/\s+/g, ' ').trim();
  return { page, text, query: page.getByTestId('Query') };
}

test('typing makes one lookup, once it pauses', async (t) => {
  const { page, text, query } = await open(t);
  await query.pressSequentially('cote');
  await page.clock.runFor(300);
  assert.equal(await text('Status'), 'Searching…');
  await page.clock.runFor(400);
  assert.equal(await text('Status'), '1 found for “cote”.');
  assert.equal(await page.getByTestId('RegionCI').locator('mark').textContent(), 'Côte');
  assert.equal(await text('Lookups'), 'Lookups: 1 started, 0 cancelled');
});

test('a newer query cancels the lookup that is under way', async (t) => {
  const { page, text, query } = await open(t);
  await query.fill('norway');
  await page.clock.runFor(300);
  await query.fill('iceland');
  await page.clock.runFor(700);
  assert.equal(await text('Matches'), 'IS Iceland');
  assert.equal(await text('Lookups'), 'Lookups: 2 started, 1 cancelled');
  await query.fill('');
  await page.clock.runFor(300);
  assert.equal(await text('Matches'), '');
});

test('the search goes on working after a lookup has failed', async (t) => {
  const { page, text, query } = await open(t);
  await page.getByTestId('Offline').check();
  await query.fill('peru');
  await page.clock.runFor(700);
  assert.equal(await text('Status'), 'The lookup failed.');
  await page.getByTestId('Offline').uncheck();
  await page.clock.runFor(500);
  assert.equal(await text('RegionPE'), 'PE Peru');
});
