import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compileScript, parse } from 'vue/compiler-sfc';
import { examplesIn } from './doc-examples.mjs';
import { pageOpener, recipe, writeTemporary } from './frameworks-support.mjs';
import { useSite } from './support.mjs';

const pages = {};
const open = pageOpener(useSite({ pages, csp: false }), pages);
const texts = (page, selector) => page.locator(selector).allTextContents();

describe('React', () => {
  const REACT = `
    import { StrictMode } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    import { observable } from 'xamlet';
    const root = createRoot(document.querySelector('main'));
    globalThis.show = (app) => flushSync(() => root.render(<StrictMode>{app}</StrictMode>));`;

  test('runs the manual’s example, which outlasts its renders', async (t) => {
    writeTemporary('People.jsx', recipe('People.jsx'));
    const page = await open(
      t,
      '<main></main>',
      `${REACT} import { People } from './People.jsx';
      show(<People model={observable({ Title: 'People', People: [{ Name: 'Ada' }, { Name: 'Bo' }] })} />);`,
    );
    await page.getByRole('option', { name: 'Bo' }).click();
    await page.getByRole('textbox').fill('Folk');
    assert.deepEqual(await texts(page, 'h1, p, output'), ['Folk', 'Ada', 'Bo', 'Bo']);
  });

  test('gives a property its default again when a render leaves its prop out', async (t) => {
    const page = await open(
      t,
      '<main></main>',
      `${REACT} import 'xamlet/elements'; import 'xamlet/combo-box';
      const items = ['a', 'b'];
      show(<><xaml-list-box itemsSource={items} selectedIndex={1} selectionMode="Multiple" />
        <xaml-combo-box isEditable /><xaml-viewbox stretch="Fill" /></>);
      show(<><xaml-list-box itemsSource={items} /><xaml-combo-box isEditable={undefined} /><xaml-viewbox stretch={null} /></>);`,
    );
    const values = await page.locator('main').evaluate(({ children: [list, combo, box] }) => {
      return [list.selectedIndex, list.selectionMode, combo.isEditable, box.stretch];
    });
    assert.deepEqual(values, [-1, 'Single', false, 'Uniform']);
  });

  for (const entry of ['xamlet/elements', 'xamlet/core']) {
    test(`moves keyed views of ${entry}, changes their data and unmounts them`, async (t) => {
      const page = await open(
        t,
        '<main></main>',
        `${REACT.replace("import { observable } from 'xamlet';", '')} import '${entry}';
        import 'xamlet/features/recovery.js';
        import 'xamlet/features/streams.js';
        import { BehaviorSubject } from 'rxjs';
        globalThis.names = { a: new BehaviorSubject('a'), b: new BehaviorSubject('b'), c: new BehaviorSubject('c') };
        globalThis.list = (keys, shown = keys) => show([...keys].map((key, at) => (
          <xaml-view key={key} dataContext={names[shown[at]]}>
            <template>{keys.length > 1 && <i />}<p>{'{Binding}'}</p>{keys[0] === 'b' && <u />}</template>
          </xaml-view>
        )));
        list('ab');`,
      );
      await page.locator('p', { hasText: 'b' }).evaluate((p) => (p.id = 'kept'));
      await page.evaluate(() => (globalThis.list('ba'), globalThis.names.b.next('B')));
      assert.deepEqual([await texts(page, 'p'), await texts(page, '#kept')], [['B', 'a'], ['B']]);
      const observed = () => page.evaluate(() => Object.values(globalThis.names).map((name) => name.observed));
      await page.evaluate(() => globalThis.list('b', 'c'));
      assert.deepEqual([await texts(page, 'p'), await observed()], [['c'], [false, false, true]]);
      await page.evaluate(() => globalThis.show(null));
      assert.deepEqual(await observed(), [false, false, false]);
    });
  }

  test('makes templates of JSX that holds fields, controls and other templates', async (t) => {
    const page = await open(
      t,
      '<main></main>',
      `${REACT} import 'xamlet/elements'; import 'xamlet/virtual'; import 'xamlet/data-grid';
      globalThis.model = observable({ Name: 'a', At: 1, Rows: [{ N: 'x' }, { N: 'y' }] });
      const row = <template><b>{'{Binding N}'}</b></template>;
      show(<>
        <form><xaml-view dataContext={model}><template>
          <input name="name" defaultValue="{Binding Name}" />
          <xaml-list-box x:Name="List" ItemsSource="{Binding Rows}" SelectedIndex="{Binding At}">{row}</xaml-list-box>
          <xaml-virtual-list ItemsSource="{Binding Rows}">{row}</xaml-virtual-list>
        </template></xaml-view></form>
        <xaml-data-grid itemsSource={model.Rows}>
          <xaml-column Binding="{Binding N}" /><xaml-column Name="Bold">{row}</xaml-column>
        </xaml-data-grid>
      </>);`,
    );
    await page.locator('xaml-virtual-list b', { hasText: 'y' }).waitFor();
    await page.getByRole('textbox').fill('b');
    assert.deepEqual(await texts(page, '[data-testid=List] [aria-selected=true]'), ['y']);
    assert.deepEqual(await texts(page, '[role=gridcell]'), ['x', 'x', 'y', 'y']);
    assert.deepEqual(await texts(page, 'form b'), ['x', 'y', 'x', 'y']);
    const sent = await page.evaluate(() => [globalThis.model.Name, ...new FormData(document.forms[0]).values()]);
    assert.deepEqual(sent, ['b', 'b']);
  });
});

