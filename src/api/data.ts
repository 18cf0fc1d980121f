export { AsyncCommand, CollectionView, makeObservable, observable, ObservableCollection, ObservableObject, observed, RelayCommand } from '@xamlet/data';
export type { CanExecute, CollectionChange, CollectionViewGroup, CollectionViewOptions, Command, CommandSignal, CurrentChangingEvent, GroupDescription, ItemSelector, ReadOnlyCollection, SortDescription } from '@xamlet/data';
