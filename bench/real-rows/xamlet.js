import { batch, CollectionView, observable, ObservableCollection, RelayCommand } from '../../dist/xamlet.min.js';
import { showOrders } from './xamlet-orders.js';

export default (root) => showOrders(root, { batch, CollectionView, observable, ObservableCollection, RelayCommand });
