import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite({ pages: { '/blank': '<!doctype html><html lang="en-US"><input aria-label="When">' } });

/** Types into a box that shows an instant. Gives the source's instant afterwards, and whether the box is valid. */
async function typeOver(t, timezoneId, instant, stringFormat, text) {
  const { page } = await site.open('/blank', t, { timezoneId });
  await page.evaluate(
    async ([iso, format]) => {
      const { Binding, setBinding } = await import('/dist/xamlet.min.js');
      globalThis.source = { When: new Date(iso) };
      setBinding(
        document.querySelector('input'),
        'value',
        new Binding({ source: globalThis.source, path: 'When', stringFormat: format }),
      );
    },
    [instant, stringFormat],
  );
  await page.getByLabel('When').fill(text);
  return page.evaluate(() => [globalThis.source.When.toISOString(), document.querySelector('input').validity.valid]);
}

for (const [behaviour, zone, instant, format, text, expected] of [
  ['a time that the clocks skip is refused', 'America/New_York', '2024-03-09T07:30Z', 'g', '3/10/2024 2:30 AM'],
  [
    'a hidden time that the clocks skip moves on',
    'America/New_York',
    '2024-03-09T07:30Z',
    'd',
    '3/10/2024',
    '2024-03-10T07:30Z',
  ],
  [
    'an edit in the hour that repeats stays in it',
    'America/New_York',
    '2024-11-03T06:30Z',
    'HH:mm',
    '01:45',
    '2024-11-03T06:45Z',
  ],
  [
    'an offset picks one of the hours that repeat',
    'America/New_York',
    '2024-11-03T06:30Z',
    'HH:mm zzz',
    '01:45 -04:00',
    '2024-11-03T05:45Z',
  ],
  [
    'an offset in whole hours keeps its hidden half',
    'Asia/Kolkata',
    '2024-03-09T07:30Z',
    'HH:mm zz',
    '14:00 +05',
    '2024-03-09T08:30Z',
  ],
  [
    'universal time is read as such',
    'Asia/Kolkata',
    '2024-03-09T07:30Z',
    'U',
    'Saturday, March 9, 2024 8:00:00 AM',
    '2024-03-09T08:00Z',
  ],
]) {
  test(behaviour, async (t) => {
    assert.deepEqual(await typeOver(t, zone, instant, format, text), [
      new Date(expected ?? instant).toISOString(),
      !!expected,
    ]);
  });
}
