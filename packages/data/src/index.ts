export { ITEMS, sameItems, moveWithin, spliceAll, type CollectionChange } from './collections/collection-change.js';
export { REREAD, defaultViewIfMade } from './collections/default-views.js';
export { collectionNotifier, indexOfItem, isCollection, itemsOf } from './collections/items.js';
export { ObservableCollection } from './collections/observable-collection.js';
export { ObservableMap, type MapEntry } from './collections/observable-map.js';
export { ObservableSet } from './collections/observable-set.js';
export { ReadOnlyCollection } from './collections/read-only-collection.js';
export { AsyncCommand } from './commands/async-command.js';
export { canExecuteCommand, executeCommand, type Command } from './commands/command.js';
export { RelayCommand } from './commands/relay-command.js';
export { compiledFields } from './decorators/compiled-fields.js';
export { isExperimental, replaceMember, type Accessor } from './decorators/experimental-member.js';
export { DataNotifier, dataNotifierOf, originalOf, toRaw } from './objects/data-notifier.js';
export { makeObservable, manualNotifier, ObservableObject, observed } from './objects/observable-object.js';
export { isPlain, observable, observedHintSlot } from './objects/observable.js';
export { recordIdOf } from './objects/record-id.js';
export { ItemFinder, type KeyOf } from './selection/item-finder.js';
export { refill } from './selection/refill.js';
export {
  asUnlisted,
  isListed,
  relist,
  SelectionModel,
  type Choice,
  type Selectable,
} from './selection/selection-model.js';
export { streamKindOf, subscribeTo, type AnyObservable } from './streams/protocols.js';
export { StreamNotifier } from './streams/stream-notifier.js';
export { CollectionViewGroup } from './views/collection-view-group.js';
export {
  CollectionView,
  defaultViewOf,
  existingDefaultView,
  replaceSource,
  sortDefaultView,
  type CurrentChangingEvent,
} from './views/collection-view.js';
export { ViewItem } from './views/view-item.js';
export type { CollectionViewOptions, GroupDescription, SortDescription } from './views/view-shape.js';
