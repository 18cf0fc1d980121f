import { expect, fixture } from '@open-wc/testing';
import { Binding, clearBinding, getValue, setBinding, setValue, VisibilityProperty } from 'xamlet';
import { expectNoDiagnostics, stamp, WAYS } from './support.js';

const attribute = (name) => (element) => element.getAttribute(name);
const property = (name) => (element) => element[name];
const css = (name) => (element) => element.style.getPropertyValue(name);

/** A tag, a target, how to read it, and values with what each shows as, in turn. */
// prettier-ignore
const CASES = [
  ['input', 'value', property('value'), ['a', 'a'], [1.5, '1.5'], [null, ''], [0, '0'], [undefined, '']],
  ['input type="checkbox"', 'checked', property('checked'), [true, true], [null, false], ['True', true], ['False', false]],
  ['input type="checkbox"', 'indeterminate', property('indeterminate'), [true, true], [false, false]],
  ['button', 'disabled', attribute('disabled'), [true, ''], [false, null], [1, ''], [null, null]],
  ['input', 'READONLY', property('readOnly'), [true, true], [false, false]],
  ['input', 'maxlength', property('maxLength'), [3, 3], ['4', 4], [null, -1]],
  ['input', 'placeholder', attribute('placeholder'), ['Name', 'Name'], [null, null]],
  ['input', 'list', attribute('list'), ['cities', 'cities'], [null, null]],
  ['div', 'tabindex', attribute('tabindex'), [-1, '-1'], [0, '0'], [null, null]],
  ['div', 'text-content.camel', property('textContent'), ['<b>', '<b>'], [7, '7'], [null, '']],
  ['div', 'innertext', property('textContent'), ['a', 'a'], [null, '']],
  ['div', 'title', attribute('title'), ['', ''], ['tip', 'tip'], [null, null]],
  ['div', 'hidden', property('hidden'), [true, true], [false, false]],
  ['div', 'contenteditable', property('isContentEditable'), [true, true], [false, false], [null, false]],
  ['div', 'draggable', attribute('draggable'), [true, 'true'], [false, 'false']],
  ['div', 'role', attribute('role'), ['note', 'note'], [null, null]],
  ['div', 'id', attribute('id'), [7, '7'], [null, null]],
  ['iframe', 'sandbox', attribute('sandbox'), [null, null], ['allow-forms', 'allow-forms'], [null, null]],
  ['label', 'for', property('htmlFor'), ['name', 'name'], [null, '']],
  ['a', 'href', attribute('href'), ['#a', '#a'], [null, null]],
  ['img', 'width', attribute('width'), [20, '20'], ['50%', '50%'], [null, null]],
  ['progress max="10"', 'value', property('position'), [5, 0.5], [null, -1], [0, 0]],
  ['output', 'value', property('textContent'), [2.5, '2.5'], [null, '']],
  ['button', 'value', attribute('value'), [3, '3'], [null, null]],
  ['meta', 'content', attribute('content'), ['dark', 'dark']],
  ['details', 'open', property('open'), [true, true], [false, false]],
  ['div', 'aria-label', attribute('aria-label'), ['Close', 'Close'], [null, null]],
  ['div', 'aria-pressed', attribute('aria-pressed'), [true, 'true'], [false, 'false']],
  ['div', 'ariaLabel', attribute('aria-label'), ['Close', 'Close'], [null, null]],
  ['div', 'data-count', attribute('data-count'), [0, '0'], [1.5, '1.5'], [undefined, null]],
  ['div', 'unheard', attribute('unheard'), ['x', 'x']],
  ['input', 'attr.value', property('defaultValue'), ['a', 'a'], [null, '']],
  ['div', 'attr.disabled', attribute('disabled'), [true, ''], [false, null]],
  ['div class="a"', 'class.on', property('className'), [true, 'a on'], [0, 'a'], ['yes', 'a on'], [null, 'a']],
  ['div', 'class.is-on.camel', property('className'), [true, 'isOn']],
  ['div', 'class', property('className'), ['a b', 'a b'], [['b', 'c'], 'b c'], [null, '']],
  ['div', 'style.background-color', css('background-color'), ['red', 'red'], ['nonsense', ''], ['blue', 'blue'], [null, '']],
  ['div', 'style.--gap', css('--gap'), [4, '4'], [null, '']],
  ['div', 'style.opacity', css('opacity'), [0.5, '0.5'], [0, '0']],
  ['div', 'style.width', css('width'), ['2em', '2em'], [12.5, '12.5px'], ['1px !important', '1px']],
  ['div', 'style', css('color'), ['color: red', 'red'], ['top: 0', ''], ['color: blue;', 'blue'], [null, '']],
  ['svg circle', 'cx', (circle) => circle.cx.baseVal.value, [1.5, 1.5], [3, 3]],
  ['svg circle', 'class.on', attribute('class'), [true, 'on'], [false, '']],
  ['svg circle', 'stroke-width', attribute('stroke-width'), [2, '2'], [null, null]],
  ['svg svg', 'viewBox', attribute('viewBox'), ['0 0 2 2', '0 0 2 2']],
  ['svg svg', 'attr.viewBox', attribute('viewBox'), ['0 0 2 2', '0 0 2 2'], [null, null]],
  ['svg use', 'xlink:href', (use) => use.href.baseVal, ['#a', '#a'], [null, '']],
  ['svg circle', 'Visibility', css('display'), [false, 'none'], [true, '']],
  ['div style="display: flex"', 'Visibility', css('display'), ['Collapsed', 'none'], ['Visible', 'flex'], [false, 'none'], ['hidden', 'flex']],
  ['div', 'Visibility', css('visibility'), ['Hidden', 'hidden'], ['Collapsed', '']],
  ['button', 'AutomationProperties.Name', attribute('aria-label'), ['Close', 'Close'], [null, null]],
  ['button', 'AutomationProperties.AutomationId', attribute('data-testid'), ['Close', 'Close'], [null, null]],
];

