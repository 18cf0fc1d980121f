import { expect, fixtureCleanup } from '@open-wc/testing';
import fc from 'fast-check';
import { batch, CollectionView, findItem, observable, ObservableCollection } from 'xamlet';
import 'xamlet/virtual';
import { expectNoDiagnostics, stamp } from '../../dom/test/support.js';
import { click } from './control-support.js';

const place = fc.nat(11);
const dataStep = fc.oneof(
  fc.record({ kind: fc.constantFrom('edit', 'regroup', 'hide', 'remove', 'assign'), place, rank: fc.nat(9) }),
  fc.record({ kind: fc.constantFrom('sort', 'filter', 'group', 'reload') }),
);
const steps = fc.array(
  fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({ kind: fc.constant('click'), place, with: fc.constantFrom('', '', 'ctrlKey', 'shiftKey') }),
    },
    {
      weight: 2,
      arbitrary: fc.record({ kind: fc.constant('key'), key: fc.constantFrom('ArrowDown', 'ArrowUp', 'Home', 'End') }),
    },
    { weight: 5, arbitrary: dataStep },
    {
      weight: 2,
      arbitrary: fc.record({ kind: fc.constant('batch'), steps: fc.array(dataStep, { minLength: 2, maxLength: 4 }) }),
    },
    { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom('switch', 'load') }) },
  ),
  { minLength: 12, maxLength: 24 },
);

/** The first row of a record passes every filter and is never removed, so that no list is empty. */
const rowsFrom = (first) =>
  Array.from({ length: 8 }, (_, at) => ({ Id: first + at, Rank: (at * 5) % 8, Group: at % 3, IsShown: at % 4 !== 3 }));

/** What should happen to one record's list, with no thought for how. */
class NaiveList {
  direction = 1;
  isFiltered = false;
  isGrouped = false;
  /** What the source holds. */
  picked = [];
  /** Those of them that it asked for while they were not listed. */
  waiting = new Set();

  constructor(first) {
    this.rows = rowsFrom(first);
  }

  get listed() {
    const shown = this.rows.filter(({ IsShown }) => IsShown || !this.isFiltered);
    const sorted = shown.toSorted((a, b) => this.direction * (a.Rank - b.Rank));
    const groups = new Set(sorted.map(({ Group }) => this.isGrouped && Group));
    return [...groups]
      .flatMap((group) => sorted.filter(({ Group }) => (this.isGrouped && Group) === group))
      .map(({ Id }) => Id);
  }

  get selected() {
    return this.picked.filter((id) => this.listed.includes(id));
  }

  ask(ids) {
    this.picked = ids;
    this.waiting = new Set(ids);
  }

  settle(keepsHidden) {
    const { listed } = this;
    for (const id of keepsHidden ? this.rows.map(({ Id }) => Id) : listed) this.waiting.delete(id);
    const stays = (id) =>
      listed.includes(id) || this.waiting.has(id) || (keepsHidden && this.rows.some(({ Id }) => Id === id));
    this.picked = this.picked.filter(stays);
  }
}

/** A record of the view model, which notes each write that it gets. */
function recordFrom(first, writes) {
  const Items = new ObservableCollection(rowsFrom(first).map(observable));
  const state = observable({ id: null });
  const record = {
    Items,
    state,
    View: new CollectionView(Items, { sortDescriptions: ['Rank'] }),
    Picked: new ObservableCollection(),
    get PickedId() {
      return state.id;
    },
    set PickedId(id) {
      writes.push([first, id === null ? [] : [id]]);
      state.id = id;
    },
  };
  record.Picked.collectionChanged$.subscribe(() =>
    writes.push([first, sorted([...record.Picked].map(({ Id }) => Id))]),
  );
  return observable(record);
}

const sorted = (ids) => ids.toSorted((a, b) => a - b);

