import { expect } from '@open-wc/testing';
import { BehaviorSubject } from 'rxjs';
import {
  ItemNameProperty,
  ItemsSourceProperty,
  NameProperty,
  observable,
  ObservableCollection,
  setValue,
} from 'xamlet';
import { collectUntil } from '../../properties/test/support.js';
import { boundName, list, page, rendered } from '../../names/test/name-support.js';
import { mount, recordDiagnostics, testIds } from './support.js';

/** A row that reads its item, the page's data, a stream, a named element and its index, in every kind of scope. */
const shared = (path) => `{Binding DataContext.${path}, ElementName=Top}`;
const ROW = `<p ${boundName('Row')} title="${shared('Title')}" on.loaded="${shared('Loaded')}">
  <input x:Name="Box" value="{Binding Id}"> {Binding (ItemsControl.ItemIndex)} ${shared('Ticks')}
  <address-form x:Name="Form"></address-form>
  <xaml-view x:Name="View"><template><b x:Name="In">{Binding Id}</b></template></xaml-view>
  ${list(`ItemsSource="${shared('Lines')}" ItemKey="Id"`, '<b x:Name="Line">{Binding Id}</b>', 'span')}
</p>`;
const MARKUP = `<hr x:Name="Top">${list('ItemsSource="{Binding Items}" ItemKey="Id" ItemName="Key{0}"', ROW)}`;

const items = (...ids) => new ObservableCollection(ids.map((Id) => observable({ Id })));
const makeData = () =>
  observable({ Items: items(1, 2, 3), Lines: items(1, 2), Title: 'title', Ticks: new BehaviorSubject(0), Loaded() {} });

const weakly = (objects) => [...objects].map((object) => new WeakRef(object));

async function survivors(refs) {
  const alive = () => refs.flatMap((ref) => (ref.deref() ? (ref.deref().localName ?? 'object') : []));
  await collectUntil(() => !alive().length);
  return alive();
}

describe('rows that are added and removed all day', () => {
  const diagnostics = recordDiagnostics();

  it('leave no node, name or subscription behind', async () => {
    const data = makeData();
    const view = await mount(MARKUP, data);
    const measure = async () => {
      await rendered(view);
      let nodes = 0;
      for (const walker = document.createTreeWalker(view); walker.nextNode();) nodes++;
      return [nodes, testIds(view).length, Object.keys(view.names).length, data.Ticks.observers.length];
    };
    const before = await measure();
    for (let Id = 4; Id < 200; Id++) {
      data.Items.insert(Id % 3, { Id });
      data.Items.removeAt((Id + 2) % 4);
    }
    expect(await measure()).to.deep.equal(before);
    expect(diagnostics).to.deep.equal([]);
  });
});

(globalThis.gc ? describe : describe.skip)('while its source lives, garbage collection takes', () => {
  const diagnostics = recordDiagnostics();
  // The browser remembers the element under the pointer, which other tests have left somewhere on the page.
  before(() => (document.body.style.pointerEvents = 'none'));
  after(() => (document.body.style.pointerEvents = ''));

  it('a view that has left the page, with all that it stamped', async () => {
    const data = makeData();
    const refs = await (async () => {
      const view = await rendered(await mount(MARKUP, data));
      view.xName = 'Page';
      view.remove();
      return weakly([view, ...view.querySelectorAll('*')]);
    })();
    expect(await survivors(refs)).to.deep.equal([]);
    expect(data.Ticks.observed).to.equal(false);
  });

  it('removed rows, the first that the template made too', async () => {
    const data = makeData();
    const [view, kept] = [await rendered(await mount(MARKUP, data)), [...data.Items]];
    const refs = weakly(view.querySelectorAll('p, p *'));
    data.Items.reset([{ Id: 4 }]);
    expect(await survivors(refs)).to.deep.equal([]);
    data.Items.reset(kept);
    expect(view.querySelectorAll('p')).to.have.length(3);
  });

  it('removed items, those whose names clashed too', async () => {
    const data = makeData();
    data.Items.add(observable({ Id: 1 }));
    const view = await rendered(await mount(MARKUP, data));
    expect(testIds(view)).to.include('Key1~2');
    const refs = weakly([...data.Items, ...view.querySelectorAll('p')]);
    data.Items.clear();
    diagnostics.length = 0;
    expect(await survivors(refs)).to.deep.equal([]);
  });

  it('elements and lists that were named in the document', async () => {
    const Items = items(1, 2);
    const refs = await (async () => {
      const host = await page(
        '<b></b><address-form x:Name="Form"></address-form><ul></ul><xaml-items-control></xaml-items-control>',
      );
      setValue(host.firstChild, NameProperty, 'Bold');
      for (const element of host.querySelectorAll('ul, xaml-items-control')) {
        setValue(element, ItemNameProperty, `${element.localName}{0}`);
        setValue(element, ItemsSourceProperty, Items);
      }
      expect(testIds(host)).to.have.length(6);
      const all = weakly(host.querySelectorAll('*'));
      host.replaceChildren();
      return all;
    })();
    expect(await survivors(refs)).to.deep.equal([]);
    expect(Items).to.have.length(2);
  });
});
