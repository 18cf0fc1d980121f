import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const site = useSite({
  pages: { '/blank': '<!doctype html><html lang="ja"><title>Composition</title><body>' },
  csp: false,
});

/** Shows markup over some data, with the focus in its field, and gives an IME that types through the DevTools protocol. */
async function open(t, markup, data) {
  const { page } = await site.open('/blank', t);
  await page.evaluate(
    async ([template, values]) => {
      const { observable, html, FrameworkElement } = await import('/dist/xamlet.min.js');
      customElements.define(
        'text-field',
        class extends FrameworkElement {
          static properties = { value: {} };
          render() {
            return html`<input .value=${this.value} @input=${({ target }) => (this.value = target.value)} />`;
          }
        },
      );
      document.body.innerHTML = `<xaml-view><template>${template}</template></xaml-view>`;
      globalThis.sent = [];
      globalThis.model = observable({ ...values, Send: () => globalThis.sent.push(globalThis.model.Text) });
      document.body.firstChild.dataContext = globalThis.model;
    },
    [markup, data],
  );
  const field = page.locator('input, textarea, [contenteditable]').first();
  await field.click();
  await page.keyboard.press('End');
  const session = await page.context().newCDPSession(page);
  return {
    page,
    compose: (text) =>
      session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    confirm: (text) => session.send('Input.insertText', { text }),
    shown: () => field.evaluate((element) => element.value ?? element.textContent),
    stored: () => page.evaluate(() => JSON.parse(JSON.stringify(globalThis.model))),
  };
}

for (const markup of [
  '<input value="{Binding Text}">',
  '<textarea value="{Binding Text}"></textarea>',
  '<p contenteditable textContent="{Binding Text}"></p>',
  '<text-field value="{Binding Text, Mode=TwoWay}"></text-field>',
]) {
  test(`only finished text is written from ${markup}`, async (t) => {
    const { compose, confirm, shown, stored } = await open(t, markup, { Text: 'a' });
    await compose('に');
    await compose('にほん');
    assert.deepEqual([await shown(), await stored()], ['aにほん', { Text: 'a' }]);
    await confirm('日本');
    assert.deepEqual([await shown(), await stored()], ['a日本', { Text: 'a日本' }]);
  });
}

test('a composition outlasts a poll', async (t) => {
  const markup =
    '<p ItemsSource="{Binding Rows}" ItemKey="Key"><template><input value="{Binding Text}"></template></p>';
  const { page, compose, confirm, stored } = await open(t, markup, { Rows: [{ Key: 1, Text: 'a' }] });
  await compose('にほん');
  await page.evaluate(() => (globalThis.model.Rows = [{ Key: 1, Text: 'a' }]));
  await confirm('日本');
  assert.deepEqual(await stored(), { Rows: [{ Key: 1, Text: 'a日本' }] });
});

test('typing goes on after the source has cleared a composition', async (t) => {
  const { page, compose, stored } = await open(t, '<input value="{Binding Text}">', { Text: 'a' });
  await compose('に');
  await page.evaluate(() => (globalThis.model.Text = ''));
  await page.keyboard.type('42');
  assert.deepEqual(await stored(), { Text: '42' });
});

test('unfinished text reaches its record when another is chosen', async (t) => {
  const { page, compose, shown, stored } = await open(t, '<input value="{Binding Current.Text}">', {
    Current: { Text: 'a' },
  });
  await compose('に');
  await page.evaluate(() =>
    Object.assign(globalThis.model, { Last: globalThis.model.Current, Current: { Text: 'b' } }),
  );
  assert.deepEqual([await shown(), await stored()], ['b', { Current: { Text: 'b' }, Last: { Text: 'aに' } }]);
});

test('a click on Send takes the word that is being composed', async (t) => {
  const markup = '<input value="{Binding Text}"><button Command="{Binding Send}">Send</button>';
  const { page, compose } = await open(t, markup, { Text: '' });
  await compose('hello');
  await page.getByRole('button').click();
  assert.deepEqual(await page.evaluate(() => globalThis.sent), ['hello']);
});

test('wide digits are read as a number once they are confirmed', async (t) => {
  const { compose, confirm, stored } = await open(t, '<input value="{Binding N}">', { N: 1 });
  await compose('２．５');
  assert.deepEqual(await stored(), { N: 1 });
  await confirm('２．５');
  assert.deepEqual(await stored(), { N: 12.5 });
});
