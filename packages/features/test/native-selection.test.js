import { aTimeout, expect } from '@open-wc/testing';
import { BehaviorSubject } from 'rxjs';
import { CollectionView, commitEdits, observable, ObservableCollection } from 'xamlet';
import { expectNoDiagnostics, press, stamp } from '../../dom/test/support.js';

const UP = (path) => `{Binding DataContext.${path}, RelativeSource={RelativeSource AncestorType=ItemsControl}}`;
const chosen = (select) => [...select.selectedOptions].map(({ text }) => text).join('');
const inputs = (root) => [...root.querySelectorAll('input')];
const checks = (root) =>
  inputs(root)
    .map(({ checked }) => +checked)
    .join('');
const sizes = () => [...'SML'].map((Text, at) => ({ Id: at + 1, Text }));

function choose(select, ...indexes) {
  for (const [index, option] of [...select.options].entries()) option.selected = indexes.includes(index);
  select.dispatchEvent(new Event('change'));
}

describe('a select’s selection', () => {
  expectNoDiagnostics();

  const LISTED = 'ItemsSource="{Binding Sizes}" DisplayMemberPath="Text"';
  const WRITTEN = '<option value="">None</option><option value="1">S</option><option value="2">M</option>';

  it('keeps item, value and index in step, by real keys too', async () => {
    const { element, model } = await stamp(
      `<select ${LISTED} SelectedItem="{Binding Item}" SelectedValuePath="Id" SelectedValue="{Binding Id}" SelectedIndex="{Binding At}"></select>`,
      { Sizes: sizes(), Item: null, Id: 2, At: -1 },
    );
    expect([chosen(element), model.Item.Text, model.At]).to.eql(['M', 'M', 1]);
    element.focus();
    await press('L');
    expect([model.Item.Text, model.Id, model.At]).to.eql(['L', 3, 2]);
    model.Item = null;
    expect([chosen(element), model.Id]).to.eql(['', null]);
  });

  it('shows nothing for null, and hears the first choice, in a row', async () => {
    const { $, model } = await stamp(
      `<div ItemsSource="{Binding Rows}"><template><select SelectedItem="{Binding Size}"><option>S</option></select></template></div>`,
      { Rows: [{ Size: null }] },
    );
    expect(chosen($('select'))).to.equal('');
    choose($('select'), 0);
    expect(model.Rows[0].Size).to.equal('S');
  });

  it('keeps the type of its source among written options, whose empty one is null', async () => {
    const { element, model } = await stamp(`<select SelectedValue="{Binding Id}">${WRITTEN}</select>`, { Id: 2 });
    choose(element, 0);
    expect([model.Id, chosen(element)]).to.eql([null, 'None']);
    choose(element, 1);
    expect(model.Id).to.equal(1);
  });

  it('takes the value of a generated option as its SelectedValue', async () => {
    const { element, model } = await stamp(
      '<select ItemsSource="{Binding Sizes}" SelectedValue="{Binding Id}"><template><option value="{Binding Id}">{Binding Text}</option></template></select>',
      { Sizes: sizes(), Id: 2 },
    );
    expect(chosen(element)).to.equal('M');
    choose(element, 2);
    expect(model.Id).to.equal(3);
  });

  it('holds an index for options that come later', async () => {
    const { element, model } = await stamp(`<select ${LISTED} selectedIndex="{Binding At}"></select>`, {
      Sizes: [],
      At: 2,
    });
    model.Sizes = sizes();
    expect([chosen(element), model.At]).to.eql(['L', 2]);
  });

  it('follows options that a script replaces', async () => {
    const { element, model } = await stamp(`<select SelectedValue="{Binding Id}">${WRITTEN}</select>`, { Id: 2 });
    element.replaceChildren();
    await aTimeout(0);
    element.append(new Option('One', '1'), new Option('Two', '2'));
    await aTimeout(0);
    expect([chosen(element), model.Id]).to.eql(['Two', 2]);
  });

  it('keeps a view’s current item in step', async () => {
    const Sizes = new CollectionView(sizes());
    const { element } = await stamp(`<select ${LISTED} IsSynchronizedWithCurrentItem="True"></select>`, { Sizes });
    choose(element, 1);
    expect(Sizes.currentPosition).to.equal(1);
    Sizes.moveCurrentToLast();
    expect(chosen(element)).to.equal('L');
  });

  it('is a source for other bindings, even if nothing sets it', async () => {
    const { $ } = await stamp(
      `<select x:Name="Box" ${LISTED}></select><p>{Binding SelectedItem.Id, ElementName=Box}</p>`,
      { Sizes: sizes() },
    );
    expect($('p').textContent).to.equal('1');
    choose($('select'), 2);
    expect($('p').textContent).to.equal('3');
  });

  it('agrees with a value that is bound beside it', async () => {
    const { element, model } = await stamp(
      `<select value="{Binding Id}" SelectedIndex="{Binding At}">${WRITTEN}</select>`,
      { Id: 1, At: 1 },
    );
    model.Id = 2;
    expect(model.At).to.equal(2);
    model.At = 1;
    expect([model.Id, chosen(element)]).to.eql([1, 'S']);
  });

  it('fills SelectedItems', async () => {
    const { element, model } = await stamp(`<select multiple ${LISTED} SelectedItems="{Binding Picks}"></select>`, {
      Sizes: sizes(),
      Picks: [],
    });
    choose(element, 0, 2);
    expect(model.Picks.map(({ Id }) => Id)).to.eql([1, 3]);
    model.Picks.shift();
    expect(chosen(element)).to.equal('L');
  });

  for (const [binding, id, shown] of [
    ['SelectedValue="{Binding Id}"', null, 'None'],
    ['SelectedValue="{Binding Id, Mode=OneWay}"', 2, 'M'],
    ['value="{Binding Id, Mode=OneWay}"', 2, 'M'],
  ]) {
    it(`shows ${shown} after a reset, with ${binding}`, async () => {
      const { element, $, model } = await stamp(`<form><select ${binding}>${WRITTEN}</select></form>`, { Id: 2 });
      await element.reset();
      expect([model.Id, chosen($('select'))]).to.eql([id, shown]);
    });
  }

  it('as a value, outlasts keyed options that are fetched again', async () => {
    const Sizes = sizes();
    const { element, model } = await stamp(`<select ${LISTED} ItemKey="Id" value="{Binding Pick}"></select>`, {
      Sizes,
      Pick: Sizes[1],
    });
    model.Sizes = sizes();
    expect(chosen(element)).to.equal('M');
  });

  it('reaches a two-way selected on each option', async () => {
    const { element, model } = await stamp(
      '<select ItemsSource="{Binding Rows}"><template><option selected="{Binding On, Mode=TwoWay}"></option></template></select>',
      { Rows: [{ On: true }, { On: false }] },
    );
    choose(element, 1);
    expect(model.Rows.map(({ On }) => On)).to.eql([false, true]);
  });
});

