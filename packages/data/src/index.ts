export { AsyncCommand } from './async-command.js';
export { ITEMS, sameItems, spliceAll, type CollectionChange } from './collection-change.js';
export { CollectionViewGroup } from './collection-view-group.js';
export {
  CollectionView,
  DEFAULT_VIEW,
  defaultViewOf,
  existingDefaultView,
  type CurrentChangingEvent,
} from './collection-view.js';
export { canExecuteCommand, executeCommand, RelayCommand, type Command } from './command.js';
export { Dependent, Effect } from './effect.js';
export { collectionNotifier, indexOfItem, isCollection, itemsOf } from './items.js';
export { ObservableCollection } from './observable-collection.js';
export { makeObservable, manualNotifier, ObservableObject, observed } from './observable-object.js';
export { observable } from './observable.js';
export { ReadOnlyCollection } from './read-only-collection.js';
export { DataNotifier, dataNotifierOf, toRaw } from './source.js';
export type { CollectionViewOptions, GroupDescription, SortDescription } from './view-shape.js';
