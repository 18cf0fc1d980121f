import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contentSecurityPolicy } from '../scripts/server.mjs';
import { useSite } from './support.mjs';

const PAGE = `<!doctype html><title>Trusted Types</title><script type="module" src="/page.js"></script>
<xaml-view><template>
  <p x:Name="Text" title="{Binding Html}">{Binding Html}</p>
  <p x:Name="Html" innerHTML="{Binding Html}"></p>
  <iframe x:Name="Frame" srcdoc="{Binding Html}"></iframe>
  <a x:Name="Link" href="{Binding Url}">Link</a>
  <button x:Name="Button" style="{Binding Style}">Button</button>
  <script x:Name="Script" src="{Binding Script}"></script>
</template></xaml-view>`;

const SCRIPT = `import * as xamlet from '/dist/xamlet.min.js';
  window.xamlet = xamlet;
  window.codes = [];
  xamlet.diagnostics$.subscribe(({ code }) => codes.push(code));
  window.data = document.querySelector('xaml-view').dataContext =
    xamlet.observable({ Html: null, Url: null, Handler: null, Script: null, Style: 'color: red' });`;

const pages = { '/page': PAGE, '/page.js': SCRIPT, '/late.js': 'window.ran = true;' };
const site = useSite({ pages });
const ownPolicyOnly = useSite({
  pages,
  headers: { 'content-security-policy': `${contentSecurityPolicy}; trusted-types lit-html sanitizer` },
});

async function open(from, t) {
  const opened = await from.open('/page', t);
  await opened.page.getByTestId('Button').waitFor();
  return opened;
}

test('the page does require Trusted Types', async (t) => {
  const { page, problems } = await open(site, t);
  assert.deepEqual(problems, []);
  await assert.rejects(
    page.getByTestId('Html').evaluate((element) => (element.innerHTML = '<b></b>')),
    /TrustedHTML/,
  );
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  problems.splice(0);
});

test('data is refused before the browser has to step in', async (t) => {
  const { page, problems } = await open(site, t);
  const Html = '<img src="/late.js" onerror="window.ran = true">';
  const hostile = { Html, Url: 'javascript:window.ran = true', Handler: 'window.ran = true', Script: '/late.js' };
  await page
    .getByTestId('Button')
    .evaluate((button) => void globalThis.xamlet.setBinding(button, 'onclick', 'Handler'));
  await page.evaluate((values) => void Object.assign(globalThis.data, values), hostile);
  await page.getByTestId('Link').click();
  await page.getByTestId('Button').click();
  assert.equal(await page.getByTestId('Text').textContent(), Html);
  assert.equal(await page.getByTestId('Html').innerHTML(), '');
  assert.deepEqual(await page.evaluate(() => [globalThis.codes, globalThis.ran]), [
    Array(5).fill('unsafe-value'),
    undefined,
  ]);
  assert.deepEqual(
    problems.splice(0).filter((problem) => !problem.includes('Xamlet unsafe-value')),
    [],
  );
});

test('trust() gets markup and a script past the policy', async (t) => {
  const { page } = await open(site, t);
  await page.evaluate(() => {
    const { data, xamlet } = globalThis;
    Object.assign(data, { Html: xamlet.trust('<b>bold</b>'), Script: xamlet.trust('/late.js') });
  });
  assert.equal(await page.getByTestId('Html').innerHTML(), '<b>bold</b>');
  assert.equal(await page.getByTestId('Frame').contentFrame().locator('b').textContent(), 'bold');
  await page.waitForFunction(() => globalThis.ran);
  await page.evaluate(() => void Object.assign(globalThis.data, { Html: '', Script: null }));
  assert.equal(await page.getByTestId('Html').innerHTML(), '');
});

test("a page that allows only its own policy can show and clear that policy's HTML", async (t) => {
  const { page } = await open(ownPolicyOnly, t);
  await page.evaluate(() => {
    const policy = globalThis.trustedTypes.createPolicy('sanitizer', { createHTML: (text) => text });
    globalThis.data.Html = policy.createHTML('<i>clean</i>');
  });
  assert.equal(await page.getByTestId('Html').innerHTML(), '<i>clean</i>');
  await page.evaluate(() => (globalThis.data.Html = null));
  assert.equal(await page.getByTestId('Html').innerHTML(), '');
});

test('a component can be imported with no policy, and written with xaml through the one named xamlet', async (t) => {
  pages['/card.html'] =
    '<xaml-component tag="filed-card"><template><b x:Name="Filed">filed</b></template></xaml-component>';
  pages['/cards'] = `<!doctype html><script type="module" src="/dist/xamlet.min.js"></script>
    <xaml-import src="card.html"></xaml-import><filed-card></filed-card>`;
  const strict = await ownPolicyOnly.open('/cards', t);
  assert.equal(await strict.page.getByTestId('Filed').textContent(), 'filed');
  const { page } = await open(site, t);
  assert.equal(await page.evaluate(() => globalThis.xamlet.xaml`<b>coded</b>`.innerHTML), '<b>coded</b>');
});
