import { expect, fixture } from '@open-wc/testing';
import { Binding, ContentProperty, MarkupError, setBinding, trust } from 'xamlet';
import { define, edit, expectNoDiagnostics, stamp, WAYS } from './support.js';

const MARKUP = '<img src="data:," onerror="window.ran = true">';
const SCRIPT = 'window.ran = true';
const URL_TEXT = `javascript:${SCRIPT}`;

// prettier-ignore
const PLACES = [
  ...['innerHTML', 'innerhtml', 'inner-h-t-m-l.camel', 'outerHTML'].map((name) => ['div', name, MARKUP]),
  ['svg g', 'innerHTML', MARKUP], ['never-defined', 'innerHTML', MARKUP],
  ['iframe', 'srcdoc', MARKUP], ['iframe', 'attr.srcdoc', MARKUP],
  ...['onclick', 'ONCLICK', 'attr.onclick', 'attr.OnClick', 'onfocusin'].map((name) => ['div', name, SCRIPT]),
  ['svg g', 'onclick', SCRIPT], ['never-defined', 'onclick', SCRIPT],
  ...['text', 'textContent', 'innerText', 'innerHTML', 'Content', 'ContentControl.Content'].map((name) => ['script', name, SCRIPT]),
  ['script', 'src', '/ran.js'], ['script', 'attr.src', '/ran.js'], ['svg script', 'href', '/ran.js'], ['base', 'href', '/ran/'],
  ...[
    ['a', 'href'], ['a', 'attr.HREF'], ['area', 'href'], ['iframe', 'src'], ['embed', 'src'], ['object', 'data'], ['form', 'action'],
    ['button', 'formaction'], ['input', 'attr.formaction'], ['svg a', 'href'], ['svg a', 'xlink:href'], ['svg set', 'to'],
    ['never-defined', 'href'],
  ].map((place) => [...place, URL_TEXT]),
  ['svg animate', 'values', `#a; ${URL_TEXT}`],
];

