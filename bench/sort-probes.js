// Runs in the page: measures how the cost of keeping a live view sorted grows with its list.
import { CollectionView, observable, ObservableCollection } from '../dist/xamlet.min.js';
import { check, compareSizes, mount } from './sizes.js';

/** Gives each row a rank of its own, far from the one that another prime gives it. */
const rankOf = (id, count, prime) => ((id * prime) % count) + (prime % 1000) / 1000;

async function changeEveryKey(count) {
  const rows = Array.from({ length: count }, (_, id) => observable({ id, rank: rankOf(id, count, 7919) }));
  const view = new CollectionView(new ObservableCollection(rows), { sortDescriptions: ['rank'] });
  const element = await mount(
    '<div ItemsSource="{Binding}" ItemKey="id"><template><p>{Binding id}</p></template></div>',
    view,
  );
  return {
    element,
    act: () => rows.forEach((row, id) => (row.rank = rankOf(id, count, 104_729))),
    verify() {
      const shown = element.querySelectorAll('p');
      check('Rows', shown.length, count);
      rows
        .toSorted((a, b) => a.rank - b.rank)
        .forEach(({ id }, index) => check(`Row ${index}`, shown[index].textContent, String(id)));
    },
  };
}

export const liveSortGrowth = (samples) =>
  compareSizes({ 'Change every sort key of a live view, unbatched': changeEveryKey }, samples);
