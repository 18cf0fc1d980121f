import { expect, fixture } from '@open-wc/testing';
import { html, LitElement, render } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { repeat } from 'lit/directives/repeat.js';
import {
  bind,
  Binding,
  findName,
  FrameworkElement,
  observable,
  TemplateProperty,
  setValue,
  UserControl,
  xaml,
} from 'xamlet';
import { define, edit, expectNoDiagnostics, newTag, stamp } from '../../dom/test/support.js';
import { isCollected, nextTask } from '../../properties/test/support.js';
import { testIds, texts } from '../../templates/test/support.js';

const shown = (element) => element.textContent.replace(/\s+/g, '');

function templateOf(markup) {
  const template = document.createElement('template');
  template.innerHTML = markup;
  return template;
}

const component = (markup, tag = newTag(), Base = UserControl) =>
  define(
    class extends Base {
      static template = templateOf(markup.replaceAll('SELF', tag));
      static dependencyProperties = { heading: { defaultValue: 'Order' }, count: { defaultValue: 0 } };
    },
    tag,
  );

const CARD = '<h2 x:Name="Title">{TemplateBinding Heading}</h2><p x:Name="Who">{Binding Name}</p>';

describe('a component', () => {
  const diagnostics = expectNoDiagnostics();

  it('works in plain HTML, with attributes, properties and a DataContext', async () => {
    const tag = component(CARD);
    const card = await fixture(`<${tag} x:Name="Billing" heading="Bill"></${tag}>`);
    expect([shown(card), testIds(card), card.shadowRoot, getComputedStyle(card).display]).to.eql([
      'Bill',
      ['Billing.Title', 'Billing.Who'],
      null,
      'block',
    ]);
    card.heading = 'Ship';
    card.dataContext = { Name: 'Ada' };
    card.xName = 'Shipping';
    expect([shown(card), testIds(card)]).to.eql(['ShipAda', ['Shipping.Title', 'Shipping.Who']]);
    expect([
      card.findName('Title') === card.firstChild,
      findName(document, 'Title'),
      card instanceof FrameworkElement,
    ]).to.eql([true, null, true]);
  });

  it('inherits the DataContext in a view, and takes one of its own', async () => {
    const tag = component(CARD);
    const { model, view } = await stamp(
      `<${tag} Heading="{Binding H}"></${tag}><${tag} x:Name="B" DataContext="{Binding Other}"></${tag}>`,
      {
        H: 'h',
        Name: 'a',
        Other: { Name: 'b' },
      },
    );
    expect(shown(view)).to.equal('haOrderb');
    Object.assign(model, { H: 'i', Other: { Name: 'c' } });
    expect(shown(view)).to.equal('iaOrderc');
    view.dataContext = { H: 'j', Name: 'd', Other: null };
    expect(shown(view)).to.equal('jdOrder');
  });

  it("is an item's root, and follows a new object for its key", async () => {
    const tag = component(CARD);
    const list = (more) =>
      `<div x:Name="L${more.length}" ItemsSource="{Binding Rows}" ItemKey="Id" ${more}><template><${tag}></${tag}></template></div>`;
    const { model, view } = await stamp(list('') + list('ItemName="Order{0}"'), { Rows: [{ Id: 4, Name: 'a' }] });
    expect(testIds(view)).to.eql(['L0', 'L0_4.Title', 'L0_4.Who', 'L19', 'Order4', 'Order4.Title', 'Order4.Who']);
    const first = view.querySelector('p');
    model.Rows = [
      { Id: 5, Name: 'c' },
      { Id: 4, Name: 'b' },
    ];
    expect([texts(view, 'p'), first.textContent]).to.eql([['c', 'b', 'c', 'b'], 'b']);
  });

  it('works in a Lit template, with children that Lit goes on changing', async () => {
    component('<header><slot name="top">none</slot></header><slot></slot>!', 'lit-framed');
    const host = await fixture('<div></div>');
    const show = async (items, top) => {
      render(
        html`<lit-framed
          >${repeat(items, String, (item) => html`<i>${item}</i>`)}${top ? html`<b slot="top">${top}</b>` : ''}</lit-framed
        >`,
        host,
      );
      await nextTask();
      return shown(host);
    };
    expect(await show([1, 2], 'T')).to.equal('T12!');
    expect(await show([2, 3, 1], 'U')).to.equal('U231!');
    expect(await show([], '')).to.equal('none!');
    expect(await show([4], 'V')).to.equal('V4!');
  });

  it("leaves the children of a shadow host alone, and takes Lit's bindings", async () => {
    component('{TemplateBinding Heading}<slot></slot>', 'shadow-framed');
    const source = observable({ H: 'a' });
    const tag = define(
      class extends LitElement {
        render() {
          return html`<shadow-framed .heading=${bind(new Binding({ source, path: 'H' }))}>own</shadow-framed>`;
        }
      },
    );
    const host = await fixture(`<${tag}><u>outer</u></${tag}>`);
    source.H = 'b';
    expect([shown(host.shadowRoot), host.firstChild.assignedSlot]).to.eql(['bown', null]);
  });

  it('works inside itself, as deep as its data', async () => {
    const tag = component(
      '<b x:Name="N">{Binding Id}</b><div ItemsSource="{Binding Kids}" ItemKey="Id" ItemName="K{0}"><template><SELF></SELF></template></div>',
    );
    const { view } = await stamp(`<${tag}></${tag}>`, { Id: 1, Kids: [{ Id: 2, Kids: [{ Id: 3, Kids: [] }] }] });
    expect(testIds(view)).to.eql(['N', 'K2', 'K2.N', 'K2.K3', 'K2.K3.N']);
    const chain = component('<SELF x:Load="{Binding Next}" DataContext="{Binding Next}"></SELF>.');
    let data = { Next: null };
    for (let depth = 0; depth < 200; depth++) data = { Next: data };
    expect(shown((await stamp(`<${chain}></${chain}>`, data)).view)).to.have.length(201);
  });

  for (const markup of ['<SELF></SELF>', '<SELF></SELF><SELF></SELF>']) {
    it(`stops being inside itself without end: ${markup}`, async () => {
      const tag = component(markup);
      const { view } = await stamp(`<${tag}></${tag}><p>rest</p>`);
      expect([shown(view), diagnostics.take()]).to.eql(['rest', ['cycle']]);
    });
  }

  it('may be defined after it has been stamped', async () => {
    const tag = newTag();
    const { model, view } = await stamp(
      `<${tag} x:Name="C" Heading="{Binding H}" Count="3"><i x:Name="Kid">{Binding H}</i></${tag}>`,
      { H: 'h', Name: 'a' },
    );
    component(`${CARD}{TemplateBinding Count}<slot></slot>`, tag);
    await nextTask();
    model.H = 'i';
    expect([shown(view), testIds(view)]).to.eql(['ia3i', ['C', 'C.Title', 'C.Who', 'Kid']]);
  });

  it('shows children in slots, with the scope and DataContext of where they were written', async () => {
    const tag = component(
      '<div DataContext="{Binding Inner}"><input x:Name="Box" value="in"><slot name="a">A</slot>|<slot>D</slot>|<slot name="b">{Binding Name}</slot></div>',
    );
    const { model, view } = await stamp(
      `<input x:Name="Box" value="out"><${tag} x:Name="C"><b x:Name="Kid">{Binding Name}{Binding value, ElementName=Box}</b><i slot="a" x:Load="{Binding On}">{Binding Name}</i></${tag}>`,
      { Name: 'x', On: false, Inner: { Name: 'y' } },
    );
    expect([shown(view), testIds(view)]).to.eql(['A|xout|y', ['Box', 'C', 'C.Box', 'Kid']]);
    model.On = true;
    model.Name = 'z';
    expect(shown(view)).to.equal('z|zout|y');
    model.On = false;
    expect(shown(view)).to.equal('A|zout|y');
  });

  it('passes its children on to the slot of a component inside it', async () => {
    const inner = component('[<slot name="x"></slot>]');
    const outer = component(`<${inner}><slot slot="x"></slot></${inner}>`);
    const { view } = await stamp(`<${outer} x:Name="O"><b x:Name="Kid">{Binding A}</b></${outer}>`, { A: 'a' });
    expect([shown(view), testIds(view)]).to.eql(['[a]', ['O', 'Kid']]);
  });

  it('follows children that a script adds, moves, renames and removes', async () => {
    const tag = component('<slot name="a"></slot>|<slot>none</slot>');
    const card = await fixture(`<${tag}><b>1</b></${tag}>`);
    const first = card.querySelector('b');
    const after = async (action) => {
      action();
      await nextTask();
      return shown(card);
    };
    expect(await after(() => card.append('2'))).to.equal('|12');
    expect(await after(() => card.insertBefore(new Text('0'), first))).to.equal('|012');
    expect(await after(() => (first.slot = 'a'))).to.equal('1|02');
    expect(await after(() => first.removeAttribute('slot'))).to.equal('|012');
    expect(await after(() => card.removeChild(first))).to.equal('|02');
    expect(await after(() => (card.innerHTML = '<i slot="a">3</i>'))).to.equal('3|none');
  });

  it('takes bound text for a child even while it is empty', async () => {
    const tag = component('[<slot>none</slot>]');
    const { model, view } = await stamp(`<${tag}>{Binding N}</${tag}>`, { N: '' });
    model.N = 'a';
    expect(shown(view)).to.equal('[a]');
  });

  it("keeps the children that Lit's cache puts away", async () => {
    component('<slot></slot>|<slot name="f"></slot>', 'cache-framed');
    const host = await fixture('<div></div>');
    const [a, b] = [html`<i>A</i><b slot="f">F</b>`, html`<i>B</i>`];
    for (const part of [a, b, a]) {
      render(html`<cache-framed>${cache(part)}</cache-framed>`, host);
      await nextTask();
    }
    expect(shown(host)).to.equal('A|F');
  });

  it('can have a child replaced, and can be cloned', async () => {
    const tag = component('[<slot></slot>]');
    const card = await fixture(`<${tag}><b>1</b><${tag}>2</${tag}></${tag}>`);
    card.replaceChild(new Text('3'), card.querySelector('b'));
    card.after(card.cloneNode(true));
    expect([shown(card), shown(card.nextSibling)]).to.eql(['[3[2]]', '[3[2]]']);
  });

  it('disables its children with their slot, and keeps its styles from them', async () => {
    const tag =
      component(`<xaml-resources><xaml-style TargetType="input"><xaml-setter Property="title" Value="inner"/></xaml-style></xaml-resources>
      <p IsEnabled="{Binding On}"><slot></slot></p><input>`);
    const { model, view } = await stamp(`<${tag}><input></${tag}>`, { On: false });
    const [child, part] = view.querySelectorAll('input');
    expect([child.disabled, child.title, part.title]).to.eql([true, '', 'inner']);
    model.On = true;
    expect(child.disabled).to.be.false;
  });

  it('shows the rows of its own ItemsSource in its slot', async () => {
    const tag = component('[<slot>none</slot>]');
    const { model, view } = await stamp(
      `<${tag} ItemsSource="{Binding Rows}">a<template><b>{Binding}</b></template>z</${tag}>`,
      { Rows: [1] },
    );
    model.Rows.push(2);
    expect(shown(view)).to.equal('[a12z]');
  });

  it('gives its own Header to its tab', async () => {
    const tag = define(
      class extends UserControl {
        static dependencyProperties = { header: {} };
      },
    );
    const { model, element, $ } = await stamp(
      `<xaml-tab-control><${tag} Header="{Binding H}"></${tag}></xaml-tab-control>`,
      { H: 'a' },
    );
    await element.updateComplete;
    model.H = 'b';
    expect($('[role=tab]').textContent).to.equal('b');
  });

  it('has resources of its own, and sees those around it', async () => {
    const tag = component(
      '<xaml-resources><xaml-string x:Key="A">own</xaml-string></xaml-resources>{StaticResource A}{StaticResource B}',
    );
    const { view } = await stamp(`<${tag}></${tag}>{StaticResource A}`, {}, { A: 'outer', B: 'b' });
    expect(shown(view)).to.equal('ownbouter');
  });

  it('finds a handler on its class, unless a DataContext has it', async () => {
    const calls = [];
    class Base extends UserControl {
      open() {
        calls.push(this.localName);
      }
    }
    const tag = component('<button on.click="open"></button>', newTag(), Base);
    const card = await fixture(`<${tag}></${tag}>`);
    card.firstChild.click();
    card.dataContext = { open: () => calls.push('model') };
    card.firstChild.click();
    expect(calls).to.eql([tag, 'model']);
  });

  it('writes its property back through a two-way binding inside it', async () => {
    const tag = component('<input value="{Binding Count, RelativeSource={RelativeSource TemplatedParent}}">');
    const { model, $ } = await stamp(`<${tag} Count="{Binding N, Mode=TwoWay}"></${tag}>`, { N: 1 });
    edit($('input'), '5');
    expect(model.N).to.equal(5);
  });

  it('takes another Template, from a style too, and keeps its children', async () => {
    const applied = [];
    class Base extends UserControl {
      onApplyTemplate() {
        applied.push(this.findName('Part').localName);
      }
    }
    const tag = component('<b x:Name="Part">own<slot></slot></b>', newTag(), Base);
    const { model, view, $ } = await stamp(
      `<xaml-resources><xaml-style TargetType="${tag}"><xaml-data-trigger Binding="{Binding On}" Value="True">
        <xaml-setter Property="Template"><template><i x:Name="Part">{TemplateBinding Heading}<slot></slot></i></template></xaml-setter>
      </xaml-data-trigger></xaml-style></xaml-resources><${tag} x:Name="C"><u>{Binding On}</u></${tag}>`,
      { On: true },
    );
    const child = $('u');
    expect(shown(view)).to.equal('OrderTrue');
    model.On = false;
    expect([shown(view), testIds(view), $('u') === child]).to.eql(['ownFalse', ['C', 'C.Part'], true]);
    setValue($(tag), TemplateProperty, xaml`<p x:Name="Part">code</p>`);
    expect([shown(view), applied]).to.eql(['code', ['i', 'b', 'p']]);
    expect(() => ($(tag).template = '<p></p>')).to.throw(RangeError);
  });

  it('lets go of its sources outside the page', async () => {
    const tag = component(`${CARD}<slot></slot>`);
    const source = observable({ Name: 'a' });
    const card = await fixture(`<${tag}></${tag}>`);
    const parent = card.parentNode;
    card.dataContext = source;
    card.remove();
    source.Name = 'b';
    expect(shown(card)).to.equal('Ordera');
    parent.append(card);
    expect(shown(card)).to.equal('Orderb');
  });

  it('is collected with its row', async function () {
    if (!globalThis.gc) this.skip();
    const tag = component(`${CARD}<slot></slot>`);
    const source = observable({ Name: 'a' });
    const { model, view } = await stamp(
      `<div ItemsSource="{Binding Rows}"><template><${tag}>x</${tag}></template></div>`,
      { Rows: [source] },
    );
    const ref = new WeakRef(view.querySelector(tag));
    model.Rows.pop();
    expect(await isCollected(ref)).to.be.true;
  });

  it('can be declared in markup, with typed properties', async () => {
    const tag = newTag();
    const page = await fixture(`<div><${tag} Size="3" Title="t"></${tag}><xaml-component tag="${tag}">
      <xaml-property Name="Heading" Type="String" Default="Order"/><xaml-property Name="Size" Type="Number"/>
      <xaml-property Name="Title" Type="String"/><xaml-property Name="Remove"/>
      <template>{TemplateBinding Heading}{TemplateBinding Size}{TemplateBinding Title}</template></xaml-component></div>`);
    await page.lastChild.updateComplete;
    expect([shown(page), page.firstChild.size]).to.eql(['Order3t', 3]);
    page.firstChild.remove();
    expect(shown(page)).to.equal('');
  });

  it('reports a declaration that is wrong', async () => {
    const page = await fixture(`<div><xaml-component tag="card"><template></template></xaml-component>
      <xaml-component tag="${newTag()}"></xaml-component><xaml-component tag="xaml-view"><template></template></xaml-component>
      <xaml-component tag="${newTag()}"><xaml-property Name="A" Type="Numbr"></xaml-property><template></template></xaml-component></div>`);
    await page.firstChild.updateComplete;
    expect(diagnostics.take()).to.eql(Array(4).fill('markup-error'));
  });

  it('takes no data as a template', () => {
    expect(() => xaml`<p>${'a'}</p>`).to.throw('takes no');
    expect(() => xaml('<p></p>')).to.throw('template literal');
    expect(() => xaml(Object.freeze(Object.assign(['<p></p>'], { raw: [''] })))).to.throw('template literal');
  });
});
