import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { CollectionView, ObservableCollection } from 'xamlet';

const key = fc.constantFrom(
  null,
  undefined,
  NaN,
  -1,
  -0,
  0,
  2,
  2n,
  10n,
  Infinity,
  true,
  new Date(1),
  '',
  'a',
  'A',
  'ä',
  'b',
  '10',
);
const direction = fc.constantFrom('Ascending', 'Descending');

describe("a view's order", () => {
  it('is the same whether its items are sorted at once or added one by one', () => {
    const isSame = (items, first, second) => {
      const sortDescriptions = [
        { propertyName: 'a', direction: first },
        { propertyName: 'b', direction: second },
      ];
      const source = new ObservableCollection();
      const grown = new CollectionView(source, { sortDescriptions });
      for (const item of items) source.add(item);
      const places = (view) => [...view].map((item) => items.indexOf(item));
      expect(places(new CollectionView(items, { sortDescriptions }))).to.eql(places(grown));
    };
    fc.assert(
      fc.property(
        fc.array(fc.record({ a: key, b: key }), { maxLength: 40, size: 'max' }),
        direction,
        direction,
        isSame,
      ),
      { seed: 7 },
    );
  });
});
