import { expect } from '@open-wc/testing';
import {
  addLogicalChild,
  clearValue,
  DependencyObject,
  findAncestor,
  findDescendants,
  findName,
  getValue,
  observe,
  removeLogicalChild,
  setValue,
} from 'xamlet';
import { recordDiagnostics } from '../../templates/test/support.js';
import { attached, chain, collected, inheriting, nextTask } from './support.js';

// At this depth, quadratic work is over a billion steps, and would run into the test's time limit.
const DEPTH = 50_000;

const div = () => document.createElement('div');

describe('a very deep tree', () => {
  const builders = {
    'from the top': (nodes) => nodes.reduce((parent, child) => (addLogicalChild(parent, child), child)),
    'from the bottom': (nodes) => nodes.reduceRight((child, parent) => (addLogicalChild(parent, child), parent)),
  };

  for (const [order, build] of Object.entries(builders)) {
    for (const listener of ['nothing', 'a callback', 'a coercer', 'an observer']) {
      it(`inherits when built ${order}, with ${listener} on each object`, () => {
        let heard = 0;
        const property = inheriting({
          changed: listener === 'a callback' ? () => heard++ : undefined,
          coerce: listener === 'a coercer' ? (_, value) => Math.min(value, 5) : undefined,
        });
        const nodes = Array.from({ length: DEPTH }, () => new DependencyObject());
        if (listener === 'an observer')
          for (const node of nodes) observe(node, property).subscribe((value) => value && heard++);
        setValue(nodes[0], property, 1);
        build(nodes);
        setValue(nodes[0], property, 2);
        expect(nodes.every((node) => getValue(node, property) === 2)).to.equal(true);
        expect(heard).to.equal(/callback|observer/.test(listener) ? 2 * DEPTH : 0);
        clearValue(nodes[0], property);
        expect(getValue(nodes.at(-1), property)).to.equal(0);
      });
    }
  }

  it('can be taken apart from the top', () => {
    const property = inheriting();
    const nodes = Array.from({ length: DEPTH }, () => ({}));
    builders['from the top'](nodes);
    setValue(nodes[0], property, 1);
    const seen = collected(observe(nodes.at(-1), property));
    nodes.reduce((parent, child) => (removeLogicalChild(parent, child), child));
    expect(seen).to.deep.equal([1, 0]);
  });

  it('inherits through elements that are logical children', () => {
    let heard = 0;
    const property = inheriting({ changed: () => heard++ });
    const nodes = Array.from({ length: DEPTH }, div);
    setValue(nodes[0], property, 1);
    builders['from the top'](nodes);
    expect([heard, getValue(nodes.at(-1), property)]).to.deep.equal([DEPTH, 1]);
  });

  it('inherits and is searched through nested elements', () => {
    let heard = 0;
    const property = inheriting({ changed: () => heard++ });
    // The browsers' own code recurses, so this tree is shallower, and is taken apart by hand.
    const nodes = [document.createElement('main'), ...Array.from({ length: 10_000 }, div)];
    // Some also walk a subtree whenever it moves, so short chains are joined first.
    const joints = [...nodes.keys()].slice(1).sort((a, b) => (a & -a) - (b & -b));
    for (const at of joints) nodes[at - 1].append(nodes[at]);
    setValue(nodes[0], property, 1);
    const found = [
      heard,
      getValue(nodes.at(-1), property),
      findDescendants(nodes[0], 'div').length,
      findAncestor(nodes.at(-1), 'main') === nodes[0],
    ];
    for (const at of joints.reverse()) nodes[at].remove();
    expect(found).to.deep.equal([10_001, 1, 10_000, true]);
  });
});

describe('a cycle of parents', () => {
  const diagnostics = recordDiagnostics();

  it('is refused, and nothing changes', () => {
    const property = inheriting();
    const [a, , c] = chain({}, {}, {});
    setValue(c, property, 1);
    expect(() => addLogicalChild(c, a)).to.throw('cycle');
    expect(() => addLogicalChild(a, a)).to.throw('cycle');
    expect(getValue(a, property)).to.equal(0);
  });

  it('is refused when it leads through the DOM', () => {
    const outer = div();
    const inner = outer.attachShadow({ mode: 'open' }).appendChild(div());
    expect(() => addLogicalChild(inner, outer)).to.throw('cycle');
  });

  it('allows one logical parent at a time', () => {
    const [parent, child] = chain({}, {});
    addLogicalChild(parent, child);
    expect(() => addLogicalChild({}, child)).to.throw('remove it there first');
  });

  const walks = {
    reading: (inner) => getValue(inner, inheriting()),
    setting: (inner) => setValue(inner, inheriting({ changed() {} }), 1),
    'finding a name': (inner) => findName(inner, 'Missing'),
    'finding an ancestor': (inner) => findAncestor(inner, 'table'),
    'finding descendants': (inner) => findDescendants(inner, 'table'),
  };
  for (const [walk, run] of Object.entries(walks)) {
    it(`is cut on ${walk}, if a logical parent has been put inside its child`, async () => {
      const property = inheriting();
      const [parent, child] = chain(div(), div());
      setValue(parent, property, 1);
      const seen = collected(observe(child, property));
      child.append(parent);
      run(parent);
      // After a deep tree, the check may take some laps to come round.
      getValue(parent, inheriting());
      await nextTask();
      expect(seen).to.deep.equal([1, 0]);
      expect(diagnostics.map(({ code, target }) => [code, target === child])).to.deep.equal([['cycle', true]]);
    });
  }

  it('is cut although earlier reads have left shortcuts across it', () => {
    const property = inheriting();
    const nodes = chain(div(), ...Array.from({ length: 30 }, () => ({})), div());
    getValue(nodes.at(-1), property);
    nodes.at(-1).append(nodes[0]);
    expect(getValue(nodes[0], property)).to.equal(0);
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['cycle']);
  });

  it("is no fault when an element is put inside its property's value", () => {
    const [property, tooltip, panel] = [inheriting(), div(), div()];
    setValue(tooltip, attached(Element), panel);
    panel.append(tooltip);
    expect(getValue(tooltip, property)).to.equal(0);
    setValue(tooltip, property, 1);
    expect([getValue(panel, property), diagnostics]).to.deep.equal([0, []]);
  });

  it('ends a search for an ancestor that mixes the two trees', () => {
    const outer = div();
    const inner = outer.appendChild(div());
    chain({}, inner, outer);
    expect(findAncestor(inner, 'table')).to.equal(null);
  });
});
