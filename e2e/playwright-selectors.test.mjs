import { transformSync } from 'esbuild';
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { selectors } from 'playwright-core';
import { auditNames, generatePageObject, reveal } from 'xamlet/playwright';
import { projectOf, xamlet } from './checker-support.mjs';
import { startServer, useSite } from './support.mjs';

const pages = {};
const site = useSite({ pages, csp: false });
const otherOrigin = await startServer({ pages, csp: false });
after(() => otherOrigin.close());

const view = (markup) => `<xaml-view><template>${markup}</template></xaml-view>`;
const pageOf = (body, script = '') => `<!doctype html><meta charset="utf-8"><body>${body}<script type="module">
  import { configure } from '/dist/xamlet.min.js'; ${script}</script>`;
const SAVE = view('<details><summary>More</summary><button x:Name="Save">Save</button></details>');

let modules = 0;
async function load(code) {
  const file = join(projectOf(`page-object-${modules++}`, {}), 'page.mjs');
  writeFileSync(file, transformSync(code, { loader: 'ts' }).code);
  return (await import(pathToFileURL(file))).pageObject;
}
const printed = (html, ...flags) => xamlet(projectOf('attribute', { 'index.html': html }), 'page-object', ...flags);
const textsOf = (locator) => locator.allTextContents();

async function openWith(attribute, path, t) {
  selectors.setTestIdAttribute(attribute);
  t.after(() => selectors.setTestIdAttribute('data-testid'));
  return (await site.open(path, t)).page;
}

for (const own of ['data-testid', 'data-qa']) {
  const html = pageOf(SAVE, own === 'data-testid' ? '' : `configure({ testIdAttribute: '${own}' });`);
  pages[`/${own}`] = html;
  const fromMarkup = await load(printed(html).stdout);
  for (const playwrights of ['data-testid', 'data-qa', 'data-other']) {
    test(`page objects and reveal find an element with ${own}, while Playwright looks for ${playwrights}`, async (t) => {
      const page = await openWith(playwrights, `/${own}`, t);
      assert.equal(await page.getByTestId('Save').count(), +(own === playwrights));
      await (await reveal(page, 'Save')).click();
      const fromPage = await load(await generatePageObject(page));
      assert.deepEqual(
        [await textsOf(fromPage(page).save), await textsOf(fromMarkup(page).save)],
        [['Save'], ['Save']],
      );
    });
  }
}

test('a page object from markup that does not show the attribute follows Playwright, or the flag', async (t) => {
  const [unknown, told] = [printed(SAVE).stdout, printed(SAVE, '--test-id-attribute', 'data-qa').stdout];
  assert.match(unknown, /name it with --test-id-attribute/);
  assert.deepEqual(await textsOf((await load(told))(await openWith('data-testid', '/data-qa', t)).save), ['Save']);
  assert.deepEqual(await textsOf((await load(unknown))(await openWith('data-qa', '/data-qa', t)).save), ['Save']);
});

test('page-object asks for an attribute that a script computes', () => {
  const { status, stderr } = printed(pageOf(SAVE, `configure({ testIdAttribute: 'data-' + team });`));
  assert.equal(status, 2);
  assert.match(stderr, /index\.html:2:\d+.*--test-id-attribute/);
});

test('a page object still takes an object that has only getByTestId', async (t) => {
  const pageObject = await load(await generatePageObject((await site.open('/data-testid', t)).page));
  assert.equal(pageObject({ getByTestId: (id) => `found ${id}` }).save, 'found Save');
});

/** The text of the one element that each selector finds. */
async function locate(page, found) {
  const texts = await Promise.all(found.map((selector) => textsOf(page.locator(selector))));
  texts.forEach((matches, index) => assert.equal(matches.length, 1, found[index]));
  return texts.flat();
}

