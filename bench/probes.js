// Runs in the page: measures how Xamlet's costs grow, and its properties beside Lit's and RxJS's.
import { LitElement } from 'lit';
import {
  BehaviorSubject,
  DependencyObject,
  DependencyProperty,
  getValue,
  observe,
  observable,
  ObservableCollection,
  setValue,
} from '../dist/xamlet.min.js';
import { collectGarbage } from './runner.js';
import { median } from './statistics.js';

/** The median time of one call, in microseconds, when `count` calls are made in a row. */
function time(count, action, samples = 15) {
  const sample = () => {
    const begin = performance.now();
    action(count);
    return ((performance.now() - begin) * 1000) / count;
  };
  return median(Array.from({ length: samples + 3 }, sample).slice(3));
}

const times = (action) => (count) => {
  for (let turn = 0; turn < count; turn++) action(turn);
};

async function withView(markup, dataContext, action) {
  const host = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
  host.innerHTML = `<xaml-view><template>${markup}</template></xaml-view>`;
  const view = Object.assign(host.firstChild, { dataContext });
  await view.updateComplete;
  await collectGarbage();
  const result = action(view);
  host.remove();
  return result;
}

const list = (attributes, item) => `<div ItemsSource="{Binding rows}" ${attributes}><template>${item}</template></div>`;
const rowsOf = (count) => new ObservableCollection(Array.from({ length: count }, (_, id) => observable({ id })));

const NAMINGS = {
  'ItemKey and ItemName': list('ItemKey="id" ItemName="Row{0}"', '<p>{Binding id}</p>'),
  'ItemName by index': list('ItemName="Row{0}"', '<p>{Binding id}</p>'),
  IndexOfConverter: list(
    '',
    `<p x:Name="{MultiBinding {Binding}, {Binding DataContext.rows, RelativeSource={RelativeSource AncestorType=ItemsControl}},
      Converter={StaticResource IndexOfConverter}, StringFormat='Row{0}'}">{Binding id}</p>`,
  ),
};

class Probe extends DependencyObject {
  static Count = DependencyProperty.register('Count', Number, Probe);
  static Flag = DependencyProperty.register('Flag', Boolean, Probe);
  static Theme = DependencyProperty.registerAttached('Theme', Number, Probe, { inherits: true });
}

class LitProbe extends LitElement {
  static properties = { count: { type: Number } };
}
customElements.define('lit-probe', LitProbe);

/** Each gives `[what, small case, its microseconds, large case, its microseconds]`. */
export async function growth() {
  const results = [];
  const compare = async (what, unit, sizes, measure) => {
    const [small, large] = [await measure(sizes[0]), await measure(sizes[1])];
    results.push([
      what,
      `${sizes[0].toLocaleString('en')} ${unit}`,
      small,
      `${sizes[1].toLocaleString('en')} ${unit}`,
      large,
    ]);
  };
  for (const [naming, markup] of Object.entries(NAMINGS)) {
    await compare(`Insert at the top, ${naming}`, 'rows', [1000, 10_000], (count) => {
      const rows = rowsOf(count);
      return withView(markup, { rows }, () => time(1, () => rows.insert(0, observable({ id: rows.length }))));
    });
  }
  await compare('Change an inherited value that ten elements observe', 'rows', [1000, 100_000], (count) =>
    withView(list('', '<p><b>{Binding id}</b></p>'), { rows: rowsOf(count) }, (view) => {
      let heard = 0;
      for (const element of [...view.querySelectorAll('b')].slice(-10))
        observe(element, Probe.Theme).subscribe(() => heard++);
      const result = time(
        200,
        times((turn) => setValue(view, Probe.Theme, turn + 1)),
      );
      if (heard !== 10 + 10 * 200 * 18) throw new Error(`The observers heard ${heard} values.`);
      return result;
    }),
  );
  await compare('Read an inherited value in stamped content', 'deep', [10, 400], (depth) =>
    withView(`${'<div>'.repeat(depth)}<b></b>`, {}, (view) => {
      const leaf = view.querySelector('b');
      setValue(view, Probe.Theme, 1);
      return time(
        20_000,
        times(() => getValue(leaf, Probe.Theme)),
      );
    }),
  );
  return results;
}

/** Nanoseconds for a read and a write. Each loop is its own function, so that it is optimised for its one subject. */
export function properties() {
  const [object, element, subject] = [new Probe(), new LitProbe(), new BehaviorSubject(0)];
  let sum = 0;
  const loops = {
    'Dependency property': [
      (count) => {
        while (count--) sum += getValue(object, Probe.Count);
      },
      (count) => {
        while (count--) setValue(object, Probe.Count, count);
      },
    ],
    'Lit reactive property': [
      (count) => {
        while (count--) sum += element.count;
      },
      (count) => {
        while (count--) element.count = count;
      },
    ],
    BehaviorSubject: [
      (count) => {
        while (count--) sum += subject.value;
      },
      (count) => {
        while (count--) subject.next(count);
      },
    ],
  };
  const results = Object.entries(loops).map(([name, [read, write]]) => {
    const writing = time(200_000, write);
    return [name, time(200_000, read) * 1000, writing * 1000];
  });
  if (sum !== 0) throw new Error('A read gave something other than the last write.');
  return results;
}

const FIELDS = {
  text: '<input value="{Binding label, Mode=MODE}">',
  number: '<input value="{Binding id, Mode=MODE}">',
  'check box': '<input type="checkbox" checked="{Binding done, Mode=MODE}">',
};

export const fieldKinds = () => Object.keys(FIELDS);

let fields;

/** Shows an empty list of one field a row, and makes the data for `count` rows. */
export async function prepareFields([kind, mode, count]) {
  fields?.rows.clear();
  fields?.host.remove();
  await collectGarbage();
  const host = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
  host.innerHTML = `<xaml-view><template>${list('', FIELDS[kind].replace('MODE', mode))}</template></xaml-view>`;
  const rows = new ObservableCollection();
  const items = Array.from({ length: count }, (_, id) => observable({ id, label: `Item ${id}`, done: id % 2 > 0 }));
  fields = { host, rows, items };
  await Object.assign(host.firstChild, { dataContext: { rows } }).updateComplete;
  await collectGarbage();
}

/** Fills that list, and gives the microseconds for a row. */
export async function fillFields() {
  const { host, rows, items } = fields;
  const begin = performance.now();
  rows.reset(items);
  const elapsed = performance.now() - begin;
  if (host.querySelectorAll('input').length !== items.length) throw new Error('Some fields are missing.');
  await collectGarbage();
  return (elapsed * 1000) / items.length;
}

const flagged = new Probe();

export function toggle(count) {
  for (let turn = 0; turn < count; turn++) setValue(flagged, Probe.Flag, !(turn & 1));
}

export { componentRows } from './component-probes.js';
export { selectionGrowth, virtualSelectAll } from './selection-probes.js';
export { liveSortGrowth } from './sort-probes.js';
