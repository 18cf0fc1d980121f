import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  batch,
  DependencyProperty,
  NameProperty,
  NameScope,
  observable,
  ObservableCollection,
  registerType,
  setValue,
} from 'xamlet';
import { boundName, list } from './name-support.js';
import { recordDiagnostics, testIds } from '../../templates/test/support.js';

class Naming {
  static NameProperty = DependencyProperty.registerAttached('Name', String, Naming, {
    changed: (target, { newValue }) => setValue(target, NameProperty, newValue),
  });
}
registerType('Naming', Naming);

const indexOf = (prefix) => `Naming.Name="{MultiBinding {Binding},
  {Binding DataContext.Items, RelativeSource={RelativeSource AncestorType=ItemsControl}},
  Converter={StaticResource IndexOfConverter}, StringFormat='${prefix}{0}'}"`;

const byId = ({ Id }) => Id;
const byIndex = (_item, index) => index;

/** For each way: what the list and the root say, the part of the name that varies, and whether the root gets a name. */
const WAYS = {
  literal: { part: byIndex },
  'keyed literal': { list: () => 'ItemKey="Id"', part: byId },
  bound: { root: boundName, part: byId, isNamed: true },
  'keyed and bound': { list: () => 'ItemKey="Id"', root: boundName, part: byId, isNamed: true },
  attached: { root: (prefix) => boundName(prefix).replace('x:Name', 'ext:Naming.Name'), part: byId, isNamed: true },
  'bound to the index': {
    root: (prefix) => boundName(prefix, '(ItemsControl.ItemIndex)'),
    part: byIndex,
    isNamed: true,
  },
  IndexOfConverter: { root: indexOf, part: byIndex, isNamed: true },
  ItemName: { list: (prefix) => `ItemName="${prefix}{0}"`, part: byIndex, isNamed: true },
  'keyed ItemName': { list: (prefix) => `ItemKey="Id" ItemName="${prefix}{0}"`, part: byId, isNamed: true },
};

function markupFor([way, ...inner], tag, depth = 0) {
  if (!way) return '';
  const { list: onList, root } = WAYS[way];
  const item = `<section ${root?.(`L${depth}-`) ?? ''}><b x:Name="Part"></b>${markupFor(inner, tag, depth + 1)}</section>`;
  return list(`ItemsSource="{Binding Items}" ${onList?.(`L${depth}-`) ?? ''}`, item, tag);
}

/** The test ids that the manual promises, worked out from the data alone. */
function expectedIds([way, ...inner], { Items }, qualifier = '', depth = 0) {
  if (!way) return [];
  const { part, isNamed } = WAYS[way];
  const counts = {};
  return [...Items].flatMap((item, index) => {
    const name = `${isNamed ? `L${depth}-` : 'Items_'}${part(item, index)}`;
    counts[name] = (counts[name] ?? 0) + 1;
    const id = `${qualifier}${name}${counts[name] > 1 ? `~${counts[name]}` : ''}`;
    return [...(isNamed ? [id] : []), `${id}.Part`, ...expectedIds(inner, item, `${id}.`, depth + 1)];
  });
}

/** Every scope holds exactly the elements that are there, under the last step of their test ids. */
function expectScopesAgree(view) {
  const registered = [view, ...view.querySelectorAll('section')].flatMap((owner) => {
    const scope = NameScope.getNameScope(owner);
    for (const [name, element] of scope) {
      expect(element.dataset.testid.split('.').at(-1)).to.equal(name);
      expect(owner.contains(element) && scope.findName(name) === element).to.equal(true);
    }
    return [...scope].map(([, element]) => element.dataset.testid);
  });
  expect(registered.sort()).to.deep.equal(testIds(view).sort());
}

async function show(markup, data) {
  const host = document.body.appendChild(document.createElement('div'));
  host.innerHTML = `<xaml-view><template>${markup}</template></xaml-view>`;
  host.firstChild.dataContext = data;
  await host.firstChild.updateComplete;
  return host.firstChild;
}

