import { defaultViewSlot } from '@xamlet/binding';
import { defaultViewOf, ViewItem } from '@xamlet/data';
import { featureLoaded } from '@xamlet/reactive';
import { rowClassSlots, rowListenerSlots } from '@xamlet/templates';
import { resourceTagSlots } from '../resources/resource-tag-slots.js';
import { arrangeGroups } from './group-headers.js';
import { readCollectionView } from './view-markup.js';

defaultViewSlot.fill(defaultViewOf);
rowClassSlots.fill('collection-views', [ViewItem]);
rowListenerSlots.fill('groups', arrangeGroups);
resourceTagSlots.fill('collection-views', readCollectionView);
featureLoaded('collection-views');
