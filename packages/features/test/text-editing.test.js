import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { getBindingExpression, Validation } from 'xamlet';
import { edit, errorsOf, expectNoDiagnostics, press, stamp, typeOver, WAYS } from '../../dom/test/support.js';

const ENTRIES = {
  'real keys': typeOver,
  'an input event': (field, text) => edit(field, text, 'input'),
  'a change event': (field, text) => edit(field, text, 'change'),
};

describe('editing text', () => {
  const diagnostics = expectNoDiagnostics();

  for (const [entry, enter] of Object.entries(ENTRIES)) {
    describe(`by ${entry}`, () => {
      for (const [way, bind] of Object.entries(WAYS)) {
        it(`reaches the source from every kind of text field ${way}`, async () => {
          const types = ['text', 'search', 'tel', 'url', 'email', 'password'];
          for (const tag of ['input', 'textarea', ...types.map((type) => `input type="${type}"`)]) {
            const { element, model } = await bind(tag, 'value', 'old');
            await enter(element, 'ab');
            expect(model.Value, tag).to.equal('ab');
            model.Value = 'new';
            expect(element.value, tag).to.equal('new');
          }
        });
      }

      // prettier-ignore
      for (const [lang, text, number] of [
        ['en', '2.', 2], ['en', '-3', -3], ['en', ' 1,234.50 ', 1234.5], ['en', '$5', 5], ['en', '', null],
        ['en', '0.10', 0.1], ['de', '1,5', 1.5], ['de', '1.234,5', 1234.5],
      ]) {
        it(`"${text}" in ${lang} stays as typed, and gives ${number}`, async () => {
          const { element, model } = await stamp(`<input lang="${lang}" value="{Binding N}">`, { N: 7 });
          await enter(element, text);
          expect([element.value, model.N, errorsOf(element)]).to.eql([text, number, []]);
        });
      }

      for (const text of ['-', 'abc', 'NaN']) {
        it(`"${text}" stays in the box with an error, and is no number`, async () => {
          const { element, model } = await stamp('<input value="{Binding N}">', { N: 7 });
          await enter(element, text);
          element.blur();
          expect([element.value, model.N, Validation.getHasError(element)]).to.eql([text, 7, true]);
          await enter(element, '8');
          expect([model.N, Validation.getHasError(element)]).to.eql([8, false]);
        });
      }

      it('remembers that the source is a number after the box was empty', async () => {
        const { element, model } = await stamp('<input value="{Binding N}">', { N: 7 });
        await enter(element, '');
        await enter(element, '12');
        expect(model.N).to.equal(12);
      });

      it('reads formatted text back, and formats it when the field is left', async () => {
        const { element, model } = await stamp('<input value="{Binding N, StringFormat=C}">', { N: null });
        element.focus();
        await enter(element, '1234.5');
        expect([element.value, model.N]).to.eql(['1234.5', 1234.5]);
        element.blur();
        expect([element.value, model.N]).to.eql(['$1,234.50', 1234.5]);
      });

      it('gives a number from a number input, in any culture', async () => {
        const { $, model } = await stamp('<p lang="de"><input type="number" value="{Binding N}"></p>', { N: 0.5 });
        expect($('input').value).to.equal('0.5');
        await enter($('input'), '25');
        expect(model.N).to.equal(25);
        edit($('input'), '1.5');
        expect(model.N).to.equal(1.5);
        await enter($('input'), '');
        expect(model.N).to.equal(null);
      });

      it('waits for the field to be left under LostFocus', async () => {
        const { element, model } = await stamp('<input value="{Binding A, UpdateSourceTrigger=LostFocus}">', { A: '' });
        element.focus();
        await enter(element, 'ab');
        expect(model.A).to.equal('');
        element.blur();
        expect(model.A).to.equal('ab');
      });
    });
  }

  it('writes once for an edit that is announced twice', async () => {
    const written = [];
    const { element } = await stamp('<input value="{Binding A}">', {
      get A() {
        return written.at(-1) ?? '';
      },
      set A(value) {
        written.push(value);
      },
    });
    await typeOver(element, 'ab');
    element.blur();
    expect(written).to.eql(['a', 'ab']);
  });

  it("has written by the time the element's own handlers run", async () => {
    const seen = [];
    const { element } = await stamp('<input on.input="Look" value="{Binding A}">', {
      A: '',
      Look() {
        seen.push(this.A);
      },
    });
    await typeOver(element, 'ab');
    expect(seen).to.eql(['a', 'ab']);
  });

  it('writes only on request under Explicit', async () => {
    const { element, model } = await stamp('<input value="{Binding A, UpdateSourceTrigger=Explicit}">', { A: '' });
    await typeOver(element, 'a');
    element.blur();
    expect(model.A).to.equal('');
    getBindingExpression(element, 'value').updateSource();
    expect(model.A).to.equal('a');
  });

  it('is one-way for the value of a button, radio, option or hidden input, and for an empty path', async () => {
    const { view, model } = await stamp(
      `<button value="{Binding A}"></button><input type="radio" value="{Binding A}"><option value="{Binding A}"></option>
       <input type="hidden" value="{Binding A}"><input type="submit" value="{Binding A}">
       <input DataContext="{Binding A}" value="{Binding}"><input value="{Binding A, Mode=OneWay}">`,
      { A: 'a' },
    );
    for (const control of view.querySelectorAll('[value], input')) edit(control, 'b');
    expect(model.A).to.equal('a');
  });

  it('shows what the source made of the text only when the field is left', async () => {
    const { element, model } = await stamp('<input value="{Binding Code}"><input>', {
      code: '',
      get Code() {
        return this.code;
      },
      set Code(text) {
        this.code = text.trim().toUpperCase();
      },
    });
    await typeOver(element, 'a b');
    expect([element.value, model.Code]).to.eql(['a b', 'A B']);
    await press('Tab');
    expect(element.value).to.equal('A B');
  });

  it('lets the source clear a field that is being typed in', async () => {
    const { element, model } = await stamp('<input value="{Binding A}">', { A: '' });
    await typeOver(element, 'sent');
    model.A = '';
    expect(element.value).to.equal('');
    await sendKeys({ type: 'x' });
    expect(model.A).to.equal('x');
  });

  for (const tag of ['input', 'textarea']) {
    it(`keeps the caret in the middle of a ${tag}`, async () => {
      const { element, model } = await stamp(`<${tag} value="{Binding A}"></${tag}>`, { A: 'ad' });
      element.focus();
      element.setSelectionRange(1, 1);
      await sendKeys({ type: 'bc' });
      expect([model.A, element.selectionStart]).to.eql(['abcd', 3]);
      model.A = 'ABCD';
      expect(element.selectionStart).to.equal(3);
    });
  }

  it('writes nothing until a composition has ended', async () => {
    const { element, model } = await stamp('<input value="{Binding A}">', { A: '' });
    element.dispatchEvent(new CompositionEvent('compositionstart'));
    element.value = 'に';
    element.dispatchEvent(new InputEvent('input', { isComposing: true }));
    edit(element, 'にほ');
    expect(model.A).to.equal('');
    element.value = '日本';
    element.dispatchEvent(new CompositionEvent('compositionend'));
    expect(model.A).to.equal('日本');
  });

  it('keeps what a number input cannot read, with an error', async () => {
    const { element, model } = await stamp('<input type="number" value="{Binding N}">', { N: 7 });
    await typeOver(element, '-');
    expect([model.N, element.validity.badInput, errorsOf(element).length]).to.eql([7, true, 1]);
    await sendKeys({ type: '4' });
    expect([model.N, errorsOf(element)]).to.eql([-4, []]);
  });

  it('shows a formatted number in a number input', async () => {
    const { element } = await stamp('<input type="number" value="{Binding N, StringFormat=N2}">', { N: 1234.5 });
    expect(element.value).to.equal('1234.50');
  });

  it('reads each row as its own bound type says', async () => {
    const { view, model } = await stamp(
      `<p lang="de" ItemsSource="{Binding Fields}"><template><input value="{Binding V}" type="{Binding Type}"></template></p>`,
      { Fields: ['text', 'number'].map((Type) => ({ Type, V: 0.5 })) },
    );
    const [text, number] = view.querySelectorAll('input');
    edit(text, '1,5');
    edit(number, '1.5');
    expect(model.Fields.map(({ V }) => V)).to.eql([1.5, 1.5]);
  });

  it('reports a field whose source cannot be written, unless the field is read-only', async () => {
    const data = {
      get A() {
        return 1;
      },
    };
    await stamp('<input readonly value="{Binding A}">', data);
    expect(diagnostics.take()).to.eql([]);
    await stamp('<input value="{Binding A}">', data);
    expect(diagnostics.take()).to.eql(['invalid-binding']);
  });

  for (const name of ['textContent', 'innerText']) {
    it(`edits the ${name} of a contenteditable element, and keeps its caret`, async () => {
      const { element, model } = await stamp(`<div contenteditable ${name}="{Binding A}"></div>`, { A: 'ad' });
      element.focus();
      getSelection().collapse(element.firstChild, 1);
      await sendKeys({ type: 'bc' });
      expect(model.A).to.equal('abcd');
      edit(element, 'scripted', 'input', 'textContent');
      expect(model.A).to.equal('scripted');
      model.A = '<b>';
      expect([element.textContent, element.childElementCount]).to.eql(['<b>', 0]);
    });
  }
});