/** A tree of items, and the edits to it. With `isUnique`, no key is ever used twice. */
function makeModel(depth, isUnique) {
  let serial = 0;
  const keyFor = (number) => (isUnique ? ++serial : number % 3);
  const make = (number, level) =>
    observable({
      Id: keyFor(number),
      Items: new ObservableCollection(
        level < depth ? [number, number >> 2].slice(number % 2).map((n) => make(n + 1, level + 1)) : [],
      ),
    });
  const root = make(0, 0);
  const owners = (owner = root, level = 0) =>
    level < depth ? [{ owner, level }, ...[...owner.Items].flatMap((item) => owners(item, level + 1))] : [];

  function edit({ kind, where, a, b }) {
    const all = owners();
    const { owner, level } = all[where % 3 ? where % all.length : 0];
    const { Items } = owner;
    const [from, to, fresh] = [a % Items.length, b % Items.length, make(b, level + 1)];
    if (kind === 'insert' || !Items.length) Items.insert(a % (Items.length + 1), fresh);
    else if (kind === 'remove') Items.removeAt(from);
    else if (kind === 'move') Items.move(from, to);
    else if (kind === 'set') Items.set(from, fresh);
    else if (kind === 'clear') Items.clear();
    else if (kind === 'reset') Items.reset([fresh, ...[...Items].toSpliced(from, b % 2).reverse()]);
    else if (kind === 'replace') owner.Items = new ObservableCollection([...[...Items].reverse(), fresh]);
    else if (kind === 'reload') Items.reset([...Items].map(({ Id }) => Object.assign(make(a, level + 1), { Id })));
    else if (kind === 'key') Items.at(from).Id = keyFor(b);
    else batch(() => ([Items.at(from).Id, Items.at(to).Id] = [Items.at(to).Id, Items.at(from).Id]));
  }
  return { root, edit };
}

const KINDS = ['insert', 'insert', 'remove', 'move', 'set', 'clear', 'reset', 'replace', 'reload', 'key', 'swap'];
const anEdit = fc.record({ kind: fc.constantFrom(...KINDS), where: fc.nat(50), a: fc.nat(50), b: fc.nat(50) });
const aStep = fc.record({
  edits: fc.array(anEdit, { minLength: 1, maxLength: 3 }),
  manner: fc.constantFrom('plain', 'plain', 'batch', 'batch', 'moving', 'away'),
});
const someSteps = fc.array(aStep, { minLength: 3, maxLength: 10 });

/** Makes edits one by one, in a batch, or while the view is out of the page: for a moment, or until it has let go. */
async function perform(manner, view, makeEdits) {
  if (manner === 'plain') return makeEdits();
  if (manner === 'batch') return batch(makeEdits);
  const host = view.parentNode;
  view.remove();
  if (manner === 'away') await Promise.resolve();
  makeEdits();
  host.append(view);
}

describe('names in nested lists, after any edits', () => {
  const diagnostics = recordDiagnostics();
  const someWays = fc.array(fc.constantFrom(...Object.keys(WAYS)), { minLength: 1, maxLength: 2 });

  for (const outer of Object.keys(WAYS)) {
    it(`are unique, depend on the data alone and can be found, where the outer list's are ${outer}`, async () => {
      const tags = fc.constantFrom('div', 'xaml-items-control');
      const property = fc.asyncProperty(
        someWays,
        tags,
        fc.boolean(),
        someSteps,
        async (inner, tag, isUnique, steps) => {
          const ways = [outer, ...inner];
          const { root, edit } = makeModel(ways.length, isUnique);
          diagnostics.length = 0;
          const views = [await show(markupFor(ways, tag), root)];
          try {
            for (const { edits, manner } of steps) {
              await perform(manner, views[0], () => edits.forEach(edit));
              const ids = testIds(views[0]);
              expect(ids).to.deep.equal(expectedIds(ways, root));
              expect(new Set(ids).size).to.equal(ids.length);
              expectScopesAgree(views[0]);
            }
            views.push(await show(markupFor(ways, tag), root));
            expect(testIds(views[0])).to.deep.equal(testIds(views[1]));
            root.Items.clear();
            expect(Object.keys(views[0].names)).to.deep.equal([]);
            const unexpected = diagnostics.filter(({ code }) => isUnique || code !== 'duplicate-name');
            expect(unexpected.map(({ message }) => message)).to.deep.equal([]);
          } finally {
            for (const view of views) view.parentNode.remove();
          }
        },
      );
      await fc.assert(property, { seed: Object.keys(WAYS).indexOf(outer), numRuns: 30, includeErrorInReport: true });
    });
  }
});