async function play({ tag, isSingle, keepsHidden }, script) {
  const writes = [];
  const firsts = [1, 5];
  const records = firsts.map((first) => recordFrom(first, writes));
  const lists = firsts.map((first) => new NaiveList(first));
  const isSelect = tag === 'select';
  const bound = isSingle
    ? 'SelectedValuePath="Id" SelectedValue="{Binding Record.PickedId}"'
    : 'SelectedItems="{Binding Record.Picked}"';
  const { element, model: data } = await stamp(
    `<${tag} ${isSelect ? 'size="9"' : `SelectionMode="${isSingle ? 'Single' : 'Extended'}"`} ${bound} ItemsSource="{Binding Record.View}"
      ItemKey="Id" DisplayMemberPath="Id" IsSynchronizedWithCurrentItem="False" KeepsHiddenSelection="${keepsHidden}">
      <template slot="group">Group {Binding Name}</template>
    </${tag}>`,
    { Record: records[0] },
  );
  await element.updateComplete;
  let at = 0;
  let focus;
  let anchor;
  let isAssigned;
  const containers = () => [...element.querySelectorAll('[role=option],option')];
  const idOf = (container) => findItem(container)?.item.Id;
  const row = ({ place }) => lists[at].rows[1 + (place % (lists[at].rows.length - 1))] ?? {};
  const itemOf = ({ Id }) => records[at].Items.find((item) => item.Id === Id);
  const setMember = (step, name, value) =>
    [itemOf(row(step)), row(step)].forEach((item) => item && (item[name] = value));

  function pick(id, modifier) {
    const list = lists[at];
    const { listed, selected, picked } = list;
    focus = id;
    if (modifier === 'ctrlKey')
      list.picked = selected.includes(id) ? picked.filter((other) => other !== id) : [...(isSingle ? [] : picked), id];
    else if (modifier === 'shiftKey' && !isSingle) {
      const isEmpty = picked.every((other) => list.waiting.has(other));
      if (!listed.includes(anchor) || !(isEmpty || selected.includes(anchor))) anchor = selected[0] ?? id;
      const [from, to] = [listed.indexOf(anchor), listed.indexOf(id)];
      list.picked = from < to ? listed.slice(from, to + 1) : listed.slice(to, from + 1).reverse();
      return;
    } else list.picked = [id];
    anchor = id;
  }

  const actions = {
    click(step) {
      const { listed } = lists[at];
      const id = listed[step.place % listed.length];
      const container = containers().find((candidate) => idOf(candidate) === id);
      if (!container) return;
      pick(id, isSelect ? '' : step.with);
      if (!isSelect) return click(container, { [step.with]: true });
      container.selected = true;
      element.dispatchEvent(new Event('change'));
    },
    key({ key }) {
      if (isSelect || focus === undefined) return;
      const { listed } = lists[at];
      const from = listed.indexOf(focus);
      const to = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: listed.length - 1 }[key];
      pick(listed[to] ?? focus, '');
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    },
    edit: (step) => setMember(step, 'Rank', step.rank),
    regroup: (step) => setMember(step, 'Group', step.rank % 3),
    hide: (step) => setMember(step, 'IsShown', !row(step).IsShown),
    remove(step) {
      const gone = row(step);
      records[at].Items.remove(itemOf(gone));
      lists[at].rows = lists[at].rows.filter((other) => other !== gone);
    },
    assign(step) {
      const { Id = lists[at].rows[0].Id } = row(step);
      const { length } = writes;
      // Code that assigns what the source holds already asks for nothing.
      if (isAssigned || `${lists[at].picked}` === `${Id}`) return;
      if (isSingle) records[at].state.id = Id;
      else records[at].Picked.reset([itemOf({ Id })]);
      lists[at].ask([Id]);
      isAssigned = [length, [Id]];
    },
    sort() {
      lists[at].direction *= -1;
      records[at].View.sortDescriptions = [
        { propertyName: 'Rank', direction: lists[at].direction > 0 ? 'Ascending' : 'Descending' },
      ];
    },
    filter() {
      lists[at].isFiltered = !lists[at].isFiltered;
      records[at].View.filter = lists[at].isFiltered ? ({ IsShown }) => IsShown : null;
    },
    group() {
      lists[at].isGrouped = !lists[at].isGrouped;
      records[at].View.groupDescriptions = lists[at].isGrouped ? ['Group'] : [];
    },
    reload: () => records[at].Items.reset(lists[at].rows.map((item) => observable({ ...item }))),
    batch: (step) => batch(() => step.steps.forEach((inner) => actions[inner.kind](inner))),
    switch() {
      at = 1 - at;
      lists[at].ask(lists[at].picked);
      data.Record = records[at];
    },
    async load() {
      const { View } = records[at];
      records[at].View = null;
      await new Promise((resolve) => setTimeout(resolve));
      expect(containers()).to.eql([]);
      records[at].View = View;
    },
  };

  for (const step of script) {
    const held = lists.map(({ picked }) => sorted(picked));
    const focusedAt = lists[at].listed.indexOf(focus);
    writes.length = 0;
    isAssigned = undefined;
    await actions[step.kind](step);
    await (tag === 'xaml-virtual-list' ? element.updateComplete : null);
    const list = lists[at];
    list.settle(keepsHidden);
    const { listed, selected } = list;
    if (focus !== undefined && !listed.includes(focus)) focus = selected[0] ?? listed[focusedAt] ?? listed.at(-1);

    const drawn = containers().map(idOf);
    expect(drawn, 'the rows').to.eql(tag === 'xaml-virtual-list' ? listed.filter((id) => drawn.includes(id)) : listed);
    const marked = containers().filter((container) => container.selected || container.ariaSelected === 'true');
    expect(marked.map(idOf), 'the selection').to.eql(drawn.filter((id) => selected.includes(id)));
    if (!isSelect) expect(idOf(document.activeElement), 'the focus').to.equal(focus);

    // A collection of items also gets the new object for a key, which changes no id.
    const before = isAssigned?.[1] ?? held[at];
    const changes = writes.filter(([, ids], index) => isSingle || `${ids}` !== `${writes[index - 1]?.[1] ?? held[at]}`);
    const own = isAssigned && !isSingle ? [[firsts[at], before]] : [];
    const expected = `${before}` === `${sorted(list.picked)}` ? [] : [[firsts[at], sorted(list.picked)]];
    expect(changes, 'the writes').to.eql([...own, ...expected]);
  }
}

describe('random clicks, keys, edits, sorts, filters, regroupings, reloads and record switches', () => {
  expectNoDiagnostics();

  for (const [tag, numRuns] of [
    ['xaml-list-box', 40],
    ['select', 30],
    ['xaml-virtual-list', 4],
  ]) {
    for (const isSingle of tag === 'select' ? [true] : [true, false]) {
      for (const keepsHidden of [false, true]) {
        const what = `${isSingle ? 'one item' : 'several items'} of ${tag}${keepsHidden ? ', hidden ones too' : ''}`;
        it(`select ${what} as a naive model does`, async function () {
          this.timeout(120_000);
          const property = fc.asyncProperty(steps, (script) =>
            play({ tag, isSingle, keepsHidden }, script).finally(fixtureCleanup),
          );
          await fc.assert(property, {
            seed: 14,
            numRuns,
            includeErrorInReport: true,
            endOnFailure: true,
          });
        });
      }
    }
  }
});
