import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  addLogicalChild,
  clearValue,
  coerceValue,
  DependencyObject,
  getValue,
  getValueSource,
  observe,
  refreshTree,
  removeLogicalChild,
  setCurrentValue,
  setValue,
} from 'xamlet';
import { collected, inheriting } from './support.js';

const SIZE = 14;

/** The rules with no cache and no shortcut: after each step, every node is worked out again from its parent. */
class Model {
  nodes = Array.from({ length: SIZE }, () => ({ value: 0, cap: Infinity }));

  constructor(coerces) {
    this.coerces = coerces;
  }

  parentOf = (node) => node.logical ?? node.drawn;

  isWithin = (node, ancestor, parentOf = this.parentOf) =>
    !!node && (node === ancestor || this.isWithin(parentOf(node), ancestor, parentOf));

  depthOf = (node) => (this.parentOf(node) ? this.depthOf(this.parentOf(node)) + 1 : 0);

  evaluate(node, coerceDefault) {
    const given = node.current ?? node.local ?? node.inherited;
    const base = given ?? 0;
    node.value = this.coerces && (given !== undefined || coerceDefault) ? this.coerce(node, base) : base;
    node.handedDown = given !== undefined || node.value !== base ? node.value : undefined;
  }

  coerce = (node, value) => Math.min(value, node.cap);

  settle() {
    for (const node of this.nodes.toSorted((a, b) => this.depthOf(a) - this.depthOf(b))) {
      const inherited = this.parentOf(node)?.handedDown;
      if (inherited === node.inherited) continue;
      node.inherited = inherited;
      if (node.local !== undefined) continue;
      node.current = undefined;
      this.evaluate(node);
    }
  }
}

const index = fc.nat(SIZE - 1);
const kinds = ['set', 'set', 'clear', 'current', 'coerce', 'link', 'link', 'unlink', 'append', 'observe', 'read'];
const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), index, index, fc.integer({ min: -1, max: 4 })), {
  maxLength: 60,
  size: 'max',
});
const setups = fc.record({
  hasCallback: fc.boolean(),
  coerces: fc.boolean(),
  isChain: fc.boolean(),
  readsAll: fc.boolean(),
  elements: fc.constantFrom(0, 5, SIZE),
});

/** Chai is slow for so many comparisons, so it is asked only to describe a difference. */
function expectSame(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) expect(actual).to.deep.equal(expected);
}

let run;
const changed = (target, { oldValue, newValue }) => run.calls.push([run.targets.indexOf(target), oldValue, newValue]);
const properties = [undefined, changed].map((changed) =>
  [undefined, (target, value) => run.coerce(target, value)].map((coerce) => inheriting({ changed, coerce })),
);

function compare({ hasCallback, coerces, isChain, readsAll, elements }, script) {
  const model = new Model(coerces);
  const targets = model.nodes.map((_, at) =>
    at < elements ? document.createElement('div') : at % 2 ? {} : new DependencyObject(),
  );
  const nodeOf = (target) => model.nodes[targets.indexOf(target)];
  const targetOf = (node) => targets[model.nodes.indexOf(node)];
  const calls = [];
  run = { calls, targets, coerce: (target, value) => model.coerce(nodeOf(target), value) };
  const property = properties[+hasCallback][+coerces];
  const observers = [];
  const change = (node, values, coerceDefault) => model.evaluate(Object.assign(node, values), coerceDefault);

  const actions = {
    set(node, _, value) {
      setValue(targetOf(node), property, value);
      change(node, { local: value, current: undefined });
    },
    clear(node) {
      clearValue(targetOf(node), property);
      change(node, { local: undefined, current: undefined });
    },
    current(node, _, value) {
      setCurrentValue(targetOf(node), property, value);
      change(node, { current: value });
    },
    coerce(node, _, cap) {
      node.cap = cap;
      coerceValue(targetOf(node), property);
      change(node, {}, true);
    },
    link(node, parent) {
      const link = () => addLogicalChild(targetOf(parent), targetOf(node));
      if (node.logical === parent) link();
      else if (node.logical || model.isWithin(parent, node)) expect(link).to.throw();
      else {
        link();
        node.logical = parent;
      }
    },
    unlink(node) {
      if (!node.logical || model.isWithin(node.drawn, node)) return;
      removeLogicalChild(targetOf(node.logical), targetOf(node));
      node.logical = undefined;
    },
    append(node, parent) {
      if (!targetOf(node).nodeType || !targetOf(parent).nodeType) return;
      if (model.isWithin(parent, node) || model.isWithin(parent, node, ({ drawn }) => drawn)) return;
      targetOf(parent).append(targetOf(node));
      refreshTree(targetOf(node));
      node.drawn = parent;
    },
    observe: (node) =>
      observers.push({ node, seen: collected(observe(targetOf(node), property)), expected: [node.value] }),
    read(node) {
      const source = node.local !== undefined ? 'Local' : node.inherited !== undefined ? 'Inherited' : 'Default';
      const value = getValue(targetOf(node), property);
      const { baseValueSource, isCurrent } = getValueSource(targetOf(node), property);
      expectSame([value, baseValueSource, isCurrent], [node.value, source, node.current !== undefined]);
    },
  };

  if (isChain) model.nodes.reduce((parent, child) => (actions.link(child, parent), child));
  for (const [kind, first, second, value] of script) {
    const before = model.nodes.map((node) => node.value);
    actions[kind](model.nodes[first], model.nodes[second], value);
    model.settle();

    const changes = model.nodes.map((node, at) => [at, before[at], node.value]).filter(([, old, now]) => old !== now);
    const heard = calls.splice(0);
    expectSame(
      heard.toSorted(([a], [b]) => a - b),
      hasCallback ? changes : [],
    );
    const order = heard.map(([at]) => model.nodes[at]);
    const beforeAnAncestor = heard.filter((_, at) =>
      order.slice(at + 1).some((later) => model.isWithin(order[at], later)),
    );
    expectSame(beforeAnAncestor, []);
    for (const { node, seen, expected } of observers) {
      if (expected.at(-1) !== node.value) expected.push(node.value);
      expectSame(seen, expected);
    }
    if (readsAll) model.nodes.toReversed().forEach(actions.read);
  }
  model.nodes.forEach(actions.read);
}

describe('the value store', () => {
  it('agrees with a naive model on values, sources and notifications', () => {
    fc.assert(fc.property(setups, steps, compare), { seed: 20_240_611, numRuns: 300 });
  });
});
