import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { readText } from '../scripts/project.mjs';
import { playableExamplesIn } from '../scripts/site/examples.mjs';
import { siteFolder } from '../scripts/site/folders.mjs';
import { importableModules } from '../scripts/site/playground.mjs';
import { manualPages } from './doc-examples.mjs';
import { assertAccessible, useBuiltSite } from './site-support.mjs';

const site = useBuiltSite();

/** Links that have been shared must keep working, so their format is stated here a second time. */
const hashOf = (content) => `#code=${deflateSync(JSON.stringify(content)).toString('base64url')}`;
const filesOf = (html, js = '', more = {}) => ({ 'index.html': html, 'main.js': js, ...more });

const whenReady = (page) => page.waitForFunction(() => document.querySelector('#status').textContent === 'Ready');
const editor = (page, name) => page.getByRole('textbox', { name, exact: true });
const resultOf = (page) => page.frameLocator('iframe');
const pane = (page, name) => page.getByRole('region', { name });
const linesOf = (page, name) => pane(page, name).getByRole('listitem').allTextContents();
const problemOf = (page, text) => page.getByRole('alert').filter({ hasText: text });

async function open(t, files, contextOptions) {
  const opened = await site.open(`/playground/${files ? hashOf(files) : ''}`, t, contextOptions);
  await whenReady(opened.page);
  return opened;
}

/** Goes to another link without loading the page again, and waits for its run. */
async function follow(page, hash) {
  await page.evaluate((next) => {
    document.querySelector('#stop').click();
    location.hash = next;
  }, hash);
  await whenReady(page);
}

test('every example that the manual links to runs, and logs the results that it states', async (t) => {
  const { page, problems } = await open(t);
  let count = 0;
  for (const file of manualPages.filter((name) => name.startsWith('docs/') && name !== 'docs/README.md')) {
    const built = readText(`${siteFolder}/${file.replace(/\.md$/, '.html')}`);
    const hashes = built.match(/(?<=href="\/playground\/)#[^"]+/g) ?? [];
    const examples = playableExamplesIn(file);
    assert.equal(hashes.length, examples.length, file);
    for (const [index, { place, files }] of examples.entries()) {
      await t.test(place, async () => {
        await follow(page, hashes[index]);
        const faults = await page.locator('li.error, li.warning, li.diagnostic').allTextContents();
        assert.deepEqual([...problems.splice(0), ...faults], []);
        assert.ok((await linesOf(page, 'Console')).length >= files['main.js'].split('// →').length - 1);
      });
      count++;
    }
  }
  assert.ok(count > 90, `Only ${count} examples open.`);
});

test('the result takes typing and a form, and the test ids and the console follow it', async (t) => {
  const { page } = await open(t);
  await resultOf(page).getByTestId('Title').click();
  await page.keyboard.type('Focus');
  await page.keyboard.press('Enter');
  await resultOf(page).getByTestId('Task2.Done').check();
  assert.equal(await resultOf(page).getByTestId('Summary').textContent(), '1 of 2 left');
  await pane(page, 'Test ids').getByText('Task2.Done').waitFor();
  assert.deepEqual(await linesOf(page, 'Console'), ['Adding Focus']);
});

test('dialogs work in the result, and a link or form that nothing handles leaves it in place', async (t) => {
  const html = `<button id="ask">Ask</button><dialog><form method="dialog"><button value="yes">Yes</button></form></dialog>
    <form><button>Send</button></form><a href="other.html">Away</a> <a href="#part">Part</a>`;
  const js = `const dialog = document.querySelector('dialog');
    ask.onclick = () => confirm('Sure?') && dialog.showModal();
    dialog.onclose = () => console.log(dialog.returnValue);
    onhashchange = () => console.log(location.hash);`;
  const { page } = await open(t, filesOf(html, js));
  page.on('dialog', (dialog) => dialog.accept());
  for (const text of ['Ask', 'Yes', 'Send', 'Away', 'Part']) await resultOf(page).getByText(text).click();
  await pane(page, 'Console').getByText('#part').waitFor();
  assert.match(
    (await linesOf(page, 'Console')).join('\n'),
    /^yes\nThe form would leave.*\nThe link to other\.html.*\n#part$/,
  );
});

