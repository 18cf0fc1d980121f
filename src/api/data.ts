export {
  AsyncCommand,
  CollectionView,
  makeObservable,
  observable,
  ObservableCollection,
  ObservableObject,
  observed,
  RelayCommand,
} from '@xamlet/data';
export type {
  CollectionChange,
  CollectionViewGroup,
  CollectionViewOptions,
  Command,
  CurrentChangingEvent,
  GroupDescription,
  ReadOnlyCollection,
  SortDescription,
} from '@xamlet/data';
