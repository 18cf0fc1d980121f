import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { features, readText, root } from '../scripts/project.mjs';
import { SAMPLES } from './feature-samples.mjs';
import { useSite } from './support.mjs';

const pages = {};
const site = useSite({ pages });

/** Without `tsconfigRaw`, the repository's own paths would lead to the source in place of dist/. */
const bundle = (contents, options) =>
  build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
    ...options,
  });

/** A method's text is no expression, so it is put in an object. */
const asExpression = (code) => (/^(async )?\w+\(/.test(`${code}`) ? `Object.values({ ${code} })[0]` : `(${code})`);

const scriptTag = (name) => `<script type="module" src="/dist/xamlet${name && `-${name}`}.min.js"></script>`;

/** Opens a view of `markup`, after `head`. Its last script gives it data, and puts the core's exports on the window. */
async function open(t, { markup, files, data = () => ({}) }, head, program) {
  Object.assign(pages, files);
  const path = `/${Object.keys(pages).length}`;
  const main = `globalThis.core = core; document.querySelector('xaml-view').dataContext = ${asExpression(data)}(core);`;
  pages[`${path}.js`] = program
    ? (await bundle(program + main, { minify: true })).outputFiles[0].text
    : `import * as core from '/dist/xamlet-core.min.js'; ${main}`;
  pages[`${path}.html`] = `<!doctype html><html lang="en">${head}<script type="module" src="${path}.js"></script>
    <xaml-view><template>${markup}</template></xaml-view>`;
  const opened = await site.open(`${path}.html`, t);
  await opened.page.evaluate(() => document.querySelector('xaml-view').updateComplete);
  return opened;
}

const load = (page, file) => page.evaluate(async (url) => void (globalThis.feature = await import(url)), file);

const resultOf = (page, { check }) =>
  page.evaluate(`${asExpression(check)}(document.querySelector('xaml-view'), globalThis.feature, core)`);

test('every feature has a sample', () => assert.deepEqual(Object.keys(SAMPLES), features()));

for (const [name, sample] of Object.entries(SAMPLES)) {
  test(`${name} works alone on the core, by script tags`, async (t) => {
    const { page } = await open(t, sample, scriptTag('core') + scriptTag(name));
    await load(page, `/dist/xamlet-${name}.min.js`);
    assert.deepEqual(await resultOf(page, sample), sample.expected);
  });

  test(`${name} works alone on the core, through a bundler`, async (t) => {
    const program = `import * as core from 'xamlet/core'; import * as feature from 'xamlet/features/${name}.js';
      globalThis.feature = feature;`;
    const { page } = await open(t, sample, '', program);
    assert.deepEqual(await resultOf(page, sample), sample.expected);
  });

  test(`${name} is named while it is missing, and applies when it arrives`, async (t) => {
    const { page, problems } = await open(t, sample, sample.buildsOn ? scriptTag(sample.buildsOn) : '');
    const [first] = problems;
    if (sample.isOptional) assert.equal(first, undefined);
    else
      assert.match(first, new RegExp(`missing-feature: .* xamlet/features/${name}\\.js.* xamlet-${name}\\.min\\.js`));
    assert.deepEqual(
      problems.splice(0).filter((problem) => !problem.includes('missing-feature')),
      [],
    );
    await load(page, `/dist/xamlet-${name}.min.js`);
    assert.deepEqual(await resultOf(page, sample), sample.expected);
  });
}

test("the README's first example runs on the core", async (t) => {
  const [, example] = /```html\n(.*?)```/s.exec(readText('README.md'));
  const [, script, markup] = /<script type="module">(.*)<\/script>(.*)/s.exec(example);
  pages['/readme.js'] = script.replace(/xamlet(-core)?\.min/, 'xamlet-core.min');
  pages['/readme.html'] = `<!doctype html><script type="module" src="/readme.js"></script>${markup}`;
  const { page } = await site.open('/readme.html', t);
  assert.equal(await page.getByTestId('MenuBtn9').textContent(), 'Stage');
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  assert.deepEqual(
    loaded.flatMap((url) => /dist\/(.*)/.exec(url)?.[1] ?? []),
    ['xamlet-core.min.js'],
  );
});

const together = {
  markup: `${SAMPLES.styles.markup}<input x:Name="Sum" value="{Binding Total, StringFormat=N2}" />
    <xaml-list-box x:Name="Sizes" ItemsSource="{Binding Sizes}" ItemName="Size{0}" SelectedItem="{Binding Size}">
    </xaml-list-box>`,
  data: ({ observable }) => observable({ IsOn: true, Total: 1234.5, Sizes: ['S', 'M'], Size: 'S' }),
};

async function assertWorksTogether(page) {
  await page.getByTestId('Size1').click();
  assert.equal(await page.getByTestId('Sum').inputValue(), '1,234.50');
  const facts = await page.evaluate(() => {
    const { core, feature: full } = globalThis;
    const view = document.querySelector('xaml-view');
    view.setBinding('title', 'Size');
    return {
      title: view.title,
      style: view.querySelector('button').className,
      isOneCopy: core.DataContextProperty === full.DataContextProperty && core.observable === full.observable,
      isView: [view, new full.XamlView()].every(
        (each) =>
          each instanceof full.XamlView && each instanceof full.FrameworkElement && !(each instanceof full.XamlListBox),
      ),
      size: view.getValue(full.DataContextProperty).Size,
    };
  });
  assert.deepEqual(facts, { title: 'M', style: 'on', isOneCopy: true, isView: true, size: 'M' });
}

for (const [first, second] of [
  ['core', ''],
  ['', 'core'],
]) {
  const order = first ? 'before' : 'after';

  test(`the core's script tag works ${order} the all-in file's`, async (t) => {
    const { page } = await open(t, together, scriptTag(first) + scriptTag(second));
    await load(page, '/dist/xamlet.min.js');
    await assertWorksTogether(page);
  });

  test(`the core works when a bundler puts it ${order} the full entries`, async (t) => {
    const importOf = (name) =>
      name ? `import * as core from 'xamlet/core';` : `import * as full from 'xamlet'; import 'xamlet/elements';`;
    const { page } = await open(t, together, '', `${importOf(first)}${importOf(second)} globalThis.feature = full;`);
    await assertWorksTogether(page);
  });
}

test('the all-in file completes a page that the core has stamped already', async (t) => {
  const { page, problems } = await open(t, together, '');
  assert.match(problems.splice(0).join('\n'), /<xaml-list-box> needs xamlet\/elements\/list-box\.js/);
  await load(page, '/dist/xamlet.min.js');
  await assertWorksTogether(page);
});

/** The files of dist/ and node_modules/ that a program's bundle has code from. */
async function filesOf(program) {
  const { metafile } = await bundle(program, { metafile: true });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
}

test('the core has nothing of Lit or of a feature', async () => {
  const files = await filesOf(`export * from 'xamlet/core';`);
  assert.ok(files.length > 100);
  assert.deepEqual(
    files.filter((file) => /node_modules\/@?lit|\/(features|lit|controls)\//.test(file)),
    [],
  );
});

test('a command works from code with nothing else of the library', async (t) => {
  const program = `import { CommandProperty, setValue } from 'xamlet';
    setValue(document.querySelector('p'), CommandProperty, { execute() {}, canExecute: () => false });`;
  pages['/command.js'] = (await bundle(program)).outputFiles[0].text;
  pages['/command.html'] = '<!doctype html><script type="module" src="/command.js"></script><p>Go</p>';
  const { page } = await site.open('/command.html', t);
  assert.equal(await page.locator('p').getAttribute('aria-disabled'), 'true');
});

test('the property system has nothing of Lit, the formatter or the bindings', async () => {
  const files = await filesOf(`export { DependencyProperty, getValue, setValue } from 'xamlet';`);
  assert.deepEqual(
    files.filter((file) => /node_modules\/@?lit|\/(format|binding|features)\//.test(file)),
    [],
  );
});

test('a released export that can start a binding or a template brings every feature', async () => {
  const programs = Object.keys(await import('xamlet')).map((name) => `export { ${name} } from 'xamlet';`);
  const entries = ['elements', 'elements/view.js', 'elements/viewbox.js', 'virtual'];
  const starters = [];
  for (const program of [...programs, ...entries.map((entry) => `import 'xamlet/${entry}';`)]) {
    const files = await filesOf(program);
    if (!files.some((file) => file.endsWith('/create-expression.js'))) continue;
    const absent = features().filter((name) => !files.includes(`dist/effects/features/${name}/install.js`));
    starters.push({ program, absent });
  }
  assert.ok(starters.length > 10);
  assert.deepEqual(
    starters.filter(({ absent }) => absent.length),
    [],
  );
});

const styleOf = (tag, body) => `<xaml-resources><xaml-style TargetType="${tag}">${body}</xaml-style></xaml-resources>`;
const setter = (property, value) => `<xaml-setter Property="${property}" Value="${value}"></xaml-setter>`;
const forBox = (attributes) =>
  `<xaml-resources><template DataType="Box" ${attributes}><b>{Binding Name}</b></template></xaml-resources>`;

function boxes() {
  class Box {
    Inner = [];
    constructor(name) {
      this.Name = name;
    }
  }
  const outer = new Box('a');
  outer.Inner.push(new Box('b'));
  return { Boxes: [outer], Name: 'Ada' };
}

for (const [what, early, late, markup, text] of [
  ["a setter's property", ['styles'], 'content', `${styleOf('p', setter('Content', '{Binding Name}'))}<p></p>`, 'Ada'],
  [
    "a trigger's MultiBinding",
    ['styles'],
    'multi-bindings',
    `${styleOf('p', `<xaml-data-trigger Binding="{MultiBinding {Binding Name}, Converter={StaticResource AllConverter}}" Value="True">${setter('textContent', 'on')}</xaml-data-trigger>`)}<p></p>`,
    'on',
  ],
  [
    'a style beside other resources',
    ['resources'],
    'styles',
    `<xaml-resources><xaml-string x:Key="k">x</xaml-string></xaml-resources>${styleOf('p', setter('textContent', 'y'))}{StaticResource k}<p></p>`,
    'xy',
  ],
  [
    'a resource that is a date',
    ['resources'],
    'date-editing',
    '<xaml-resources><xaml-date x:Key="k">2026-03-04</xaml-date></xaml-resources>{Binding Source={StaticResource k}, StringFormat=yyyy}',
    '2026',
  ],
  ["a list's template for a type", [], 'resources', `${forBox('')}<div ItemsSource="{Binding Boxes}"></div>`, 'a'],
  [
    "content's template for a type",
    ['content'],
    'resources',
    `${forBox('')}<div Content="{Binding Boxes[0]}"></div>`,
    'a',
  ],
  [
    'a hierarchical template for a type',
    ['resources'],
    'hierarchies',
    `${forBox('ItemsSource="{Binding Inner}"')}<div ItemsSource="{Binding Boxes}"></div>`,
    'ab',
  ],
]) {
  test(`${what} applies when ${late} arrives late`, async (t) => {
    const { page, problems } = await open(t, { markup, data: boxes }, early.map(scriptTag).join(''));
    assert.match(problems.splice(0).join(), new RegExp(`features/${late}\\.js`));
    await load(page, `/dist/xamlet-${late}.min.js`);
    assert.equal((await page.locator('xaml-view').textContent()).trim(), text);
  });
}

test('what is being typed in a list survives the arrival of the all-in file', async (t) => {
  const markup = '<xaml-items-control ItemsSource="{Binding Boxes}"><template><input></template></xaml-items-control>';
  const { page } = await open(t, { markup, data: boxes }, '');
  await page.locator('input').pressSequentially('ab');
  await load(page, '/dist/xamlet.min.js');
  await page.keyboard.type('c');
  assert.equal(await page.locator('input').inputValue(), 'abc');
});

test('a query string on the script tags makes no second copy', async (t) => {
  const { page } = await open(t, SAMPLES.forms, (scriptTag('core') + scriptTag('forms')).replaceAll('.js', '.js?v=1'));
  assert.deepEqual(await resultOf(page, SAMPLES.forms), SAMPLES.forms.expected);
});