describe('Vue', () => {
  test('runs the manual’s example, and hears what a binding writes', async (t) => {
    const compilerOptions = { isCustomElement: (tag) => tag.startsWith('xaml-') };
    const { descriptor, errors } = parse(recipe('People.vue'), { templateParseOptions: compilerOptions });
    assert.deepEqual(errors, []);
    const options = { id: 'people', inlineTemplate: true, templateOptions: { compilerOptions } };
    writeTemporary('people-vue.js', compileScript(descriptor, options).content);
    const page = await open(
      t,
      '<main></main>',
      `import { createApp } from 'vue'; import People from './people-vue.js'; createApp(People).mount('main');`,
    );
    await page.getByRole('button').click();
    await page.getByRole('option', { name: 'Grace' }).click();
    await page.getByRole('textbox').fill('Folk');
    assert.deepEqual(await texts(page, 'h1, p, output'), ['Folk', 'Ada', 'Grace', 'Folk: Grace']);
  });

  test('keeps a selection that comes back as a proxy, if the items have keys or are observable', async (t) => {
    const page = await open(
      t,
      '<main></main>',
      `import { createApp, h, ref } from 'vue'; import { observable } from 'xamlet'; import 'xamlet/elements';
      const list = (props, chosen = ref(null)) => () => h('xaml-list-box', {
        ...props, displayMemberPath: 'N', selectedItem: chosen.value, title: chosen.value?.N,
        onSelectionChanged: (event) => (chosen.value = event.target.selectedItem),
      });
      const lists = [
        list({ itemKey: 'N', itemsSource: [{ N: 'a' }, { N: 'b' }] }),
        list({ itemsSource: [{ N: 'c' }, { N: 'd' }].map((item) => observable(item)) }),
      ];
      createApp({ render: () => lists.map((render) => render()) }).mount('main');`,
    );
    for (const name of ['b', 'd']) {
      await page.getByRole('option', { name }).click();
      await page.getByTitle(name).waitFor();
    }
    assert.deepEqual(await texts(page, '[aria-selected=true]'), ['b', 'd']);
  });
});

test('the built package speaks the Context protocol with @lit/context, through experimental decorators', async (t) => {
  const page = await open(
    t,
    '<main></main>',
    `import { consume, provide } from '@lit/context';
    import { DependencyProperty, FrameworkElement, getValue, setValue } from 'xamlet';
    const context = DependencyProperty.registerAttached('Depth', Number, class Depths {}, { inherits: true });
    class Level extends FrameworkElement {
      set outer(depth) { this.inner = depth + 1; }
    }
    // These are the calls that TypeScript makes of them.
    provide({ context })(Level.prototype, 'inner');
    consume({ context, subscribe: true })(Level.prototype, 'outer');
    customElements.define('depth-level', Level);
    const main = document.querySelector('main');
    setValue(main, context, 10);
    main.innerHTML = '<depth-level><depth-level><b></b></depth-level></depth-level>';
    const read = () => getValue(main.querySelector('b'), context);
    globalThis.depths = [read(), (setValue(main, context, 20), read())];`,
  );
  assert.deepEqual(await page.evaluate(() => globalThis.depths), [12, 22]);
});

describe('the recipe for', () => {
  const recipes = examplesIn('docs/frameworks.md');
  // Each tells what the store holds, and whether anything is subscribed to it.
  const stores = {
    '@preact/signals-core': {
      patch: ["signal('Ada')", "signal('Ada', { watched: () => count++, unwatched: () => count-- })"],
      state: '[Name.value, count > 0]',
    },
    mobx: {
      patch: ['import { make', 'import { getObserverTree, make'],
      state: "[person.Name, !!getObserverTree(person, 'Name').observers]",
    },
    redux: {
      patch: [
        'const view =',
        `const interop = store['@@observable']();
        store['@@observable'] = () => ({ subscribe(observer) {
          const { unsubscribe } = (count++, interop.subscribe(observer));
          return { unsubscribe: () => (count--, unsubscribe()) };
        } });
        const view =`,
      ],
      state: '[store.getState().Name, count > 0]',
    },
  };
  for (const [library, { patch, state }] of Object.entries(stores)) {
    test(`${library} binds both ways, and subscribes only while its view is in the page`, async (t) => {
      const { html, js } = recipes.find((example) => example.js?.includes(`'${library}'`));
      const program = `import 'xamlet/elements'; let count = 0; ${js.replace(...patch)}
        Object.assign(globalThis, { view, state: () => ${state} });`;
      const page = await open(t, html, program);
      await page.getByRole('textbox').fill('Barbara');
      assert.deepEqual(await texts(page, 'output'), ['7']);
      assert.deepEqual(await page.evaluate('state()'), ['Barbara', true]);
      await page.evaluate('view.remove()');
      assert.deepEqual(await page.evaluate('state()'), ['Barbara', false]);
      await page.evaluate('document.body.append(view)');
      assert.deepEqual(await page.evaluate('state()'), ['Barbara', true]);
    });
  }
});
