import { expect, fixture } from '@open-wc/testing';
import {
  addLogicalChild,
  Binding,
  clearValue,
  coerceValue,
  DataContextProperty,
  DependencyObject,
  getValue,
  getValueSource,
  observe,
  refreshTree,
  removeLogicalChild,
  setBinding,
  setCurrentValue,
  setValue,
} from 'xamlet';
import { mount, recordDiagnostics } from '../../templates/test/support.js';
import { attached, chain, collected, inheriting, isCollected, nextTask, recorder } from './support.js';

const element = (id) => Object.assign(document.createElement('div'), { id });

/** Two boxes in the page, which set the property to 1 and 2. */
async function twoBoxes(property) {
  const [first, second] = (await fixture('<div><div id="first"></div><div id="second"></div></div>')).children;
  setValue(first, property, 1);
  setValue(second, property, 2);
  return [first, second];
}

describe('inheritance', () => {
  const diagnostics = recordDiagnostics();
  afterEach(() => expect(diagnostics).to.deep.equal([]));

  it('flows through native elements and shadow roots, parents first', async () => {
    const { calls, changed } = recorder();
    const property = inheriting({ changed });
    const root = await fixture('<div id="root">text<div id="host"></div></div>');
    root.lastChild.attachShadow({ mode: 'open' }).innerHTML = '<p id="inner"><b id="leaf"></b></p>';
    setValue(root, property, 1);
    expect(calls).to.deep.equal(['root', 'host', 'inner', 'leaf'].map((id) => [id, 0, 1]));
  });

  it('reads through a closed shadow root, and tells an observer in it', async () => {
    const [property, host, inner] = [inheriting(), await fixture('<div></div>'), element()];
    host.attachShadow({ mode: 'closed' }).append(inner);
    const seen = collected(observe(inner, property));
    setValue(host, property, 1);
    expect([getValue(inner, property), seen]).to.deep.equal([1, [0, 1]]);
  });

  it('gives slotted content the value of its light parent', async () => {
    const property = inheriting();
    const host = await fixture('<div><b></b></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<p><slot></slot></p>';
    setValue(host, property, 1);
    setValue(host.shadowRoot.firstChild, property, 2);
    expect(getValue(host.firstChild, property)).to.equal(1);
  });

  it('prefers the logical parent, for as long as there is one', async () => {
    const property = inheriting();
    const [first, second] = await twoBoxes(property);
    const popup = first.appendChild(element());
    const seen = collected(observe(popup.appendChild(element()), property));
    addLogicalChild(second, popup);
    setValue(first, property, 3);
    setValue(second, property, 4);
    removeLogicalChild(second, popup);
    expect(seen).to.deep.equal([1, 2, 4, 3]);
  });

  it("reaches an object that is a property's value, until it is replaced", () => {
    const [property, columns, grid, column] = [inheriting(), attached(Array), element(), new DependencyObject()];
    const seen = collected(observe(column, property));
    setValue(grid, property, 1);
    setValue(grid, columns, [column]);
    setValue(grid, property, 2);
    setValue(grid, columns, []);
    expect(seen).to.deep.equal([0, 1, 2, 0]);
  });

  it("never makes the document the child of an object whose property's value it is", () => {
    const [property, holder] = [inheriting(), element()];
    setValue(holder, property, 1);
    setValue(holder, attached(Object), document);
    expect(getValue(document.body, property)).to.equal(0);
  });

  it('hands down the effective value, coerced or current', () => {
    const property = inheriting({ coerce: (target, value) => Math.min(value, target.cap ?? Infinity) });
    const [root, middle, leaf] = chain({ cap: 10 }, {}, {});
    setValue(root, property, 50);
    expect(getValue(leaf, property)).to.equal(10);
    setCurrentValue(middle, property, 4);
    expect(getValue(leaf, property)).to.equal(4);
  });

  it('lets each type keep its own default, until a value is set', () => {
    class Special {}
    const property = inheriting();
    property.overrideMetadata(Special, { defaultValue: 7 });
    const [root, special, leaf] = chain({}, new Special(), {});
    const seen = collected(observe(special, property));
    expect(getValue(leaf, property)).to.equal(0);
    setValue(root, property, 0);
    clearValue(root, property);
    setCurrentValue(root, property, 0);
    clearValue(root, property);
    expect(seen).to.deep.equal([7, 0, 7, 0, 7]);
  });

  it('lets a child coerce what it inherits, for its descendants too', () => {
    const property = inheriting({ coerce: (target, value) => Math.min(value, target.cap ?? Infinity) });
    const [root, middle, leaf] = chain({}, { cap: 5 }, {});
    setValue(root, property, 9);
    expect([root, middle, leaf].map((target) => getValue(target, property))).to.deep.equal([9, 5, 5]);
    expect(getValueSource(middle, property)).to.include({ baseValueSource: 'Inherited', isCoerced: true });
    middle.cap = 20;
    coerceValue(middle, property);
    expect(getValue(leaf, property)).to.equal(9);
  });

  it('stops at a local value, and passes through a type that does not inherit', () => {
    class Opaque {}
    const { calls, changed } = recorder();
    const property = inheriting({ changed });
    property.overrideMetadata(Opaque, { inherits: false });
    const [root, opaque, , own] = chain(
      { id: 'root' },
      new Opaque(),
      { id: 'through' },
      { id: 'own' },
      { id: 'below' },
    );
    setValue(own, property, 5);
    calls.length = 0;
    setValue(root, property, 1);
    expect(calls).to.deep.equal([
      ['root', 0, 1],
      ['through', 0, 1],
    ]);
    expect(getValue(opaque, property)).to.equal(0);
  });

  it('re-evaluates a subtree as it is attached and detached', () => {
    const { calls, changed } = recorder();
    const property = inheriting({ changed });
    const [root, [child]] = [{ id: 'root' }, chain({ id: 'child' }, { id: 'leaf' })];
    setValue(root, property, 1);
    addLogicalChild(root, child);
    removeLogicalChild(root, child);
    expect(calls.slice(1)).to.deep.equal([
      ['child', 0, 1],
      ['leaf', 0, 1],
      ['child', 1, 0],
      ['leaf', 1, 0],
    ]);
  });

  it('updates a binding that was made deep in a subtree before that was attached', () => {
    const [property, root, [top, , leaf]] = [attached(Object), {}, chain({}, {}, {})];
    addLogicalChild(root, top);
    removeLogicalChild(root, top);
    setBinding(leaf, property, new Binding({ relativeSource: { ancestorType: Map } }));
    const map = new Map();
    addLogicalChild(map, top);
    diagnostics.length = 0;
    expect(getValue(leaf, property)).to.equal(map);
  });

  it("calls a child's callback although its parent's callback has read the child first", () => {
    const calls = [];
    const [parent, child] = chain(new DependencyObject(), new DependencyObject());
    const property = inheriting({ changed: (target) => calls.push([target === child, getValue(child, property)]) });
    setValue(parent, property, 1);
    expect(calls).to.deep.equal([
      [false, 1],
      [true, 1],
    ]);
  });

  it('ends on the last value when a callback sets the origin again', () => {
    const [root, middle, leaf] = chain({}, {}, {});
    const last = new Map();
    const property = inheriting({
      changed(target, { newValue }) {
        last.set(target, newValue);
        if (target === middle && newValue === 1) setValue(root, property, 2);
      },
    });
    setValue(root, property, 1);
    expect([root, middle, leaf].map((target) => last.get(target))).to.deep.equal([2, 2, 2]);
  });

  it('tells an observer of a property that has a default for each instance', () => {
    const property = attached(Array, { inherits: true, createDefault: () => ['own'] });
    const [parent, child] = chain({}, {});
    getValue(child, property);
    const seen = collected(observe(child, property));
    setValue(parent, property, ['given']);
    expect(seen).to.deep.equal([['own'], ['given']]);
  });

  it('finds the few observers in a large subtree, and none outside it', async () => {
    const property = inheriting();
    const root = await fixture(`<div><div>${'<p><b></b></p>'.repeat(500)}</div><i></i></div>`);
    const [inside, outside] = [root.querySelector('b'), root.lastChild].map((node) =>
      collected(observe(node, property)),
    );
    setValue(root.firstChild, property, 1);
    expect([inside, outside]).to.deep.equal([[0, 1], [0]]);
  });

  it('does not keep a dropped listener alive', async function () {
    if (!globalThis.gc) this.skip();
    const property = inheriting({ changed() {} });
    const [first] = await twoBoxes(property);
    const ref = new WeakRef(first.appendChild(element()));
    observe(ref.deref(), property).subscribe();
    ref.deref().remove();
    expect(await isCollected(ref)).to.equal(true);
  });

  describe('when other code moves an element', () => {
    it('reads right at once, and tells observers within a task', async () => {
      const property = inheriting();
      const [first, second] = await twoBoxes(property);
      const moved = first.appendChild(element());
      const leaf = moved.appendChild(element());
      const seen = collected(observe(leaf, property));
      second.append(moved);
      expect(getValue(leaf, property)).to.equal(2);
      await nextTask();
      expect(seen).to.deep.equal([1, 2]);
    });

    it('calls back as it enters and leaves the page', async () => {
      const { calls, changed } = recorder();
      const [first] = await twoBoxes(inheriting({ changed }));
      const moved = first.appendChild(element('moved'));
      await nextTask();
      moved.remove();
      await nextTask();
      expect(calls.slice(2)).to.deep.equal([
        ['moved', 0, 1],
        ['moved', 1, 0],
      ]);
    });

    it('catches up before a value is set on it', async () => {
      const { calls, changed } = recorder();
      const property = inheriting({ changed });
      const [first] = await twoBoxes(property);
      setValue(first.appendChild(element('moved')), property, 5);
      await nextTask();
      expect(calls.slice(2)).to.deep.equal([
        ['moved', 0, 1],
        ['moved', 1, 5],
      ]);
    });

    it('follows it into a shadow root that is new, and around in there', async () => {
      const property = inheriting();
      const [first] = await twoBoxes(property);
      const moved = element();
      const seen = collected(observe(moved, property));
      const shadow = first.attachShadow({ mode: 'open' });
      shadow.append(moved);
      await nextTask();
      const box = shadow.appendChild(element());
      setValue(box, property, 3);
      box.append(moved);
      await nextTask();
      expect(seen).to.deep.equal([0, 1, 3]);
    });

    it('follows it from the page into a new shadow root, and out', async () => {
      const property = inheriting();
      const [first, second] = await twoBoxes(property);
      const moved = first.appendChild(element());
      const seen = collected(observe(moved, property));
      await nextTask();
      second.attachShadow({ mode: 'closed' }).append(moved);
      await nextTask();
      moved.remove();
      await nextTask();
      expect(seen).to.deep.equal([1, 2, 0]);
    });

    it('takes its logical children along', async () => {
      const property = inheriting();
      const [first, second] = await twoBoxes(property);
      const [moved, child] = chain(first.appendChild(element()), {});
      const seen = collected(observe(child, property));
      second.append(moved);
      await nextTask();
      expect(seen).to.deep.equal([1, 2]);
    });

    it('tells at once after refreshTree, stamped content too', async () => {
      const view = await mount('<p><b>{Binding n}</b></p><div></div>', { n: 'here' });
      const [stamped, box] = view.querySelectorAll('p, div');
      setValue(box, DataContextProperty, { n: 'there' });
      box.append(stamped);
      refreshTree(stamped);
      expect(stamped.textContent).to.equal('there');
    });
  });
});
