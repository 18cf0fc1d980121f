import { aTimeout, expect, fixture, oneEvent, waitUntil } from '@open-wc/testing';
import { Binding, observable, ObservableCollection, setBinding } from 'xamlet';
import { edit, expectNoDiagnostics, mouse, press, stamp, WAYS } from '../../dom/test/support.js';

const chosen = (select) => [...select.selectedOptions].map((option) => option.text);

function choose(select, indexes, type = 'change') {
  [...select.options].forEach((option, index) => (option.selected = indexes.includes(index)));
  select.dispatchEvent(new Event(type));
}

describe('controls that hold a choice', () => {
  expectNoDiagnostics();

  for (const [way, bind] of Object.entries(WAYS)) {
    it(`a check box follows keys, clicks and events ${way}`, async () => {
      const { element, model } = await bind('input type="checkbox"', 'checked', null);
      element.focus();
      await press(' ');
      expect(model.Value).to.equal(true);
      element.click();
      expect(model.Value).to.equal(false);
      edit(element, true, 'change');
      expect(model.Value).to.equal(true);
      edit(element, false, 'input');
      expect(model.Value).to.equal(false);
    });

    it(`a slider gives numbers ${way}`, async () => {
      const { element, model } = await bind('input type="range" max="500" step="0.5"', 'value', 250);
      element.focus();
      await press('ArrowRight');
      expect(model.Value).to.equal(250.5);
    });

    it(`a colour input gives text ${way}`, async () => {
      const { element, model } = await bind('input type="color"', 'value', '#ff0000');
      expect(element.value).to.equal('#ff0000');
      edit(element, '#00ff00');
      expect(model.Value).to.equal('#00ff00');
    });
  }

  it('a slider shows its value again when its limits allow, and never clamps the source', async () => {
    const { $, model } = await stamp(
      `<p ItemsSource="{Binding Rows}"><template>
        <input id="a" type="range" value="{Binding V}" max="{Binding Max}">
        <input id="b" type="range" value="{Binding V, Mode=OneWay}" max="{Binding Max}">
      </template></p>`,
      { Rows: [{ V: 300, Max: 200 }] },
    );
    expect([$('#a').value, model.Rows[0].V]).to.eql(['200', 300]);
    model.Rows[0].Max = 400;
    expect([$('#a').value, $('#b').value]).to.eql(['300', '300']);
  });

  it('a check box goes back when the source refuses', async () => {
    const { element } = await stamp('<input type="checkbox" checked="{Binding On}">', {
      get On() {
        return false;
      },
      set On(_) {},
    });
    element.click();
    expect(element.checked).to.equal(false);
  });

  it('a file input gives an array of files, and is emptied by its source', async () => {
    const { element, model } = await stamp('<input type="file" files="{Binding Files, Mode=TwoWay}">', { Files: null });
    for (const name of ['a.txt', 'b.txt']) {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['x'], name));
      edit(element, transfer.files, 'change', 'files');
      expect(model.Files.map((file) => file.name)).to.eql([name]);
    }
    model.Files = [];
    expect(element.files).to.have.length(0);
  });

  it('details tells its source of being opened and closed', async () => {
    const { element, $, model } = await stamp('<details open="{Binding Open}"><summary>More</summary></details>', {
      Open: false,
    });
    $('summary').focus();
    await press('Enter');
    await waitUntil(() => model.Open);
    edit(element, false, 'toggle', 'open');
    expect(model.Open).to.equal(false);
  });

  it('a modal dialog tells its source of Escape, and is closed properly by it', async () => {
    const { element, model } = await stamp('<dialog open="{Binding Open}"><button>OK</button></dialog>', {
      Open: false,
    });
    element.showModal();
    await waitUntil(() => model.Open);
    await press('Escape');
    await waitUntil(() => !model.Open);
    element.showModal();
    await waitUntil(() => model.Open);
    model.Open = false;
    await oneEvent(element, 'close');
    expect(element.matches(':modal')).to.equal(false);
    model.Open = true;
    await aTimeout(0);
    expect([element.open, model.Open]).to.eql([true, true]);
  });

  describe('a select', () => {
    const OPTIONS = '<option value="">None</option><option value="1">One</option><option value="2">Two</option>';
    const listOf = (option, more = '') =>
      `<select ${more} value="{Binding V}" ItemsSource="{Binding Items}"><template>${option}</template></select>`;
    const people = () => [
      { Id: 1, Name: 'Ann' },
      { Id: 2, Name: 'Bob' },
    ];

    it("keeps the source's type, by keys and by either event", async () => {
      const { element, model } = await stamp(`<select value="{Binding V}">${OPTIONS}</select>`, { V: 1 });
      element.focus();
      await press('T');
      expect(model.V).to.equal(2);
      edit(element, '', 'change');
      expect([model.V, chosen(element)]).to.eql([null, ['None']]);
      edit(element, '1', 'input');
      expect(model.V).to.equal(1);
    });

    it('shows nothing for a value that no option has, and leaves the source alone', async () => {
      const { element, model } = await stamp(`<select value="{Binding V}">${OPTIONS}</select>`, { V: 9 });
      await aTimeout(0);
      expect([element.selectedIndex, model.V]).to.eql([-1, 9]);
    });

    it('finds its value as soon as generated options arrive', async () => {
      const Items = new ObservableCollection();
      const { element, model } = await stamp(listOf('<option value="{Binding Id}">{Binding Name}</option>'), {
        V: 2,
        Items,
      });
      Items.add(people()[0]);
      expect([chosen(element), model.V]).to.eql([[], 2]);
      Items.add(people()[1]);
      expect(chosen(element)).to.eql(['Bob']);
      Items.reset(people().reverse());
      expect([chosen(element), model.V]).to.eql([['Bob'], 2]);
      choose(element, [1]);
      expect(model.V).to.equal(1);
    });

    it('finds its value among options that a script adds', async () => {
      const [select, source] = [await fixture('<select></select>'), observable({ V: 'b' })];
      setBinding(select, 'value', new Binding({ source, path: 'V' }));
      select.append(new Option('a'), new Option('b'));
      await Promise.resolve();
      expect([select.value, source.V]).to.eql(['b', 'b']);
    });

    for (const option of ['<option>{Binding Name}</option>', '<option value="{Binding}">{Binding Name}</option>']) {
      it(`holds objects for ${option}`, async () => {
        const Items = people();
        const { element, model } = await stamp(listOf(option), { V: Items[1], Items });
        expect(chosen(element)).to.eql(['Bob']);
        choose(element, [0]);
        expect(model.V).to.equal(model.Items[0]);
        model.V = null;
        expect(chosen(element)).to.eql([]);
      });
    }

    it('takes the empty choice among objects as null', async () => {
      const { element, model } = await stamp(
        `<select value="{Binding V}"><option value="">None</option>
          <optgroup ItemsSource="{Binding Items}"><template><option>{Binding Name}</option></template></optgroup></select>`,
        { V: null, Items: people() },
      );
      expect(chosen(element)).to.eql(['None']);
      choose(element, [2]);
      expect(model.V.Name).to.equal('Bob');
      choose(element, [0]);
      expect(model.V).to.equal(null);
    });

    it('binds selectedIndex', async () => {
      const { element, model } = await stamp(`<select selectedIndex="{Binding I, Mode=TwoWay}">${OPTIONS}</select>`, {
        I: 1,
      });
      expect(chosen(element)).to.eql(['One']);
      choose(element, [2]);
      expect(model.I).to.equal(2);
      model.I = null;
      expect(chosen(element)).to.eql([]);
    });

    it('with multiple, holds a list of the same type and follows changes in it', async () => {
      const { element, model } = await stamp(`<select multiple value="{Binding V}">${OPTIONS}</select>`, { V: [1] });
      model.V.push(2);
      expect(chosen(element)).to.eql(['One', 'Two']);
      choose(element, []);
      expect([...model.V]).to.eql([]);
      await mouse('click', element.options[2]);
      expect([...model.V]).to.eql([2]);
    });

    it('with multiple, fills an ObservableCollection, and waits for its options', async () => {
      const [all, Items] = [people(), new ObservableCollection()];
      const V = new ObservableCollection([all[1]]);
      const { element, model } = await stamp(listOf('<option>{Binding Name}</option>', 'multiple'), { V, Items });
      Items.addRange(all);
      expect(chosen(element)).to.eql(['Bob']);
      choose(element, [0, 1], 'input');
      expect(model.V).to.equal(V);
      expect([...V]).to.eql(all);
      V.removeAt(1);
      expect(chosen(element)).to.eql(['Ann']);
    });
  });

  describe('radio buttons', () => {
    const equals = (path, parameter) =>
      `<input type="radio" name="g" checked="{Binding ${path}, Converter={StaticResource EqualsConverter}, ConverterParameter=${parameter}}">`;
    const FLAGS =
      '<input type="radio" name="g" checked="{Binding A}"><input type="radio" name="g" checked="{Binding B}">';
    const states = (root) => [...root.querySelectorAll('input')].map((radio) => radio.checked);

    it('keep a flag for each button true', async () => {
      const { view, element, model } = await stamp(FLAGS, { A: true, B: false });
      element.focus();
      await press('ArrowDown');
      expect([model.A, model.B]).to.eql([false, true]);
      edit(element, true, 'change');
      expect([model.A, model.B]).to.eql([true, false]);
      model.B = true;
      expect([model.A, states(view)]).to.eql([false, [false, true]]);
    });

    it('share one value through EqualsConverter, in its type', async () => {
      const { view, model } = await stamp([1, 2, 3].map((n) => equals('Size', n)).join(''), { Size: 2 });
      const radios = view.querySelectorAll('input');
      for (const index of [0, 2, 0, 1]) {
        await mouse('click', radios[index]);
        expect([model.Size, states(view).indexOf(true)]).to.eql([index + 1, index]);
      }
      model.Size = 3;
      expect(states(view)).to.eql([false, false, true]);
      model.Size = null;
      expect(states(view)).to.eql([false, false, false]);
    });

    it('go back to the old choice when the source refuses the new one', async () => {
      const { view } = await stamp(equals('Size', 'S') + equals('Size', 'L'), {
        get Size() {
          return 'S';
        },
        set Size(_) {},
      });
      view.querySelectorAll('input')[1].click();
      expect(states(view)).to.eql([true, false]);
    });

    it('hear of a button that has no binding, and not of another form', async () => {
      const { $, model } = await stamp(
        `<form>${FLAGS}<input id="own" type="radio" name="g"></form>
        <form><input id="other" type="radio" name="g"></form>`,
        { A: true, B: false },
      );
      $('#other').click();
      expect(model.A).to.equal(true);
      $('#own').click();
      expect(model.A).to.equal(false);
    });

    it('work as rows inside a shadow root', async () => {
      const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
      root.innerHTML = `<xaml-view><template><p ItemsSource="{Binding}">
        <template><input type="radio" name="g" checked="{Binding On}"></template></p></template></xaml-view>`;
      const rows = (root.firstChild.dataContext = observable([{ On: true }, { On: false }]));
      await root.firstChild.updateComplete;
      root.querySelectorAll('input')[1].click();
      expect(rows.map(({ On }) => On)).to.eql([false, true]);
    });

    it('work when bound in code before they enter a shadow root', async () => {
      const source = observable({ A: true, B: false });
      const radios = ['A', 'B'].map((path) => {
        const radio = Object.assign(document.createElement('input'), { type: 'radio', name: 'g' });
        setBinding(radio, 'checked', new Binding({ source, path }));
        return radio;
      });
      (await fixture('<div></div>')).attachShadow({ mode: 'open' }).append(...radios);
      radios[1].click();
      expect([source.A, source.B]).to.eql([false, true]);
    });
  });

  describe('a form that is reset', () => {
    const FORM = `<form>
      <input id="text" value="{Binding Text}"><input value="{Binding Late, UpdateSourceTrigger=LostFocus}">
      <input type="number" value="{Binding N}"><input type="checkbox" checked="{Binding On}">
      <input type="radio" name="g" checked="{Binding Radio}"><input type="date" value="{Binding Day}">
      <select value="{Binding Pick}"><option>a</option><option>b</option></select>
      <input id="shown" value="{Binding Fixed, Mode=OneWay}"><output>{Binding Fixed}!</output><output value="{Binding Fixed}"></output>
      <button type="reset">Reset</button></form>`;
    const data = () => ({ Text: 't', Late: 'l', N: 1, On: true, Radio: true, Day: new Date(0), Pick: 'b', Fixed: 'f' });
    const RESETS = {
      'a script': (form) => form.reset(),
      'a click': (form) => mouse('click', form.querySelector('button')),
    };

    for (const [who, reset] of Object.entries(RESETS)) {
      it(`by ${who} tells every source, and keeps what is only shown`, async () => {
        const { element, $, model } = await stamp(FORM, data());
        await reset(element);
        if (who === 'a click') await aTimeout(0);
        expect({ ...model }).to.eql({
          Text: '',
          Late: '',
          N: null,
          On: false,
          Radio: false,
          Day: null,
          Pick: 'a',
          Fixed: 'f',
        });
        expect([$('#shown').value, $('output + output').value]).to.eql(['f', 'f']);
        Object.assign(model, { Text: 't', Fixed: 'g' });
        expect([$('#text').value, $('output').textContent]).to.eql(['t', 'g!']);
      });
    }

    it('changes nothing if that is prevented', async () => {
      const { element, model } = await stamp(FORM, data());
      element.addEventListener('reset', (event) => event.preventDefault());
      element.reset();
      await aTimeout(0);
      expect({ ...model }).to.eql(data());
    });

    it('is heard inside a shadow root', async () => {
      const root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
      root.innerHTML = `<xaml-view><template>${FORM}</template></xaml-view>`;
      const model = (root.firstChild.dataContext = observable(data()));
      await root.firstChild.updateComplete;
      await root.querySelector('form').reset();
      expect(model.Text).to.equal('');
    });
  });

  describe('date inputs', () => {
    // prettier-ignore
    for (const [type, shown, entered, date] of [
      ['date', '2024-01-31', '2024-03-10', new Date(2024, 2, 10, 23, 30)],
      ['month', '2024-01', '2023-02', new Date(2023, 1, 1, 23, 30)],
      ['time', '23:30', '00:15', new Date(2024, 0, 31, 0, 15)],
      ['datetime-local', '2024-01-31T23:30', '2025-12-01T01:02:03', new Date(2025, 11, 1, 1, 2, 3)],
    ]) {
      it(`${type} holds a local Date, and keeps the parts that it does not show`, async () => {
        const { element, model } = await stamp(`<input lang="ar" type="${type}" value="{Binding D}">`, { D: new Date(2024, 0, 31, 23, 30) });
        expect(element.value).to.equal(shown);
        edit(element, entered);
        expect(model.D).to.eql(date);
        edit(element, '', 'change');
        expect(model.D).to.equal(null);
      });

      it(`${type} leaves a source of text as text`, async () => {
        const { element, model } = await stamp(`<input type="${type}" value="{Binding D}">`, { D: shown });
        edit(element, entered);
        expect(model.D).to.equal(entered);
      });
    }

    it('give local midnight to a source that was empty', async () => {
      const { element, model } = await stamp('<input type="date" min="{Binding Min}" value="{Binding D}">', {
        D: null,
        Min: new Date(2020, 4, 6),
      });
      edit(element, '2024-03-10');
      expect([model.D, element.min]).to.eql([new Date(2024, 2, 10), '2020-05-06']);
    });

    it('hold a week as text', async () => {
      const { element, model } = await stamp('<input type="week" value="{Binding W}">', { W: '2024-W01' });
      edit(element, '2024-W09');
      expect(model.W).to.equal('2024-W09');
    });
  });
});
