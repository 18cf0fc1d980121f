import { expect, fixture } from '@open-wc/testing';
import { html, LitElement, nothing, render } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { repeat } from 'lit/directives/repeat.js';
import { BehaviorSubject } from 'rxjs';
import {
  attach,
  bind,
  Binding,
  BooleanBoxes,
  DataContextProperty,
  findName,
  FrameworkElement,
  getValue,
  getValueSource,
  isDataBound,
  MultiBinding,
  observable,
  setValue,
  TemplateBinding,
  trust,
  xName,
} from 'xamlet';
import { recordDiagnostics } from '../../templates/test/support.js';
import { attached, define, nextTask } from '../../properties/test/support.js';

class Host extends FrameworkElement {
  static dependencyProperties = { level: { defaultValue: 0 } };
  static properties = { state: {} };

  render() {
    return this.template?.(this.state);
  }

  $(selector) {
    return this.shadowRoot.querySelector(selector);
  }

  get text() {
    return this.shadowRoot.textContent.trim();
  }

  async turn(state) {
    this.state = state;
    await this.updateComplete;
  }
}
customElements.define('directive-host', Host);

async function show(template, dataContext, state) {
  const host = Object.assign(new Host(), { template, dataContext, state });
  (await fixture('<div></div>')).append(host);
  await host.updateComplete;
  return host;
}

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

