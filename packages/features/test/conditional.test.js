import { aTimeout, expect, nextFrame } from '@open-wc/testing';
import fc from 'fast-check';
import { batch, findName, observable } from 'xamlet';
import { edit, expectNoDiagnostics, press, stamp, typeOver } from '../../dom/test/support.js';
import { isCollected } from '../../properties/test/support.js';
import { mount, testIds, texts } from '../../templates/test/support.js';

const shown = (element) => element.textContent.replace(/\s+/g, '');

describe('x:Load', () => {
  const diagnostics = expectNoDiagnostics();

  it('has an element exist, in its place, only while its value is truthy', async () => {
    const { model, view, $ } = await stamp('<p>a<b x:Name="B" x:Load="{Binding On}">{Binding Text}</b>c</p>', {
      On: 0,
      Text: 'b',
    });
    expect([shown(view), findName(view, 'B')]).to.eql(['ac', null]);
    model.On = {};
    const first = $('b');
    expect([shown(view), findName(view, 'B') === first, first.dataset.testid]).to.eql(['abc', true, 'B']);
    model.On = 1;
    expect($('b') === first).to.be.true;
    model.On = null;
    model.Text = 'x';
    expect([shown(view), findName(view, 'B'), first.textContent]).to.eql(['ac', null, 'b']);
  });

  it('loads the content of a template, and nests', async () => {
    const { model, view } = await stamp(
      `<template x:Load="{Binding A}">1<i x:Load="{Binding B}">2</i><template x:Load="{Binding !B}">3</template>4</template>5`,
      { A: true, B: true },
    );
    expect(shown(view)).to.equal('1245');
    model.B = false;
    expect(shown(view)).to.equal('1345');
    model.A = false;
    model.B = true;
    expect(shown(view)).to.equal('5');
    model.A = true;
    expect(shown(view)).to.equal('1245');
  });

  it('works in tables, selects and SVG', async () => {
    const { model, view, $ } = await stamp(
      `<table><tbody><tr x:Load="{Binding On}"><td>a</td><template x:Load="{Binding On}"><td>b</td></template></tr></tbody></table>
      <select value="{Binding Size}"><option>S</option><option x:Load="{Binding On}">M</option></select>
      <svg><circle x:Load="{Binding On}" r="{Binding R}"></circle><template x:Load="{Binding On}"><rect></rect></template></svg>`,
      { On: false, Size: 'M', R: 4 },
    );
    expect(view.querySelectorAll('tr, circle, rect')).to.have.length(0);
    model.On = true;
    expect(texts(view, 'tbody > tr > td')).to.eql(['a', 'b']);
    expect([$('select').value, $('circle').r.baseVal.value, $('rect') instanceof SVGRectElement]).to.eql([
      'M',
      4,
      true,
    ]);
    model.On = false;
    expect([view.querySelectorAll('tr, circle, rect').length, model.Size]).to.eql([0, 'M']);
  });

  for (const naming of ['', 'ItemKey="Id"', 'ItemKey="Id" ItemName="Row{0}"', 'ItemName="Row{0}"']) {
    for (const row of [
      '<p LOAD><b x:Name="In"></b></p>',
      '<p x:Name="Root" LOAD><b x:Name="In"></b></p><i x:Name="After"></i>',
      `<p x:Name="{Binding Id, StringFormat='P{0}'}" LOAD><b x:Name="In"></b></p><i x:Name="After"></i>`,
      `<p><b x:Name="{Binding Id, StringFormat='B{0}'}" LOAD></b><u x:Name="In" LOAD></u></p>`,
    ]) {
      it(`gives the test ids that there are without it: ${naming} ${row}`, async () => {
        const rows = [7, 9].map((Id) => observable({ Id, On: Id === 7 }));
        const markup = (load) =>
          `<div x:Name="L" ItemsSource="{Binding}" ${naming}><template>${row.replaceAll('LOAD', load)}</template></div>`;
        const [plain, conditional] = [
          await mount(markup(''), rows),
          await mount(markup('x:Load="{Binding On}"'), rows),
        ];
        rows[1].On = true;
        expect(testIds(conditional)).to.eql(testIds(plain));
        rows[0].On = false;
        rows[0].On = true;
        expect(testIds(conditional)).to.eql(testIds(plain));
      });
    }
  }

  it('keeps rows in order through any changes of a list whose roots come and go', async () => {
    const { model, element } = await stamp(
      `<div ItemsSource="{Binding Rows}"><template><b x:Load="{Binding A}">{Binding Id}a</b><template x:Load="{Binding B}"><i x:Load="{Binding A}">{Binding Id}b</i></template></template></div>`,
      { Rows: [] },
    );
    let next = 0;
    const steps = {
      add: (at) => model.Rows.splice(at, 0, { Id: next++, A: next % 2 > 0, B: next % 3 > 0 }),
      remove: (at) => model.Rows.splice(at, 1),
      reverse: () => model.Rows.reverse(),
      a: (at) => model.Rows[at] && (model.Rows[at].A = !model.Rows[at].A),
      b: (at) => model.Rows[at] && (model.Rows[at].B = !model.Rows[at].B),
    };
    const step = fc.tuple(fc.constantFrom(...Object.keys(steps)), fc.nat(3));
    fc.assert(
      fc.property(fc.array(step), fc.boolean(), (script, isBatch) => {
        const run = () => script.forEach(([name, at]) => steps[name](at));
        if (isBatch) batch(run);
        else run();
        expect(shown(element)).to.equal(
          model.Rows.map(({ Id, A, B }) => (A ? `${Id}a${B ? `${Id}b` : ''}` : '')).join(''),
        );
      }),
      { seed: 15, numRuns: 150 },
    );
  });

  it("collapses a list box's item, which stays its own container", async () => {
    const { model, element, view } = await stamp(
      `<xaml-list-box ItemsSource="{Binding Rows}" ItemName="L{0}"><template><p x:Name="Z" x:Load="{Binding On}" IsSelected="{Binding Sel}"><b x:Name="B">{Binding On}</b></p></template></xaml-list-box>`,
      { Rows: [true, false, true].map((On, at) => ({ On, Sel: !at })) },
    );
    await element.updateComplete;
    expect([element.selectedIndex, testIds(view)]).to.eql([0, ['L0', 'L0.B', 'L1', 'L2', 'L2.B']]);
    view.querySelector('p').focus();
    await press('ArrowDown');
    expect(element.selectedIndex).to.equal(2);
    model.Rows[1].On = true;
    await press('ArrowUp');
    expect([element.selectedIndex, shown(view)]).to.eql([1, 'TrueTrueTrue']);
  });

  it("takes an item's children along in a hierarchy", async () => {
    const { model, element } = await stamp(
      '<ul ItemsSource="{Binding Rows}"><template ItemsSource="{Binding Rows}"><li x:Load="{Binding On}">{Binding N}</li></template></ul>',
      { Rows: [{ N: 'a', On: true, Rows: [{ N: 'b', On: true }] }] },
    );
    expect(texts(element, 'li > ul > li')).to.eql(['b']);
    model.Rows[0].On = false;
    expect(element.innerText).to.equal('');
  });

  it('stops an endless storyboard, and lets a trigger pass over a part that is not loaded', async () => {
    const { model, $ } = await stamp(
      `<xaml-resources><xaml-storyboard x:Key="S"><xaml-animation TargetName="P" Property="style.opacity" From="0" To="1" RepeatBehavior="Forever"/></xaml-storyboard></xaml-resources>
      <p x:Name="P" x:Load="{Binding On}"></p>
      <xaml-data-trigger Binding="{Binding On}" Value="True" EnterActions="{StaticResource S}" ExitActions="{StaticResource S}"></xaml-data-trigger>`,
      { On: true },
    );
    const { style } = $('p');
    await nextFrame();
    model.On = false;
    const last = style.opacity;
    await aTimeout(60);
    expect([last !== '', style.opacity]).to.eql([true, last]);
  });

  it('unloads before its content sees data of another shape', async () => {
    const markup = '<p x:Load="{Binding IsOrder}">{Binding Number}</p>';
    const view = await mount(markup, { IsOrder: true, Number: 1 });
    view.dataContext = { IsOrder: false };
    const content = await stamp(`<div Content="{Binding It}"><template>${markup}</template></div>`, {
      It: { IsOrder: true, Number: 1 },
    });
    content.model.It = { IsOrder: false };
    expect([shown(view), shown(content.view)]).to.eql(['', '']);
  });

  it('lets bindings, triggers and implicit styles follow a part that comes and goes', async () => {
    const { model, view, $ } = await stamp(
      `<xaml-resources><xaml-style TargetType="input"><xaml-setter Property="title" Value="styled"/></xaml-style></xaml-resources>
      <input x:Name="Box" x:Load="{Binding On}" value="v"><p>{Binding value, ElementName=Box}</p>
      <xaml-data-trigger Binding="{Binding Hot}" Value="True"><xaml-setter TargetName="Box" Property="class.hot" Value="True"/></xaml-data-trigger>`,
      { On: false, Hot: true },
    );
    model.On = true;
    expect([$('input').title, $('input').className, shown(view)]).to.eql(['styled', 'hot', 'v']);
    model.On = false;
    expect(shown(view)).to.equal('');
  });

  it('commits what was being typed, and gives the focus back', async () => {
    const { model, $ } = await stamp(
      '<input x:Load="{Binding On}" value="{Binding Name, UpdateSourceTrigger=LostFocus}">',
      { On: true, Name: '' },
    );
    await typeOver($('input'), 'Ada');
    model.On = false;
    expect(model.Name).to.equal('Ada');
    model.On = true;
    expect(document.activeElement === $('input')).to.be.true;
  });

  it('lets what it has unloaded be collected, and frees its names', async function () {
    if (!globalThis.gc) this.skip();
    const { model, view } = await stamp(
      `<div x:Name="D" x:Load="{Binding On}"><input x:Name="I" value="{Binding Text}" key.f2.global="{Binding Run}">
        <ul ItemsSource="{Binding Rows}" ItemName="R{0}"><template><li>{Binding}</li></template></ul></div>`,
      { On: true, Text: 'a', Rows: [1], Run() {} },
    );
    const ref = new WeakRef(view.querySelector('div'));
    edit(view.querySelector('input'), 'b');
    model.On = false;
    expect(Object.keys(view.names)).to.eql([]);
    expect(await isCollected(ref)).to.be.true;
  });

  it('catches up when its view returns to the page', async () => {
    const { model, view } = await stamp('<p x:Load="{Binding On}">{Binding Text}</p>', { On: false, Text: 'a' });
    const parent = view.parentNode;
    view.remove();
    model.On = true;
    parent.append(view);
    expect(shown(view)).to.equal('a');
  });

  it('reports a malformed value once, and loads nothing', async () => {
    const { view } = await stamp(
      '<div ItemsSource="{Binding Rows}"><template><p x:Load="{Binding">a</p></template></div>',
      { Rows: [1, 2] },
    );
    expect([shown(view), diagnostics.take()]).to.eql(['', ['markup-error']]);
  });
});