describe('data stays data', () => {
  const diagnostics = expectNoDiagnostics();
  const expectRefusal = () => expect(new Set(diagnostics.take())).to.eql(new Set(['unsafe-value']));
  afterEach(function () {
    if (window.ran) this.test.error(new Error('Data was run as script.'));
    delete window.ran;
  });

  for (const [way, bind] of Object.entries(WAYS)) {
    describe(way, () => {
      for (const [tag, target, text] of PLACES) {
        if (target.endsWith('Content') && target !== 'textContent' && way === 'by setBinding') continue;
        it(`${target} of <${tag}> refuses it`, async () => {
          const { element } = await bind(tag, target, text);
          expect(element.isConnected).to.equal(true);
          expect(element.outerHTML).to.not.match(/\bran\b/);
          expectRefusal();
        });
      }
    });
  }

  it('is shown as it is, however it looks', async () => {
    for (const Text of ['{Binding Secret}', MARKUP, URL_TEXT]) {
      const { element, $ } = await stamp(
        `<p title="{Binding Text}"><b>{Binding Text}</b><i Content="{Binding Text}"></i><input value="{Binding Text}">
          <u ItemsSource="{Binding List}"></u></p>`,
        { Text, List: [Text], Secret: 'key' },
      );
      expect([element.title, $('b').textContent, $('i').textContent, $('u').textContent, $('input').value]).to.eql(
        Array(5).fill(Text),
      );
      expect($('img')).to.equal(null);
    }
  });

  it('is not read in a script or a style', async () => {
    const { $ } = await stamp('<script type="text/plain">{Binding A}</script><style>{Binding A}</style>', { A: 1 });
    expect([$('script').text, $('style').textContent]).to.eql(['{Binding A}', '{Binding A}']);
  });

  it("cannot be made a script's content from code", async () => {
    const script = await fixture('<script type="text/plain">text</script>');
    const binding = new Binding({ source: SCRIPT });
    for (const [target, property] of [
      [script, 'Content'],
      [script, ContentProperty],
      [script, 'ItemsSource'],
      [script.firstChild, 'data'],
    ])
      expect(() => setBinding(target, property, binding)).to.throw(/script/);
  });

  it('is refused as a javascript: URL in every spelling, and takes the old link away', async () => {
    const tag = define(
      class extends HTMLElement {
        href = '';
      },
    );
    const { element, $, model } = await stamp(`<a href="{Binding Url}"></a><${tag} href="{Binding Url}"></${tag}>`, {
      Url: '',
    });
    const spellings = [
      'JaVaScRiPt:1',
      ' javascript:1',
      '\0\x1fjavascript:1',
      'java\tscr\nipt\r:1',
      ['javascript:1'],
      [['javascript:1']],
    ];
    for (const url of [...spellings, new URL('javascript:1'), Object.freeze({ toString: () => 'javascript:1' })]) {
      model.Url = '#safe';
      model.Url = url;
      expect([element.hasAttribute('href'), $(tag).href], String(url)).to.eql([false, '']);
      expectRefusal();
    }
  });

  it('may be any other URL', async () => {
    const { element, model } = await stamp('<a href="{Binding Url}"></a>', { Url: '' });
    for (const url of ['/find?q=javascript:', '/a;javascript:b', 'javascript.html', 'mailto:a@example.org']) {
      model.Url = url;
      expect(element.getAttribute('href')).to.equal(url);
    }
  });

  for (const binding of [
    "{Binding Tail, StringFormat='java{0}'}",
    "{MultiBinding {Binding Head}, {Binding Tail}, StringFormat='{}{0}{1}'}",
    '{MultiBinding {Binding Head}, {Binding Tail}, Converter={StaticResource Join}}',
    '{PriorityBinding {Binding Nothing.Url}, {Binding Url}}',
    "{Binding Trusted, StringFormat='{}{0}!'}",
    '{Binding Forged}',
    '{StaticResource Url}',
    '{DynamicResource Url}',
  ]) {
    it(`is refused by way of ${binding}`, async () => {
      const Url = 'javascript:1';
      const Forged = Object.freeze({ trusted: true, toString: () => Url });
      const { element } = await stamp(
        `<a href="${binding}"></a>`,
        { Head: 'java', Tail: 'script:1', Nothing: null, Url, Trusted: trust(Url), Forged },
        { Url, Join: (parts) => parts.join('') },
      );
      expect(element.hasAttribute('href')).to.equal(false);
      expectRefusal();
    });
  }

  for (const [tag, property, value] of [
    ['p', 'innerHTML', '{Binding Html}'],
    ['p', 'innerHTML', '<i></i>'],
    ['p', 'attr.onclick', '{Binding Script}'],
    ['a', 'href', 'javascript:1'],
    ['script', 'text', '{Binding Script}'],
    ['script', 'Content', '{Binding Script}'],
  ]) {
    it(`is refused by a setter of ${property} to ${value}`, async () => {
      const { $ } = await stamp(
        `<xaml-resources><xaml-style x:Key="S" TargetType="${tag}">
          <xaml-setter Property="${property}" Value="${value}"></xaml-setter>
        </xaml-style></xaml-resources><${tag} x:Style="{StaticResource S}"></${tag}>`,
        { Html: MARKUP, Script: SCRIPT },
      );
      expect($(tag).outerHTML).to.equal(`<${tag}></${tag}>`);
      expectRefusal();
    });
  }

  it('is not let in by FallbackValue or TargetNullValue', async () => {
    const { element } = await stamp(
      `<p><a href="{Binding A.B, FallbackValue='javascript:1'}"></a><b innerHTML="{Binding A, TargetNullValue='<i></i>'}"></b></p>`,
      { A: null },
    );
    expect(element.innerHTML).to.equal('<a></a><b></b>');
    diagnostics.take();
  });

  it("is refused as a link's protocol", async () => {
    const { element } = await stamp('<a href="x:1" protocol="{Binding P}"></a>', { P: 'javascript' });
    expect(element.protocol).to.equal('x:');
    expectRefusal();
  });

  for (const [path, text] of [
    ['innerHTML', MARKUP],
    ['[innerHTML]', MARKUP],
    ['parentNode.innerHTML', MARKUP],
    ['href', URL_TEXT],
    ['attributes.href.value', URL_TEXT],
    ['onclick', SCRIPT],
    ['firstChild.firstChild.data', SCRIPT],
  ]) {
    it(`is refused on its way back to an element's ${path}`, async () => {
      const { element, $ } = await stamp(
        `<p><a x:Name="Link" href="#"><script type="text/plain">x</script></a></p><input value="{Binding ${path}, ElementName=Link}">`,
      );
      const before = element.innerHTML;
      edit($('input'), text);
      expect(element.innerHTML).to.equal(before);
      expectRefusal();
    });
  }

  it('never reaches a prototype', async () => {
    for (const path of [
      '__proto__.x',
      'A.constructor',
      'A.prototype',
      '[__proto__].x',
      'A[constructor]',
      'A[__pro^to__]',
    ]) {
      expect(() => new Binding(path), path).to.throw(MarkupError);
      const { element } = await stamp(`<input value="{Binding ${path}}">`, { A: {} });
      edit(element, 'polluted');
      expect([{}.x, diagnostics.take()]).to.eql([undefined, ['markup-error']]);
    }
  });

  describe('unless it is trusted', () => {
    for (const [way, bind] of Object.entries(WAYS)) {
      it(`trust() lets markup and URLs through, one value at a time, ${way}`, async () => {
        const { element, model } = await bind('div', 'innerHTML', trust('<b>{Binding Value}</b>'));
        expect(element.innerHTML).to.equal('<b>{Binding Value}</b>');
        model.Value = '<i></i>';
        expect(element.innerHTML).to.equal('');
        expectRefusal();
        expect((await bind('a', 'href', trust('javascript:void 0'))).element.href).to.equal('javascript:void 0');
      });
    }

    it('a function may be a handler property', async () => {
      let count = 0;
      const { element } = await stamp('<b onclick="{Binding Count}"></b>', { Count: () => count++ });
      element.click();
      expect(count).to.equal(1);
    });

    it('TrustedHTML is markup, but no URL or script', async function () {
      if (!window.trustedTypes) this.skip();
      const policy = window.trustedTypes.createPolicy('sanitizer', { createHTML: (text) => text });
      const { $ } = await stamp(
        '<p innerHTML="{Binding Html}"></p><a href="{Binding Url}" attr.onclick="{Binding Url}"></a>',
        {
          Html: policy.createHTML('<b>bold</b>'),
          Url: policy.createHTML(URL_TEXT),
        },
      );
      expect([$('p').innerHTML, $('a').outerHTML]).to.eql(['<b>bold</b>', '<a></a>']);
      expectRefusal();
    });
  });
});
