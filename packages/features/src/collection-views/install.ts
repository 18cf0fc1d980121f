import { defaultViewSlot } from '@xamlet/binding';
import { defaultViewOf } from '@xamlet/data';
import { featureLoaded } from '@xamlet/reactive';
import { rowListenerSlots } from '@xamlet/templates';
import { resourceTagSlots } from '../resources/resource-tag-slots.js';
import { arrangeGroups } from './group-headers.js';
import { readCollectionView } from './view-markup.js';

defaultViewSlot.fill(defaultViewOf);
rowListenerSlots.fill('groups', arrangeGroups);
resourceTagSlots.fill('collection-views', readCollectionView);
featureLoaded('collection-views');
