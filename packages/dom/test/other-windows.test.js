import { aTimeout, expect, fixture } from '@open-wc/testing';
import { Binding, observable, setBinding } from 'xamlet';
import { testIds, texts } from '../../templates/test/support.js';
import { edit, expectNoDiagnostics, mount, stamp } from './support.js';

async function frameWindow() {
  const frame = await fixture('<iframe srcdoc="<body></body>"></iframe>');
  while (frame.contentDocument.URL !== 'about:srcdoc' || frame.contentDocument.readyState !== 'complete')
    await aTimeout(5);
  return frame.contentWindow;
}

describe('a view that is moved to another window', () => {
  expectNoDiagnostics();

  it('goes on binding both ways, with the same test ids', async () => {
    const { model, view, $ } = await stamp('<input x:Name="Box" value="{Binding A}" /><p>{Binding A}</p>', { A: 'a' });
    (await frameWindow()).document.body.append(view);
    model.A = 'b';
    expect($('input').value).to.equal('b');
    edit($('input'), 'c');
    edit($('input'), 'c', 'change');
    expect([model.A, texts(view, 'p'), testIds(view)]).to.eql(['c', ['c'], ['Box']]);
  });

  it('takes its controls’ styles along', async () => {
    const view = await mount('<xaml-list-box ItemsSource="{Binding}" SelectedIndex="0"></xaml-list-box>', ['a', 'b']);
    const look = () => [...view.querySelectorAll('[role=option]')].map((row) => getComputedStyle(row).backgroundColor);
    const before = look();
    (await frameWindow()).document.body.append(view);
    await aTimeout(0);
    expect(look()).to.eql(before);
    expect(before[0]).not.to.equal(before[1]);
  });

  it('makes working controls in the rows that it adds there', async () => {
    const rows = observable([]);
    const view = await mount(
      `<div ItemsSource="{Binding}"><template>
        <xaml-list-box ItemsSource="{Binding Names}" SelectedItem="{Binding Chosen}"></xaml-list-box>
      </template></div>`,
      rows,
    );
    (await frameWindow()).document.body.append(view);
    rows.push({ Names: ['a', 'b'], Chosen: null });
    await aTimeout(0);
    view.querySelectorAll('[role=option]')[1].click();
    expect(rows[0].Chosen).to.equal('b');
  });
});

describe('data from another window', () => {
  expectNoDiagnostics();

  it('is formatted, listed and observed as this window’s is', async () => {
    const other = await frameWindow();
    const data = other.JSON.parse('{ "Rows": [{ "Name": "a" }] }');
    Object.assign(data, { Day: new other.Date(2024, 2, 5), Tags: new other.Set(['x']) });
    const { model, view, $ } = await stamp(
      `<p lang="en-US">{Binding Day, StringFormat=d}</p><input type="date" value="{Binding Day}" />
      <div ItemsSource="{Binding Rows}"><template><p>{Binding Name}</p></template></div>
      <div ItemsSource="{Binding Tags}"><template><p>{Binding}</p></template></div>`,
      data,
    );
    model.Rows[0].Name = 'b';
    expect([texts(view, 'p'), $('input').value]).to.eql([['3/5/2024', 'b', 'x'], '2024-03-05']);
  });
});

describe('an element of a scoped registry', () => {
  expectNoDiagnostics();

  let root;
  beforeEach(async function () {
    if (!('customElementRegistry' in Element.prototype)) this.skip();
    const customElementRegistry = new CustomElementRegistry();
    customElementRegistry.define(
      'tag-cloud',
      class extends HTMLElement {
        tags = null;
      },
    );
    root = (await fixture('<div></div>')).attachShadow({ mode: 'open', customElementRegistry });
  });

  it('gets a bound object', () => {
    root.innerHTML = '<tag-cloud></tag-cloud>';
    setBinding(root.firstChild, 'tags', new Binding({ source: { Tags: [1] }, path: 'Tags' }));
    expect(root.firstChild.tags).to.eql([1]);
  });

  it('is made by a list in that scope', () => {
    root.innerHTML = '<div><template><tag-cloud tags="{Binding}"></tag-cloud></template></div>';
    setBinding(root.firstChild, 'ItemsSource', new Binding({ source: [[1], [2]] }));
    expect([...root.querySelectorAll('tag-cloud')].map(({ tags }) => tags)).to.eql([[1], [2]]);
  });
});
