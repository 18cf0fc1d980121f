import '@xamlet/templates/install';
import '@xamlet/features/collection-views';

export {
  CollectionView,
  type CollectionViewGroup,
  type CollectionViewOptions,
  type CurrentChangingEvent,
  type GroupDescription,
  type SortDescription,
} from '@xamlet/data';
