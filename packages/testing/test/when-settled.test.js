import { expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { Subject } from 'rxjs';
import { AsyncCommand, Binding, observable, setBinding, Validation } from 'xamlet';
import { failOnDiagnostics, getByName, whenSettled } from 'xamlet/testing';
import { mount } from '../../templates/test/support.js';
import { rejection } from './support.js';

const later = (value) => new Promise((resolve) => setTimeout(resolve, 60, value));

function type(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

class Slow extends LitElement {
  static properties = { depth: { type: Number } };

  async scheduleUpdate() {
    await later();
    super.scheduleUpdate();
  }

  render() {
    return this.depth ? html`<kit-slow .depth=${this.depth - 1}></kit-slow>` : html`done`;
  }
}
customElements.define('kit-slow', Slow);

describe('whenSettled', () => {
  failOnDiagnostics();

  it('waits for components that render further components', async () => {
    const root = await fixture('<div></div>');
    root.innerHTML = '<kit-slow depth="1"></kit-slow>';
    await whenSettled(root, { timeout: 10_000 });
    expect(root.firstChild.shadowRoot.querySelector('kit-slow').shadowRoot.textContent).to.equal('done');
  });

  it('waits for a Delay', async () => {
    const model = observable({ Text: '' });
    await mount('<input x:Name="Box" value="{Binding Text, Delay=60}">', model);
    type(getByName('Box'), 'abc');
    expect(model.Text).to.equal('');
    await whenSettled(document, { timeout: 10_000 });
    expect(model.Text).to.equal('abc');
  });

  it('waits for a promise, and for one in the content that it brings', async () => {
    const view = await mount('<ul ItemsSource="{Binding Rows}"><template><li>{Binding Text}</li></template></ul>', {
      Rows: later().then(() => [{ Text: later('one') }]),
    });
    await whenSettled(view, { timeout: 10_000 });
    expect(view.querySelector('li').textContent).to.equal('one');
  });

  it('waits for the better child of a PriorityBinding', async () => {
    const view = await mount('<p>{PriorityBinding {Binding Slow}, {Binding Fast}}</p>', {
      Slow: later('slow'),
      Fast: 'fast',
    });
    await whenSettled(view, { timeout: 10_000 });
    expect(view.querySelector('p').textContent).to.equal('slow');
  });

  it('waits for an asynchronous validation rule', async () => {
    const input = await fixture('<input>');
    setBinding(
      input,
      'value',
      new Binding({ source: { Text: '' }, path: 'Text', validationRules: [() => later('Taken')] }),
    );
    type(input, 'abc');
    await whenSettled(input, { timeout: 10_000 });
    expect(Validation.getErrors(input)[0].errorContent).to.equal('Taken');
  });

  it('waits for an asynchronous command', async () => {
    let result;
    const Save = new AsyncCommand(async () => (result = await later('saved')));
    await mount('<button x:Name="Save" Command="{Binding Save}"></button>', { Save });
    getByName('Save').click();
    await whenSettled(document, { timeout: 10_000 });
    expect(result).to.equal('saved');
  });

  it('does not wait for what only the test can bring: a Subject, a name, a place in the page', async () => {
    const view = await mount('<p>{Binding Ticks} {Binding value, ElementName=Later}</p>', { Ticks: new Subject() });
    expect(await rejection(whenSettled(view))).to.equal('It did not reject.');
    expect(await rejection(whenSettled(document.createElement('kit-slow')))).to.equal('It did not reject.');
  });

  it('says what is left when the time runs out', async () => {
    const view = await mount('<p title="{Binding Never}"></p>', { Never: new Promise(() => {}) });
    expect(await rejection(whenSettled(view, { timeout: 30 }))).to.contain(
      'title="{Binding Never}" waits for a Promise',
    );
  });

  it('works under fake timers', async () => {
    const view = await mount('<p>{Binding Text}</p>', { Text: later('one') });
    const real = window.setTimeout;
    window.setTimeout = () => 0;
    await whenSettled(view, { timeout: 10_000 }).finally(() => (window.setTimeout = real));
    expect(view.querySelector('p').textContent).to.equal('one');
  });
});
