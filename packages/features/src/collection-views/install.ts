import { defaultViewSlot } from '@xamlet/binding';
import { defaultViewOf } from '@xamlet/data';
import { featureLoaded } from '@xamlet/reactive';
import { rowListenerSlots } from '@xamlet/templates';
import { arrangeGroups } from './group-headers.js';

defaultViewSlot.fill(defaultViewOf);
rowListenerSlots.fill('groups', arrangeGroups);
featureLoaded('collection-views');