test('diagnostics, hints, errors and logged values are shown, each once and as text', async (t) => {
  const html = '<xaml-view><template><p>{Binding Nmae}</p><p>{{ Name }}</p></template></xaml-view>';
  const js = `const view = document.querySelector('xaml-view');
    view.dataContext = { Name: 'Ada' };
    console.log('<img src=x>', { list: [1, 'a'], map: new Map([[1, 2]]) }, view);
    await view.updateComplete;
    null.length;`;
  const { page, problems } = await open(t, filesOf(html, js));
  const diagnostics = (await linesOf(page, 'Diagnostics')).sort();
  assert.equal(diagnostics.length, 2);
  assert.match(diagnostics[0], /^Hint .*\{\{ Name/);
  assert.match(diagnostics[1], /^path-error: .*Nmae/);
  const [logged, ...errors] = await linesOf(page, 'Console');
  assert.equal(logged, "<img src=x> { list: [1, 'a'], map: Map [[1, 2]] } <xaml-view>");
  assert.match(errors.join('\n'), /^Error TypeError: .* \(main\.js, line 5\)$/);

  for (const [script, expected] of [
    ['\nconst = 1;', /SyntaxError.* \(main\.js, line 2\)/],
    ["import 'left-pad';", /left-pad/],
    ["import './absent.js';", /absent\.js/],
    ["Promise.reject(new Error('Late'));", /Late \(main\.js, line 1\)/],
  ]) {
    await follow(page, hashOf(filesOf('', script)));
    await pane(page, 'Console').getByText(expected).waitFor();
  }
  problems.splice(0);
});

test('a script can import every entry, with one copy of Xamlet, Lit and RxJS', async (t) => {
  const js = `${importableModules()
    .map((name) => `import '${name}';`)
    .join('')}
    import * as all from './xamlet.min.js';
    import { diagnostics$, Binding, XamlListBox } from 'xamlet';
    import * as core from 'xamlet/core';
    import { LitElement } from 'lit';
    import { Observable } from 'rxjs';
    console.log(diagnostics$ instanceof Observable, XamlListBox.prototype instanceof LitElement, litHtmlVersions.length);
    console.log(core.Binding === Binding, all.Binding === Binding, all.Observable === Observable);`;
  const { page } = await open(t, filesOf('', js));
  assert.deepEqual(await linesOf(page, 'Console'), ['true true 1', 'true true true']);
});

test('a script on the core has only the features that it imports', async (t) => {
  const html = '<xaml-view><template><input x:Name="Name" value="{Binding Name}"></template></xaml-view>';
  const js = "import 'xamlet/core'; document.querySelector('xaml-view').dataContext = { Name: 'Ada' };";
  const { page, problems } = await open(t, filesOf(html, js));
  assert.match((await linesOf(page, 'Diagnostics')).join(), /missing-feature/);
  assert.equal(await resultOf(page).getByTestId('Name').inputValue(), '');
  problems.splice(0);
  await follow(page, hashOf(filesOf(html, `import 'xamlet/features/forms.js'; ${js}`)));
  assert.equal(await resultOf(page).getByTestId('Name').inputValue(), 'Ada');
});

test('a link can bring components, modules and style sheets as files', async (t) => {
  const html = `<link rel="stylesheet" href="look.css"><script type="module" src="main.js"></script>
    <xaml-import src="parts/card.html"></xaml-import><my-card x:Name="Card"></my-card>`;
  const files = filesOf(html, "import { word } from './word.js'; console.log(word);", {
    'word.js': "export const word = 'once';",
    'look.css': 'b { color: rgb(1, 2, 3) }',
    'parts/card.html': `<xaml-component tag="my-card" CodeBehind="./card.js">
      <template><b x:Name="Text">{TemplateBinding Text}</b></template></xaml-component>`,
    'parts/card.js': `import { UserControl } from 'xamlet'; import { word } from '../word.js';
      export default class extends UserControl { static dependencyProperties = { text: { defaultValue: word } }; }`,
  });
  const { page } = await open(t, files);
  const text = resultOf(page).getByTestId('Card.Text').filter({ hasText: 'once' });
  assert.equal(await text.evaluate((element) => getComputedStyle(element).color), 'rgb(1, 2, 3)');
  assert.deepEqual(await linesOf(page, 'Console'), ['once']);
});

test('typing runs the code and updates the link, and keeps the focus and the history as they are', async (t) => {
  const js = `document.querySelector('input').focus(); document.querySelector('dialog').showModal();`;
  const { page } = await open(t, filesOf('<input><dialog><button>OK</button></dialog>', js), {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const length = await page.evaluate(() => history.length);
  await editor(page, 'Markup').click();
  await page.keyboard.press('Control+End');
  for (const text of ['Grüße ', '世界 ', '🎭']) {
    await page.keyboard.insertText(text);
    await resultOf(page).getByText(text).waitFor();
    await whenReady(page);
    await page.waitForFunction(() => document.activeElement.ariaLabel === 'Markup');
  }
  assert.equal(await page.evaluate(() => history.length), length);

  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('Link copied').waitFor();
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  const other = await site.open(`/playground/${hash}`, t);
  assert.match(await editor(other.page, 'Markup').textContent(), /<\/dialog>Grüße 世界 🎭$/);
});

test('the keyboard leads through the editors into the result, and runs the code', async (t) => {
  const { page } = await open(t, filesOf('<button>Inside</button>'));
  await page.getByLabel('Run as I type').press('Space');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.insertText(
    "document.querySelector('button').onclick = () => console.log('Pressed'); console.log('Ran');",
  );
  await page.keyboard.press('Control+Enter');
  await pane(page, 'Console').getByText('Ran').waitFor();
  await page.keyboard.press('Tab');
  await resultOf(page).locator('button:focus').waitFor();
  await page.keyboard.press('Enter');
  await pane(page, 'Console').getByText('Pressed').waitFor();
});

test('a bad link says what is wrong, and leaves the address and the editors as they are', async (t) => {
  const good = hashOf(filesOf('<p>Mine</p>'));
  const { page } = await site.open(`/playground/${good.slice(0, -4)}`, t);
  await problemOf(page, 'cut short').waitFor();
  await follow(page, good);
  for (const [hash, cause] of [
    ['#code=***', 'cut short or changed'],
    ['#section', 'does not start with'],
    [hashOf({ 'index.html': 1, 'main.js': '' }), 'not the files'],
    [hashOf(filesOf('x'.repeat(2e6))), 'over 1 MB'],
    [good.slice(0, 30), 'cut short'],
  ]) {
    await page.evaluate((next) => (location.hash = next), hash);
    await problemOf(page, cause).waitFor();
    assert.equal(new URL(page.url()).hash, hash);
    assert.equal(await editor(page, 'Markup').textContent(), '<p>Mine</p>');
  }
});

test("a link's code can't reach the site, and only the result's own reports are shown", async (t) => {
  const attempts = [
    'parent.document.title',
    'parent.localStorage.length',
    'document.cookie',
    "top.location = 'about:blank'",
  ];
  const js = `${attempts.map((code) => `try { ${code}; console.log('allowed'); } catch { console.log('refused'); }`).join('')}
    console.log(origin, open('about:blank'), localStorage.length);
    for (const data of [null, 'text', { kind: 'log', text: {} }, { kind: 'other', text: 'x' }]) parent.postMessage(data, '*');
    parent.postMessage({ kind: 'hint', text: '<b id="made">bold</b>' }, '*');`;
  const { page, problems } = await open(t, filesOf('', js));
  await page.evaluate(async () => {
    postMessage({ kind: 'log', text: 'From another window' }, '*');
    await new Promise((resolve) => addEventListener('message', resolve));
  });
  assert.deepEqual(await linesOf(page, 'Console'), [...attempts.map(() => 'refused'), 'null null 0']);
  assert.deepEqual(await linesOf(page, 'Diagnostics'), ['Hint <b id="made">bold</b>']);
  // The frame has no page of its own that could be opened outside the sandbox.
  assert.equal(page.frames()[1].url(), 'about:srcdoc');
  assert.deepEqual(
    problems.splice(0).filter((problem) => !/sandbox/.test(problem)),
    [],
  );
});

test('an endless loop is stopped, and other loops run as written', async (t) => {
  const js = `let sum = await new Promise((resolve) => setTimeout(resolve, 0, 0));
    outer: for (const a of [1, 2]) for (let b = 0; ; b++) if (b > 1) continue outer; else sum += a
    do sum++; while (sum < 8)
    while (sum++ < 9);
    console.log(sum);
    while (true) {}`;
  const { page, problems } = await open(t, filesOf('<script>for (;;);</script>', js));
  assert.match(
    (await linesOf(page, 'Console')).join('\n'),
    /^Error .*loop was stopped.*\n10\nError .*loop was stopped.*line 6\)$/,
  );
  problems.splice(0);
});

test('code whose last run did not finish waits for the Run button', async (t) => {
  const { page } = await site.open(
    `/playground/${hashOf(filesOf('', "console.log('Started'); await new Promise(() => {});"))}`,
    t,
  );
  await pane(page, 'Console').getByText('Started').waitFor();
  await page.reload();
  await problemOf(page, 'did not finish').waitFor();
  assert.equal(await page.locator('iframe').count(), 0);
  await page.getByRole('button', { name: 'Run' }).click();
  await pane(page, 'Console').getByText('Started').waitFor();
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`the playground fits and passes axe-core, in ${colorScheme} colours at ${width} pixels`, async (t) => {
    const html = '<!-- A note --><xaml-view><template><p x:Name="A">{Binding B} {{ C }}</p></template></xaml-view>';
    const js =
      "document.querySelector('xaml-view').dataContext = { A: 1 }; console.warn('Mind'); console.error('Bad');";
    const { page, problems } = await open(t, filesOf(html, js), { colorScheme, viewport: { width, height: 800 } });
    problems.splice(0);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    await assertAccessible(page);
  });
}

test('the link follows typing that never pauses, and the choice not to run it outlasts a reload', async (t) => {
  const { page } = await open(t, filesOf('<p>a</p>'));
  await page.getByLabel('Run as I type').uncheck();
  await editor(page, 'Script').click();
  const first = page.url();
  await page.keyboard.insertText('// ');
  let keys = 0;
  for (; keys < 200 && page.url() === first; keys++) await page.keyboard.press('x', { delay: 20 });
  assert.ok(keys < 200);
  await page.reload();
  await whenReady(page);
  assert.match(await editor(page, 'Script').textContent(), /^\/\/ x*$/);
  assert.equal(await page.getByLabel('Run as I type').isChecked(), false);
});