describe('radio buttons', () => {
  expectNoDiagnostics();

  const buttons = (values, options = '') =>
    values
      .map((value) => `<input type="radio" GroupName="Size" value="${value}" SelectedValue="{Binding Size${options}}">`)
      .join('');

  it('share a SelectedValue in its type, by clicks and arrows', async () => {
    const { view, element, model } = await stamp(buttons([1, 2, 3]), { Size: 2 });
    expect(checks(view)).to.equal('010');
    element.click();
    element.focus();
    expect(model.Size).to.equal(1);
    await press('ArrowDown');
    expect(model.Size).to.equal(2);
    model.Size = 9;
    expect([checks(view), model.Size]).to.eql(['000', 9]);
  });

  for (const value of ['value="{Binding}"', '']) {
    it(`that a list makes are one group, and write their item with "${value}"`, async () => {
      const { view, model } = await stamp(
        `<p ItemsSource="{Binding Sizes}" ItemKey="Id"><template><input type="radio" GroupName="Size" ${value} SelectedValue="${UP('Size')}"></template></p>`,
        { Sizes: sizes(), Size: { Id: 2 } },
      );
      expect([checks(view), new Set(inputs(view).map(({ name }) => name)).size]).to.eql(['010', 1]);
      inputs(view)[2].click();
      expect(model.Size).to.equal(model.Sizes[2]);
    });
  }

  it('are a group in each row', async () => {
    const { view, model } = await stamp(
      `<form ItemsSource="{Binding Rows}"><template><p>${buttons(['S', 'L'])}</p></template></form>`,
      {
        Rows: [{ Size: 'S' }, { Size: 'S' }],
      },
    );
    inputs(view)[3].click();
    model.Rows.unshift({ Size: 'L' });
    expect([checks(view), model.Rows.map(({ Size }) => Size)]).to.eql(['011001', ['L', 'S', 'L']]);
  });

  it('follow a value that changes', async () => {
    const { view, model } = await stamp(buttons(['{Binding Own}']), { Size: 'L', Own: 'S' });
    model.Own = 'L';
    expect(checks(view)).to.equal('1');
  });

  it('go back when the source refuses', async () => {
    const { view } = await stamp(buttons(['S', 'L']), {
      get Size() {
        return 'S';
      },
      set Size(_) {},
    });
    inputs(view)[1].click();
    expect(checks(view)).to.equal('10');
  });

  it('commit only the last of several choices', async () => {
    const { view, model } = await stamp(buttons(['S', 'M', 'L'], ', UpdateSourceTrigger=Explicit'), { Size: 'S' });
    for (const at of [2, 1]) inputs(view)[at].click();
    expect([checks(view), model.Size]).to.eql(['010', 'S']);
    await commitEdits(view);
    expect([checks(view), model.Size]).to.eql(['010', 'M']);
  });

  const equals = (value) =>
    `<input type="radio" name="g" checked="{Binding Size, Converter={StaticResource EqualsConverter}, ConverterParameter=${value}}">`;

  for (const [what, markup, size, state] of [
    ['a SelectedValue', buttons(['S', 'L']), null, '00'],
    ['a default', buttons(['S', 'L']).replace('<input', '<input checked'), 'S', '10'],
    ['a one-way SelectedValue', buttons(['S', 'L'], ', Mode=OneWay'), 'L', '01'],
    ['EqualsConverter', equals('S') + equals('L'), 'L', '01'],
  ]) {
    it(`with ${what} agree with their source after a reset`, async () => {
      const { element, model } = await stamp(`<form>${markup}</form>`, { Size: 'L' });
      await element.reset();
      expect([model.Size, checks(element)]).to.eql([size, state]);
    });
  }

  it('that are named by their row’s index keep their flags when rows move', async () => {
    const radio = (flag) =>
      `<input type="radio" name="{Binding (ItemsControl.ItemIndex), StringFormat=g{0}}" checked="{Binding ${flag}}">`;
    const { view, model } = await stamp(
      `<div ItemsSource="{Binding Rows}"><template><p>${radio('A')}${radio('B')}</p></template></div>`,
      {
        Rows: [
          { A: true, B: false },
          { A: false, B: true },
        ],
      },
    );
    const flags = () => model.Rows.map(({ A, B }) => `${+A}${+B}`).join('');
    model.Rows.unshift({ A: false, B: true });
    expect([checks(view), flags()]).to.eql(['011001', '011001']);
    model.Rows.push(model.Rows.shift());
    model.Rows.reverse();
    expect([checks(view), flags()]).to.eql(['010110', '010110']);
  });

  it('write their item through a MultiBinding with EqualsConverter', async () => {
    const { view, model } = await stamp(
      `<p ItemsSource="{Binding All}"><template><input type="radio" name="s"
        checked="{MultiBinding {Binding}, ${UP('Size')}, Converter={StaticResource EqualsConverter}}"></template></p>`,
      { All: ['S', 'M'], Size: 'M' },
    );
    inputs(view)[0].click();
    expect([model.Size, checks(view)]).to.eql(['S', '10']);
  });
});

