import { Binding, MultiBinding, PriorityBinding } from '@xamlet/binding';
import {
  CollectionView,
  CollectionViewGroup,
  ObservableCollection,
  ReadOnlyCollection,
  RelayCommand,
} from '@xamlet/data';
import { Storyboard } from '../animation/storyboard.js';
import { ResourceDictionary } from '../resources/resource-dictionary.js';
import { RoutedCommand } from '../routed-commands/routed-command.js';
import { Style } from '../styles/style.js';

/** Gives the classes that messages speak of their names back, whatever a minifier has called them. */
export function restoreClassNames(): void {
  const data = { CollectionView, CollectionViewGroup, ObservableCollection, ReadOnlyCollection, RelayCommand };
  const markup = { Binding, MultiBinding, PriorityBinding, ResourceDictionary, RoutedCommand, Storyboard, Style };
  for (const [value, type] of Object.entries({ ...data, ...markup })) Object.defineProperty(type, 'name', { value });
}
