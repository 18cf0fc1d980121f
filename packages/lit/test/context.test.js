import { consume, ContextConsumer, ContextProvider, createContext, provide } from '@lit/context';
import { expect, fixture } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { clearValue, DependencyProperty, FrameworkElement, getValue, setValue } from 'xamlet';
import { recordDiagnostics } from '../../templates/test/support.js';
import { define, inheriting, newTag, nextTask } from '../../properties/test/support.js';

const consumerOf = (context, subscribe = true) =>
  define(
    class extends LitElement {
      seen = [];
      consumer = new ContextConsumer(this, { context, subscribe, callback: (value) => this.seen.push(value) });

      render() {
        return html`${this.consumer.value}`;
      }
    },
  );

const providerOf = (context, initialValue, tag) =>
  define(
    class extends LitElement {
      provider = new ContextProvider(this, { context, initialValue });
    },
    tag,
  );

/** Nests the tags in the page, and returns their elements. */
async function nest(...tags) {
  const root = await fixture(`<div>${tags.map((tag) => `<${tag}>`).join('')}`);
  return [...root.querySelectorAll('*')];
}

describe('the Context protocol', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  it('lets a Lit consumer read and follow an inheriting property, until it leaves', async () => {
    const property = inheriting();
    const [box, consumer] = await nest('div', consumerOf(property));
    setValue(box, property, 1);
    await consumer.updateComplete;
    expect(consumer.shadowRoot.textContent).to.equal('1');
    consumer.remove();
    setValue(box, property, 2);
    await nextTask();
    setValue(box, property, 3);
    box.attachShadow({ mode: 'open' }).append(consumer);
    setValue(box, property, 4);
    expect(consumer.seen).to.deep.equal([0, 1, 3, 4]);
  });

  it('answers once if the consumer does not subscribe', async () => {
    const property = inheriting({ defaultValue: 5 });
    const [box, consumer] = await nest('div', consumerOf(property, false));
    setValue(box, property, 1);
    expect(consumer.seen).to.deep.equal([5]);
  });

  it('lets a Lit provider feed the property', async () => {
    const property = inheriting();
    const [host, native] = await nest(providerOf(property, 1), 'b');
    expect(getValue(native, property)).to.equal(1);
    host.provider.setValue(2);
    expect(getValue(native, property)).to.equal(2);
    host.provider.setValue('high');
    expect([getValue(native, property), diagnostics.splice(0).length]).to.deep.equal([2, 1]);
  });

  it('gives the nearest value, however it was set', async () => {
    const property = inheriting();
    const [, inner, box, consumer] = await nest(
      providerOf(property, 1),
      providerOf(property, 2),
      'div',
      consumerOf(property),
    );
    setValue(box, property, 3);
    inner.provider.setValue(4);
    clearValue(box, property);
    inner.provider.setValue(undefined);
    expect(consumer.seen).to.deep.equal([2, 3, 4, 1]);
  });

  it('catches up with a provider that is defined late', async () => {
    const [property, tag] = [inheriting(), newTag()];
    const [, consumer] = await nest(tag, consumerOf(property));
    providerOf(property, 1, tag);
    expect(consumer.seen).to.deep.equal([0, 1]);
  });

  it('finds a provider on a native element', async () => {
    const [property, [box]] = [inheriting(), await nest('div')];
    const provider = new ContextProvider(box, { context: property, initialValue: 1 });
    const consumer = box.appendChild(document.createElement(consumerOf(property)));
    provider.setValue(2);
    expect(consumer.seen).to.deep.equal([1, 2]);
  });

  it('reads a property that only its owner inherits from the nearest owner', async () => {
    class Owner extends HTMLElement {}
    const property = DependencyProperty.register('Level', Number, Owner, { inherits: true });
    const [owner, consumer] = await nest(define(Owner), consumerOf(property));
    setValue(owner, property, 1);
    expect(consumer.seen).to.deep.equal([0, 1]);
  });

  /** Provides ten times what it consumes. */
  const relayOf = (context, Base, providesFirst) =>
    define(
      class extends Base {
        seen = [];
        provider = providesFirst && new ContextProvider(this, { context, initialValue: -1 });
        consumer = new ContextConsumer(this, {
          context,
          subscribe: true,
          callback: (value) => this.seen.push(value) < 20 && this.provider.setValue(value * 10),
        });

        constructor() {
          super();
          this.provider ||= new ContextProvider(this, { context, initialValue: -1 });
        }
      },
    );

  for (const [Base, providesFirst] of [LitElement, FrameworkElement].flatMap((Base) => [
    [Base, true],
    [Base, false],
  ])) {
    const title = `a ${Base === LitElement ? 'Lit' : 'framework'} element that ${providesFirst ? 'provides and consumes' : 'consumes and provides'}`;

    it(`gives ${title} the value from above, and its descendants its own`, async () => {
      const property = inheriting();
      const relay = relayOf(property, Base, providesFirst);
      const [host, outer, inner, consumer] = await nest(providerOf(property, 1), relay, relay, consumerOf(property));
      host.provider.setValue(2);
      expect([outer.seen, inner.seen, consumer.seen]).to.deep.equal([
        [1, 2],
        [10, 20],
        [100, 200],
      ]);
      expect(getValue(inner.shadowRoot.appendChild(document.createElement('b')), property)).to.equal(200);
    });

    it(`follows ${title} through moves`, async () => {
      const property = inheriting();
      const tags = ['div', 'section', relayOf(property, Base, providesFirst), consumerOf(property)];
      const [box, section, relay, consumer] = await nest(...tags);
      const other = await fixture('<div></div>');
      setValue(box, property, 1);
      setValue(other, property, 2);
      other.append(section);
      await nextTask();
      expect([relay.seen.at(-1), consumer.seen.at(-1)]).to.deep.equal([2, 20]);
      relay.seen.length = 0;
      setValue(box, property, 3);
      box.attachShadow({ mode: 'open' }).append(relay);
      setValue(other, property, 4);
      setValue(box, property, 5);
      expect([relay.seen, consumer.seen.at(-1)]).to.deep.equal([[3, 5], 50]);
    });
  }

  it('passes a value on through one field that has @consume and @provide', async () => {
    const context = inheriting();
    class Relay extends LitElement {}
    consume({ context, subscribe: true })(Relay.prototype, 'level');
    provide({ context })(Relay.prototype, 'level');
    const [box, relay, consumer] = await nest('div', define(Relay), consumerOf(context));
    for (const level of [1, 2]) setValue(box, context, level);
    expect([relay.level, consumer.seen]).to.deep.equal([2, [0, 1, 2]]);
  });

  it('keeps a consumer from a provider that its element gets later', async () => {
    const context = inheriting();
    const [box, both, below] = await nest('div', consumerOf(context), consumerOf(context));
    new ContextProvider(both, { context, initialValue: 7 });
    setValue(box, context, 1);
    expect([[...new Set(both.seen)], below.seen]).to.deep.equal([
      [0, 1],
      [0, 7],
    ]);
  });

  it('leaves other contexts alone', async () => {
    const context = createContext(Symbol('other'));
    const [, consumer] = await nest(providerOf(context, 'theirs'), consumerOf(context));
    expect(consumer.seen).to.deep.equal(['theirs']);
  });
});