describe('check boxes', () => {
  expectNoDiagnostics();

  const BOXES = `<form>${[1, 2].map((value) => `<input type="checkbox" value="${value}" checked="{Binding Tags}">`).join('')}</form>`;
  const behindSetter = (tags) => ({
    get Tags() {
      return [...tags];
    },
    set Tags(next) {
      tags = next;
    },
  });

  for (const [what, data] of Object.entries({
    'an array': () => ({ Tags: [9, 2] }),
    'a frozen array': () => ({ Tags: Object.freeze([9, 2]) }),
    'an array behind a setter': () => behindSetter([9, 2]),
    'a Set': () => ({ Tags: new Set([9, 2]) }),
    'a read-only property': () => Object.freeze({ Tags: new ObservableCollection([9, 2]) }),
    'a Subject': () => ({ Tags: new BehaviorSubject([9, 2]) }),
  })) {
    it(`show and edit the members of ${what}, in their type`, async () => {
      const { element, model } = await stamp(BOXES, data());
      const members = () => [...(model.Tags.value ?? model.Tags)];
      expect(checks(element)).to.equal('01');
      inputs(element)[0].click();
      expect(members()).to.eql([9, 2, 1]);
      await element.reset();
      expect([members(), checks(element)]).to.eql([[9], '00']);
    });
  }

  it('tell other bindings of a change in a Set', async () => {
    const Tags = new Set();
    const { view, $ } = await stamp(`${BOXES}${BOXES}<p>{Binding Tags.size}</p>`, { Tags });
    inputs(view)[1].click();
    expect([checks(view), $('p').textContent, [...Tags]]).to.eql(['0101', '1', ['2']]);
  });

  it('stand for the items of a list, by key, and follow the collection', async () => {
    const { view, model } = await stamp(
      `<p ItemsSource="{Binding Sizes}" ItemKey="Id"><template><input type="checkbox" value="{Binding}" checked="${UP('Picks')}"></template></p>`,
      { Sizes: sizes(), Picks: [{ Id: 2 }] },
    );
    for (const at of [1, 2]) inputs(view)[at].click();
    expect(model.Picks).to.eql([model.Sizes[2]]);
    model.Picks.push(model.Sizes[0]);
    expect(checks(view)).to.equal('101');
  });

  it('show null as indeterminate with IsThreeState', async () => {
    const { $, model } = await stamp(
      '<p ItemsSource="{Binding Rows}"><template><input type="checkbox" IsThreeState="True" checked="{Binding On}"></template></p>',
      { Rows: [observable({ On: null })] },
    );
    const [box, [row]] = [$('input'), model.Rows];
    expect(box.indeterminate).to.equal(true);
    box.click();
    expect([row.On, box.indeterminate]).to.eql([true, false]);
    for (const value of [false, null, false]) {
      row.On = value;
      expect(box.indeterminate).to.equal(value === null);
    }
  });
});
