import { aTimeout, expect } from '@open-wc/testing';
import { clearBinding, Validation } from 'xamlet';
import { edit, errorsOf, expectNoDiagnostics, press, stamp, typeOver } from '../../dom/test/support.js';

const Short = (text) => text.length < 3 || 'Too long.';
const FIELD = '<input x:Name="Box" value="{Binding A, ValidationRules={StaticResource Short}}">';
const shown = (field) => [field.validationMessage, field.getAttribute('aria-invalid')];

describe('validation in the page', () => {
  expectNoDiagnostics();

  it('keeps invalid input in the box, out of the source, and tells the browser', async () => {
    const { element, model } = await stamp(FIELD, { A: '' }, { Short });
    await typeOver(element, 'abcd');
    element.blur();
    expect([element.value, model.A, element.matches(':invalid')]).to.eql(['abcd', '', true]);
    expect(shown(element)).to.eql(['Too long.', 'true']);
    await typeOver(element, 'ab');
    expect(shown(element)).to.eql(['', null]);
  });

  it('stops a form from being submitted', async () => {
    let count = 0;
    const { $ } = await stamp(
      `<form Command="{Binding Send}">${FIELD}</form>`,
      { A: '', Send: () => count++ },
      { Short },
    );
    await typeOver($('input'), 'abc');
    await press('Enter');
    expect(count).to.equal(0);
    await typeOver($('input'), 'a');
    await press('Enter');
    expect(count).to.equal(1);
  });

  for (const [how, clear] of Object.entries({
    'the source changes': ({ model }) => (model.A = 'z'),
    'the DataContext changes': ({ view }) => (view.dataContext = { A: '' }),
    'the binding is cleared': ({ $ }) => clearBinding($('input'), 'value'),
    'the form is reset': ({ element }) => element.reset(),
  })) {
    it(`drops the error and the bad text when ${how}`, async () => {
      const page = await stamp(`<form>${FIELD}</form>`, { A: '' }, { Short });
      edit(page.$('input'), 'abcd');
      await clear(page);
      expect(shown(page.$('input'))).to.eql(['', null]);
      expect(page.$('input').value).to.not.equal('abcd');
    });
  }

  it('lets other elements show the error', async () => {
    const { element, $ } = await stamp(
      `${FIELD}<p class.bad="{Binding (Validation.HasError), ElementName=Box}">{Binding (Validation.Errors)[0].ErrorContent, ElementName=Box}</p>
       <b>{Binding validationMessage, ElementName=Box}</b>`,
      { A: '' },
      { Short },
    );
    edit(element, 'abcd');
    expect([$('p').className, $('p').textContent, $('b').textContent]).to.eql(['bad', 'Too long.', 'Too long.']);
    edit(element, 'a');
    expect([$('p').className, $('p').textContent, $('b').textContent]).to.eql(['', '', '']);
  });

  it("mirrors the view model's own errors, on a select and a check box too", async () => {
    const { $, model } = await stamp(
      '<select value="{Binding Pick}"><option></option><option>a</option></select><input type="checkbox" checked="{Binding Agreed}">',
      {
        Pick: '',
        Agreed: false,
        getErrors(name) {
          return this[name] ? [] : [`${name} is needed.`];
        },
      },
    );
    expect([shown($('select')), shown($('input'))]).to.eql([
      ['Pick is needed.', 'true'],
      ['Agreed is needed.', 'true'],
    ]);
    model.Pick = 'a';
    $('input').click();
    expect([...shown($('select')), ...shown($('input'))]).to.eql(['', null, '', null]);
  });

  it('marks an element that has no validity of its own', async () => {
    const { element } = await stamp('<p contenteditable textContent="{Binding N}"></p>', { N: 1 });
    await typeOver(element, 'x');
    expect([element.textContent, element.getAttribute('aria-invalid'), Validation.getHasError(element)]).to.eql([
      'x',
      'true',
      true,
    ]);
  });

  it('holds the write back until an asynchronous rule has answered', async () => {
    const { element, model } = await stamp(FIELD, { A: '' }, { Short: async (text) => Short(text) });
    edit(element, 'a');
    edit(element, 'abcd');
    await aTimeout(0);
    expect([model.A, errorsOf(element)]).to.eql(['', ['Too long.']]);
  });
});
