import '../forms/install.js';
import { featureLoaded } from '@xamlet/reactive';
import { listItemSlot } from '../forms/list-item-slot.js';
import { listItemAt } from './row-item.js';

listItemSlot.fill(listItemAt);
featureLoaded('item-editing');