describe('directives', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  describe('bind', () => {
    it('follows its source in every position, without a render', async () => {
      const data = observable({
        text: 'a',
        isOn: true,
        size: 1.5,
        child: { text: 'inner' },
        clicks: 0,
        click() {
          this.clicks++;
        },
      });
      const host = await show(
        () =>
          html` <b>${bind('text')}</b>
            <button
              lang="de"
              title=${bind('text')}
              data-x="(${bind('text')}|${bind('size')})"
              .name=${bind('text')}
              ?autofocus=${bind('isOn')}
              @click=${bind('click')}
            ></button>
            <i ${bind('child')}>${bind('text')}</i>`,
        data,
      );
      const button = host.$('button');
      const state = () => [
        host.$('b').textContent,
        button.title,
        button.dataset.x,
        button.name,
        button.hasAttribute('autofocus'),
        host.$('i').textContent,
      ];
      expect(state()).to.deep.equal(['a', 'a', '(a|1.5)', 'a', true, 'inner']);
      Object.assign(data, { text: 'b', isOn: false, child: { text: 'other' } });
      expect(state()).to.deep.equal(['b', 'b', '(b|1.5)', 'b', false, 'other']);
      button.click();
      expect([data.clicks, host.isUpdatePending]).to.deep.equal([1, false]);
    });

    it('writes back what is typed', async () => {
      const data = observable({ n: 1 });
      type((await show(() => html`<input .value=${bind('n')} />`, data)).$('input'), '25');
      expect(data.n).to.equal(25);
    });

    it('takes any kind of binding, with the host as templated parent', async () => {
      const both = () => new MultiBinding({ bindings: ['a', 'b'], stringFormat: '{0}+{1}' });
      const host = await show(
        () => html`${bind(both())} <directive-host .level=${bind(new TemplateBinding('level'))}></directive-host>`,
        { a: 1, b: 2 },
      );
      host.level = 4;
      const inner = host.$('directive-host');
      expect([host.text, inner.level, getValueSource(inner, Host.LevelProperty).baseValueSource]).to.deep.equal([
        '1+2',
        4,
        'ParentTemplate',
      ]);
    });

    it('keeps an equal binding across renders, and replaces another', async () => {
      let conversions = 0;
      const converter = (value) => (conversions++, value);
      const host = await show((path) => html`${bind(new Binding({ path, converter }))}`, { a: 1, b: 2 }, 'a');
      conversions = 0;
      host.requestUpdate();
      await host.updateComplete;
      expect([host.text, conversions]).to.deep.equal(['1', 0]);
      await host.turn('b');
      expect(host.text).to.equal('2');
    });

    it('takes turns with plain values', async () => {
      const data = observable({ text: 'bound', n: 1 });
      const twoWay = () => bind(new Binding({ path: 'n', mode: 'TwoWay' }));
      const host = await show(
        (isBound) =>
          html` <b title=${isBound ? bind('text') : 'plain'}>${isBound ? bind('text') : 'plain'}</b>
            <input .value=${isBound ? bind('text') : 'plain'} />
            <directive-host .level=${isBound ? twoWay() : 9}></directive-host>`,
        data,
        false,
      );
      const state = () => [host.$('b').title, host.text, host.$('input').value, host.$('directive-host').level];
      for (let round = 0; round < 2; round++) {
        await host.turn(true);
        expect(state()).to.deep.equal([data.text, data.text, data.text, 1]);
        await host.turn(false);
        data.text += '!';
        expect(state()).to.deep.equal(['plain', 'plain', 'plain', 9]);
      }
      type(host.$('input'), 'typed');
      expect([data.text, data.n, isDataBound(host.$('input'), 'value')]).to.deep.equal(['bound!!', 1, false]);
    });

    it('takes turns with a plain handler', async () => {
      const calls = [];
      const plain = () => calls.push('plain');
      const host = await show((isBound) => html`<b @click=${isBound ? bind('click') : plain}></b>`, {
        click: () => calls.push('bound'),
      });
      for (const isBound of [false, true, false]) {
        await host.turn(isBound);
        host.$('b').click();
      }
      expect(calls).to.deep.equal(['plain', 'bound', 'plain']);
    });

    it('lets go while its host is out of the page, and catches up', async () => {
      const source = new BehaviorSubject(1);
      const host = await show(() => html`<b title=${bind('source')}>${bind('source')}</b>`, { source });
      const page = host.parentNode;
      host.remove();
      await nextTask();
      source.next(2);
      expect([source.observed, host.text, host.$('b').title]).to.deep.equal([false, '1', '1']);
      page.append(host);
      expect([host.text, host.$('b').title]).to.deep.equal(['2', '2']);
    });

    it('lets go with its template, and comes back from a cache', async () => {
      for (const wrap of [(result) => result, cache]) {
        const source = new BehaviorSubject(1);
        const host = await show(
          (isShown) => wrap(isShown ? html`<b>${bind('source')}</b>` : html`none`),
          { source },
          true,
        );
        await host.turn(false);
        await nextTask();
        expect(source.observed).to.equal(false);
        source.next(2);
        await host.turn(true);
        expect(host.text).to.equal('2');
      }
    });

    it('works in a plain LitElement, by its first update', async () => {
      const tag = define(
        class extends LitElement {
          render() {
            return html`${bind('n')}`;
          }

          firstUpdated() {
            this.seen = this.shadowRoot.textContent;
          }
        },
      );
      const box = await fixture('<div></div>');
      setValue(box, DataContextProperty, { n: 1 });
      const element = box.appendChild(document.createElement(tag));
      await element.updateComplete;
      setValue(box, DataContextProperty, { n: 2 });
      expect([element.seen, element.shadowRoot.textContent]).to.deep.equal(['1', '2']);
    });
  });

  describe('attach and xName', () => {
    it('sets or binds a property, and clears it when replaced', async () => {
      const [flag, level, data] = [attached(Boolean), attached(Number), observable({ n: 1 })];
      const host = await show(
        (isOn) =>
          html`<b
            ${isOn ? attach(flag, BooleanBoxes.TrueBox) : nothing}
            ${isOn ? attach(level, new Binding('n')) : nothing}
          ></b>`,
        data,
        true,
      );
      const state = () => [getValue(host.$('b'), flag), getValue(host.$('b'), level)];
      data.n = 2;
      expect(state()).to.deep.equal([true, 2]);
      await host.turn(false);
      data.n = 3;
      expect(state()).to.deep.equal([false, 0]);
    });

    it('reports a wrong value, and keeps the one before until it goes', async () => {
      const level = attached(Number);
      const host = await show((value) => html`<b ${value ? attach(level, value) : nothing}></b>`, null, 1);
      await host.turn('high');
      expect(diagnostics.splice(0)[0].message).to.contain('"high"');
      expect(getValue(host.$('b'), level)).to.equal(1);
      await host.turn(0);
      expect(getValue(host.$('b'), level)).to.equal(0);
    });

    it('belongs on an element', () => {
      expect(() => render(html`<b title=${xName('A')}></b>`, document.createElement('div'))).to.throw('on an element');
    });

    it('hands a name over to the template that takes its place', async () => {
      const host = await show(
        (isFirst) => (isFirst ? html`<b ${xName('Part')}></b>` : html`<i ${xName('Part')}></i>`),
        null,
        true,
      );
      await host.turn(false);
      await nextTask();
      expect([host.findName('Part').localName, host.$('i').dataset.testid]).to.deep.equal(['i', 'Part']);
    });

    it('follows items through repeat', async () => {
      const items = [7, 8, 9].map((Id) => observable({ Id }));
      const name = new Binding({ path: 'Id', stringFormat: 'Row{0}' });
      const row = (item) => html`<b ${attach(DataContextProperty, item)} ${xName(name)}>${bind('Id')}</b>`;
      const host = await show((list) => repeat(list, (item) => item, row), null, items);
      const last = host.findName('Row9');
      await host.turn([items[2], items[0]]);
      items[2].Id = 1;
      expect([host.text, host.findName('Row8'), host.findName('Row1') === last]).to.deep.equal(['17', null, true]);
    });
  });

  describe('without a host', () => {
    it('binds to the container, and pauses with the root part', async () => {
      const [box, level, data] = [await fixture('<div></div>'), attached(Number), observable({ n: 1 })];
      setValue(box, DataContextProperty, data);
      const part = render(html`<b ${xName('Loose')} ${attach(level, new Binding('n'))}>${bind('n')}</b>`, box);
      await null;
      const state = () => [box.textContent, getValue(findName(box, 'Loose'), level)];
      expect(state()).to.deep.equal(['1', 1]);
      part.setConnected(false);
      await nextTask();
      data.n = 2;
      expect(state()).to.deep.equal(['1', 1]);
      part.setConnected(true);
      expect(state()).to.deep.equal(['2', 2]);
      render(nothing, box);
      expect(findName(box, 'Loose')).to.equal(null);
    });
  });

  describe('safety', () => {
    const data = {
      markup: '<img src="x">',
      url: ' java\nscript:void 0',
      scheme: 'javascript',
      java: 'java',
      script: 'script:void 0',
      code: 'void 0',
    };
    const refused = {
      innerHTML: [() => html`<p .innerHTML=${bind('markup')}></p>`, (p) => p.innerHTML],
      'part of innerHTML': [() => html`<p .innerHTML="a${bind('markup')}"></p>`, (p) => p.innerHTML],
      srcdoc: [() => html`<iframe srcdoc=${bind('markup')}></iframe>`, (frame) => frame.srcdoc],
      'a handler attribute': [() => html`<p onclick=${bind('code')}></p>`, (p) => p.getAttribute('onclick')],
      'part of a handler': [() => html`<p onclick="x = ${bind('code')}"></p>`, (p) => p.getAttribute('onclick')],
      'a script': [
        () =>
          html`<script type="text/plain">
            ${bind('code')}
          </script>`,
        (script) => script.textContent,
      ],
      href: [() => html`<a href=${bind('url')}></a>`, (a) => a.href],
      'the href property': [() => html`<a .href=${bind('url')}></a>`, (a) => a.href],
      'the start of a URL': [() => html`<a href="${bind('url')}#top"></a>`, (a) => a.href],
      'the scheme of a URL': [() => html`<a href="${bind('scheme')}:void 0"></a>`, (a) => a.href],
      'a URL in pieces': [() => html`<a href="${bind('java')}${bind('script')}"></a>`, (a) => a.href],
      'a URL after a plain hole': [() => html`<a href="${''}${bind('url')}"></a>`, (a) => a.href],
    };
    for (const [place, [template, read]] of Object.entries(refused)) {
      it(`keeps data from becoming code in ${place}`, async () => {
        const host = await show(template, data);
        expect(read(host.$('*')) ?? '').not.to.match(/<img|^javascript:|^(x = )?void 0/);
        expect(diagnostics.splice(0).map(({ code }) => code)).to.include('unsafe-value');
      });
    }

    it('keeps a piece whose loss would leave a javascript: URL', async () => {
      const pieces = observable({ a: 'x', b: 'javascript:void 0' });
      const host = await show(() => html`<a href="${bind('a')}${bind('b')}"></a>`, pieces);
      pieces.a = null;
      expect(host.$('a').protocol).not.to.equal('javascript:');
      expect(diagnostics.splice(0).map(({ code }) => code)).to.include('unsafe-value');
    });

    it('shows markup as text, and lets harmless and trusted values through', async () => {
      const host = await show(
        () =>
          html`<b>${bind('markup')}</b><a href="/find?q=${bind('scheme')}:${bind('code')}"></a>
            <p .innerHTML=${bind('safe')}></p>`,
        { ...data, safe: trust('<i></i>') },
      );
      expect([host.$('b').textContent, host.$('a').getAttribute('href'), host.$('p').innerHTML]).to.deep.equal([
        data.markup,
        '/find?q=javascript:void 0',
        '<i></i>',
      ]);
    });
  });
});
