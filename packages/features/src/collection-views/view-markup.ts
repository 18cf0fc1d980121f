import { BindingBase, expressionOf, findSource, NameBinding, readPath } from '@xamlet/binding';
import { CollectionView, isCollection, replaceSource, type SortDescription } from '@xamlet/data';
import { acceptAll, definePlace, setBinding } from '@xamlet/dom';
import { propertyOf, setHolder, setValue, type PropertyDefinition } from '@xamlet/properties';
import { CodedError, describe } from '@xamlet/reactive';
import { instanceOf, releasing } from '@xamlet/templates';
import { checkAttributes, needAttribute, readAttribute } from '../resources/tag-reading.js';
import { setSourceBinding } from './source-bindings.js';

const views = new WeakMap<object, CollectionView>();

/** The place of one attribute. It is on an object that stands for the tag, and passes its value on to the view. */
function setting(
  name: string,
  apply: (view: CollectionView, value: unknown, owner: object) => void,
): PropertyDefinition {
  const place = definePlace(name, Object, {
    check: acceptAll,
    write: (owner, value) => apply(views.get(owner)!, value ?? null, owner),
  });
  place.takesStreams = true;
  return place;
}

/** The parts of a text that has commas between them. Anything else is a list already, or one part. */
const partsOf = (value: unknown): unknown[] =>
  typeof value === 'string' ? value.split(',').flatMap((part) => part.trim() || []) : [value ?? []].flat();

function sortDescriptionOf(part: unknown): SortDescription {
  if (typeof part !== 'string') return part as SortDescription;
  const [, propertyName, direction] = /^(\S+)(?:\s+(asc|desc)(?:ending)?)?$/i.exec(part) ?? [];
  if (!propertyName) throw new CodedError('markup-error', `"${part}" is no order. Write a path, and then asc or desc.`);
  return { propertyName, direction: direction?.toLowerCase() === 'desc' ? 'Descending' : 'Ascending' };
}

function setFilter(view: CollectionView, filter: unknown, owner: object): void {
  // A method is called on the object that has it. Reading that has the view hear when it is replaced.
  const call = (item: unknown): unknown => {
    const expression = expressionOf(owner, filterPlace);
    const self = expression && readPath(findSource(expression), expression.plan.steps.slice(0, -1));
    return (filter as (item: unknown) => unknown).call(self, item);
  };
  view.filter = typeof filter === 'function' ? call : (filter as never);
}

const filterPlace: PropertyDefinition = setting('Filter', setFilter);

const PLACES = [
  setting('SortBy', (view, value) => (view.sortDescriptions = partsOf(value).map(sortDescriptionOf))),
  setting('GroupBy', (view, value) => (view.groupDescriptions = partsOf(value) as string[])),
  filterPlace,
  setting('Source', (view, value) => {
    if (value !== null && !isCollection(value))
      throw new CodedError('invalid-items-source', `${describe(value)} is no collection.`);
    if (value !== view.sourceCollection) replaceSource(view, value ?? []);
  }),
];

/** Reads a `<xaml-collection-view>`. Its bindings are evaluated from `target`, and last as long as that does. */
export function readCollectionView(tag: Element, target: object): CollectionView {
  const view = new CollectionView<unknown>([]);
  const owner = {};
  checkAttributes(
    tag,
    PLACES.map(({ property }) => property.name),
  );
  needAttribute(tag, 'Source', target);
  views.set(owner, view);
  setHolder(owner, target);
  for (const place of PLACES) {
    const property = propertyOf(place);
    let value = readAttribute(tag, property.name.toLowerCase(), target);
    if (typeof value === 'string' && place === filterPlace) value = new NameBinding(value);
    if (value instanceof BindingBase) setBinding(owner, property, value);
    else if (value !== undefined) setValue(owner, property, value);
  }
  const source = expressionOf(owner, PLACES.at(-1)!);
  if (source) setSourceBinding(view, source);
  // The lists that show it end in the same change, and must not see it empty.
  const stop = (): void => queueMicrotask(() => source?.unsubscribe());
  instanceOf(target)?.addBehavior(releasing(target, stop));
  return view;
}