describe('DOM targets', () => {
  const diagnostics = expectNoDiagnostics();

  for (const [way, bind] of Object.entries(WAYS)) {
    describe(way, () => {
      for (const [tag, target, read, ...steps] of CASES) {
        it(`${target} of <${tag}> follows its source`, async () => {
          const { element, model } = await bind(tag, target, steps[0][0]);
          for (const [value, shown] of steps) {
            model.Value = value;
            expect(read(element), `for ${value}`).to.equal(shown);
          }
        });
      }
    });
  }

  it('empties each kind of target when its path breaks, and fills it when it mends', async () => {
    const { element, model } = await stamp(
      `<input value="{Binding A.B}" title="{Binding A.B}" disabled="{Binding A.B}" aria-label="{Binding A.B}"
        class.on="{Binding A.B}" style.color="{Binding A.B}" spellcheck="{Binding A.B}">`,
      { A: { B: 'red' } },
    );
    const state = () => [element.value, element.title, element.disabled, element.className, element.style.color];
    model.A = null;
    expect(state()).to.eql(['', '', false, '', '']);
    expect(['aria-label', 'title', 'spellcheck'].filter((name) => element.hasAttribute(name))).to.eql([]);
    model.A = { B: 'blue' };
    expect(state()).to.eql(['blue', 'blue', true, 'on', 'blue']);
  });

  it('leaves no markup behind in the attributes of a failed binding', async () => {
    const { element } = await stamp('<img src="{Binding Nope}" alt="{Binding Nope, FallbackValue=none}">');
    expect(element.outerHTML).to.equal('<img alt="none">');
    expect(diagnostics.take()).to.eql(['path-error', 'path-error']);
  });

  it('unchecks a box that was authored and clicked, when its binding is cleared', async () => {
    const box = await fixture('<input type="checkbox" checked>');
    setBinding(box, 'checked', new Binding({ source: { On: true }, path: 'On' }));
    clearBinding(box, 'checked');
    expect(box.checked).to.equal(false);
  });

  it('sets a literal through a prefixed target', async () => {
    const { element } = await stamp('<p class.on="True" class.off="False" style.color="red" attr.lang="de"></p>');
    expect([element.className, element.style.color, element.lang]).to.eql(['on', 'red', 'de']);
  });

  it('takes a CSS property in camel case from code', async () => {
    const element = await fixture('<p></p>');
    setBinding(element, 'style.backgroundColor', new Binding({ source: 'red' }));
    expect(element.style.backgroundColor).to.equal('red');
  });

  it('keeps a whole class or style and its single parts apart', async () => {
    const { element, model } = await stamp(
      `<p class="{Binding Class}" class.on="{Binding On}" style="{Binding Style}" style.top="1px" Visibility="Collapsed"></p>`,
      { Class: 'a', On: true, Style: 'color: red' },
    );
    Object.assign(model, { Class: 'b', Style: 'left: 2px' });
    const { color, left, top, display } = element.style;
    expect([...element.classList]).to.have.members(['b', 'on']);
    expect([color, left, top, display]).to.eql(['', '2px', '1px', 'none']);
  });

  it('keeps an element collapsed while its bound display changes', async () => {
    const { element, model } = await stamp('<p style.display="{Binding Display}" Visibility="{Binding Shown}"></p>', {
      Display: 'flex',
      Shown: false,
    });
    model.Display = 'grid';
    expect(element.style.display).to.equal('none');
    model.Shown = true;
    expect(element.style.display).to.equal('grid');
  });

  it('sets Visibility from code, and refuses other words', async () => {
    const element = await fixture('<p>text</p>');
    setValue(element, VisibilityProperty, 'Collapsed');
    expect(element.offsetHeight).to.equal(0);
    expect(() => setValue(element, VisibilityProperty, 'Gone')).to.throw(RangeError);
    expect(getValue(element, VisibilityProperty)).to.equal('Collapsed');
  });

  it('leaves literals their meaning in HTML and SVG', async () => {
    const { $ } = await stamp(
      `<button command="show-modal" commandfor="d" style="top: 0" data-json='{"a":1}'></button>
       <meta content="x"><svg><g visibility="hidden"></g></svg>`,
    );
    expect($('button').getAttribute('command')).to.equal('show-modal');
    expect($('button').dataset.json).to.equal('{"a":1}');
    expect([$('meta').content, $('meta').textContent]).to.eql(['x', '']);
    expect($('g').getAttribute('visibility')).to.equal('hidden');
  });

  it("binds a form's own properties although controls have their names", async () => {
    const { element } = await stamp(
      '<form title="{Binding Text}" novalidate="{Binding Off}"><input name="title"></form>',
      { Text: 'Order', Off: false },
    );
    expect([element.getAttribute('title'), element.noValidate]).to.eql(['Order', false]);
  });

  it('refuses a name that can mean nothing', async () => {
    const element = await fixture('<p></p>');
    for (const name of ['', 'a b', 'class.', '__proto__', 'x:Nme', 'Nobody.Name'])
      expect(() => setBinding(element, name, 'A'), name).to.throw();
  });

  describe('and culture', () => {
    it('applies StringFormat to attributes, properties, styles and Content', async () => {
      const { element } = await stamp(
        `<p aria-label="{Binding N, StringFormat='{0:C}'}" title="{Binding N, StringFormat=F1}"
          style.width="{Binding N, StringFormat={}{0}%}" Content="{Binding N, StringFormat=N3}"></p>`,
        { N: 2.5 },
      );
      const { ariaLabel, title, style, textContent } = element;
      expect([ariaLabel, title, style.width, textContent]).to.eql(['$2.50', '2.5', '2.5%', '2.500']);
    });

    it('writes for people in their culture, and for the browser with a point', async () => {
      const { $ } = await stamp(
        `<div lang="de"><p title="{Binding N}" data-n="{Binding N}" style.width="{Binding N, StringFormat={}{0:F1}em}"></p>
          <meter value="{Binding N}" max="9"></meter><svg><circle r="{Binding N, StringFormat=F2}"></circle></svg></div>`,
        { N: 2.5 },
      );
      expect([$('p').title, $('p').dataset.n, $('p').style.width]).to.eql(['2,5', '2.5', '2.5em']);
      expect([$('meter').value, $('circle').getAttribute('r')]).to.eql([2.5, '2.50']);
    });

    it('prefers ConverterCulture, then the nearest lang, then en-US', async () => {
      const { element } = await stamp(
        '<p>{Binding N}|<b lang="fr"><i lang="de">{Binding N}|{Binding N, ConverterCulture=en-GB}</i></b></p>',
        { N: 2.5 },
      );
      expect(element.textContent).to.equal('2.5|2,5|2.5');
    });

    it('follows a bound lang at once, and one that a script sets soon after', async () => {
      const { $, model } = await stamp(
        '<div lang="{Binding Lang}"><p>{Binding N}</p><input value="{Binding N, StringFormat=N2}"></div>',
        { N: 1234.5, Lang: 'en-US' },
      );
      model.Lang = 'de';
      expect([$('p').textContent, $('input').value]).to.eql(['1234,5', '1.234,50']);
      $('input').lang = 'en';
      await Promise.resolve();
      expect([$('p').textContent, $('input').value, model.N]).to.eql(['1234,5', '1,234.50', 1234.5]);
    });
  });
});
