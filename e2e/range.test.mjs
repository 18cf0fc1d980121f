import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite();

async function open(t) {
  const { page } = await site.open('/demos/range/', t);
  const shown = async () => [
    await page.getByTestId('Volume.Value').textContent(),
    await page.getByTestId('Volume.Slider').inputValue(),
    await page.getByTestId('Status').textContent(),
  ];
  return { page, shown };
}

test('the value is held between its bounds, and returns to what was asked for', async (t) => {
  const { page, shown } = await open(t);
  assert.deepEqual(await shown(), ['100', '100', 'Asked for 150; coerced to 100.']);
  await page.getByTestId('Maximum').fill('200');
  assert.deepEqual(await shown(), ['150', '150', 'Asked for 150; the value is 150.']);
  await page.getByTestId('Minimum').fill('300');
  assert.deepEqual(await shown(), ['300', '300', 'Asked for 150; coerced to 300.']);
  await page.getByTestId('Minimum').fill('20');
  await page.getByTestId('Clear').click();
  assert.deepEqual(await shown(), ['20', '20', 'Nothing is set; coerced to 20.']);
});

test('the keyboard moves the value', async (t) => {
  const { page, shown } = await open(t);
  await page.getByTestId('Volume.Slider').press('ArrowLeft');
  assert.deepEqual(await shown(), ['99', '99', 'Asked for 99; the value is 99.']);
});

test("with Lit's production build, a directive that is replaced lets go of its property", async (t) => {
  const { page } = await open(t);
  const names = await page.evaluate(async () => {
    const { FrameworkElement, html, xName } = await import('/dist/xamlet.min.js');
    class Named extends FrameworkElement {
      render() {
        return html`<b ${this.hasUpdated ? undefined : xName('Part')}></b>`;
      }
    }
    customElements.define('demo-named', Named);
    const element = document.body.appendChild(new Named());
    const isNamed = async () => (await element.updateComplete, !!element.findName('Part'));
    const before = await isNamed();
    element.requestUpdate();
    return [before, await isNamed()];
  });
  assert.deepEqual(names, [true, false]);
});
