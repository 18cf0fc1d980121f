import { expect, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import {
  AlternationCountProperty,
  AlternationIndexProperty,
  getValue,
  ItemIndexProperty,
  ItemNameProperty,
  ObservableCollection,
  observe,
  setValue,
} from 'xamlet';
import { define } from '../../properties/test/support.js';
import { list } from '../../names/test/name-support.js';
import { mount, testIds } from './support.js';

async function show(count, row = '<p>{Binding Id}</p>') {
  const Items = new ObservableCollection(Array.from({ length: count }, (_, Id) => ({ Id })));
  const view = await mount(list('ItemsSource="{Binding Items}"', row), { Items });
  return { Items, host: view.firstElementChild };
}

const EDITS = {
  insert: (items, a) => items.insert(a % (items.length + 1), {}),
  remove: (items, a) => items.length && items.removeAt(a % items.length),
  move: (items, a, b) => items.length && items.move(a % items.length, b % items.length),
  replace: (items, a) => items.length && items.set(a % items.length, {}),
  reverse: (items) => items.reset(items.toArray().reverse()),
};
const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(20), fc.nat(20));
const edits = fc.array(edit, { maxLength: 6 });
const apply = (items, steps) => steps.forEach(([name, a, b]) => EDITS[name](items, a, b));

/** Each starts to use the indexes, and returns what reads them. */
const USES = {
  read: (host) => () => [...host.children].map((row) => getValue(row, ItemIndexProperty)),
  observed(host, subscriptions) {
    const heard = new Map();
    return () =>
      [...host.children].map((row) => {
        if (!heard.has(row))
          subscriptions.push(observe(row, ItemIndexProperty).subscribe((index) => heard.set(row, index)));
        return heard.get(row);
      });
  },
  'made into names'(host) {
    setValue(host, ItemNameProperty, '{0}');
    return () => testIds(host).map(Number);
  },
  alternated(host) {
    setValue(host, AlternationCountProperty, 100);
    return () => [...host.children].map((row) => getValue(row, AlternationIndexProperty));
  },
};

describe('the indexes of a list that has been edited with no one looking', () => {
  for (const [way, use] of Object.entries(USES)) {
    it(`are right when first ${way}, and from then on`, async () => {
      const property = fc.asyncProperty(edits, fc.array(edits, { maxLength: 3 }), async (unseen, rounds) => {
        const { Items, host } = await show(8, '<p></p>');
        const subscriptions = [];
        try {
          apply(Items, unseen);
          const indexes = use(host, subscriptions);
          for (const steps of [[], ...rounds]) {
            apply(Items, steps);
            expect(indexes()).to.deep.equal([...Items.toArray().keys()]);
          }
        } finally {
          subscriptions.forEach((subscription) => subscription.unsubscribe());
          fixtureCleanup();
        }
      });
      await fc.assert(property, { seed: 3, numRuns: 60, includeErrorInReport: true });
    });
  }

  it('tell a row that is leaving where it stood', async () => {
    const seen = [];
    const tag = define(
      class extends HTMLElement {
        disconnectedCallback() {
          seen.push(getValue(this, ItemIndexProperty));
        }
      },
    );
    const { Items } = await show(3, `<${tag}></${tag}>`);
    Items.insert(0, {});
    Items.insert(0, {});
    Items.removeAt(3);
    expect(seen).to.deep.equal([3]);
  });
});
