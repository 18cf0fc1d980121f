import { batch, observable, ObservableCollection } from '../../dist/xamlet-core.min.js';
import { CollectionView } from '../../dist/xamlet-collection-views.min.js';
import { RelayCommand } from '../../dist/xamlet-commands.min.js';
// This brings the formats along.
import '../../dist/xamlet-forms.min.js';
import '../../dist/xamlet-styles.min.js';
import { showOrders } from './xamlet-orders.js';

export default (root) => showOrders(root, { batch, CollectionView, observable, ObservableCollection, RelayCommand });