test('each selector of the audit finds its element alone, across shadow roots', async (t) => {
  let count = 0;
  const button = (attributes = '') => `<button ${attributes}>${count++}</button>`;
  const host = (shadow, light = () => '', id = '') =>
    `<div ${id}><template shadowrootmode="open">${shadow()}<slot></slot></template>${light()}</div>`;
  const row = () => `<p>${button()}${button('id="go"')}</p>`;
  pages['/shadows'] = pageOf(
    [
      host(() => button('id="ok"')),
      host(() => button('id="ok"')),
      button('id="ok"'),
      host(button, button),
      host(
        () => button() + button(),
        () => `<i></i>${button()}`,
        'id="host"',
      ),
      host(row, row, 'id="host"'),
      host(
        () => host(button, button),
        () => host(button, button),
      ),
      `<x:odd>${button('id="1 a>>b"')}</x:odd><svg><foreignObject>${button()}</foreignObject></svg>`,
    ].join(''),
  );
  const { page } = await site.open('/shadows', t);
  const { unnamed } = await auditNames(page);
  assert.deepEqual(
    await locate(page, unnamed),
    Array.from({ length: count }, (_, index) => `${index}`),
  );
});

test('the audit covers nested frames, other origins and frames without Xamlet', async (t) => {
  const twins = (text) => `<b data-testid="Twin">${text}1</b><b data-testid="Twin">${text}2</b>`;
  pages['/inner'] = pageOf(
    view('<b x:Name="Save"></b><button>inner</button>') +
      '<iframe srcdoc="<button>deep</button><a href=# data-qa=Fine></a>"></iframe>',
    `configure({ testIdAttribute: 'data-qa' });`,
  );
  pages['/bare'] = `<!doctype html><b data-testid="Save"></b><button>bare</button>${twins('bare')}`;
  pages['/frames'] = pageOf(`${view('<b x:Name="Save"></b><button>top</button>')}${twins('top')}
    <iframe src="${otherOrigin.url}/inner"></iframe>
    <div><template shadowrootmode="open"><iframe src="/bare"></iframe></template></div>
    <iframe></iframe><iframe loading="lazy" src="/bare" style="margin-top: 20000px"></iframe>`);
  const { page } = await site.open('/frames', t);
  const { duplicates, clashes, unnamed } = await auditNames(page);
  assert.deepEqual((await locate(page, unnamed)).sort(), ['bare', 'deep', 'inner', 'top']);
  assert.deepEqual(await Promise.all(duplicates.map(({ elements }) => locate(page, elements))), [
    ['top1', 'top2'],
    ['bare1', 'bare2'],
  ]);
  assert.deepEqual(clashes, []);

  const inner = page.frame({ url: /inner$/ });
  assert.deepEqual(await locate(inner, (await auditNames(inner)).unnamed), ['inner', 'deep']);
});

test('a page without Xamlet is audited if a frame has it', async (t) => {
  pages['/shell'] = '<!doctype html><button>shell</button><iframe src="/data-qa"></iframe>';
  const { page } = await site.open('/shell', t);
  assert.deepEqual(await locate(page, (await auditNames(page)).unnamed), ['shell', 'More']);
});

test('the tools pass through forms whose fields are named like members of the DOM', async (t) => {
  const names = `children parentNode parentElement firstElementChild nextElementSibling getAttribute localName matches
    shadowRoot role id assignedSlot isConnected querySelectorAll contentDocument`.split(/\s+/);
  const fields = names.map((name) => `<button name="${name}">${name}</button>`).join('');
  pages['/forms'] = pageOf(`<form name="body" data-testid="Form">${fields}<b data-testid="Inside">in</b></form>
    <form tabindex="0"><input type="hidden" name="id">last</form>${SAVE}`);
  const { page } = await site.open('/forms', t);
  const { unnamed } = await auditNames(page);
  assert.equal(new Set(unnamed).size, names.length + 2);
  await reveal(page, 'Inside');
  assert.match(await generatePageObject(page), /form: .*\n.*inside: .*\n.*save: /);
  // Playwright's own engine reads some of these members too, so the browser judges the selectors.
  const texts = await page.evaluate(
    (all) => all.map((one) => [...document.querySelectorAll(one)].map((found) => found.textContent)),
    unnamed,
  );
  assert.deepEqual(texts.flat(), [...names, 'last', 'More']);
});
