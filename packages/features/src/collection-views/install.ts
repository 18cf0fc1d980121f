import { defaultViewSlot } from '@xamlet/binding';
import { defaultViewOf } from '@xamlet/data';
import { featureLoaded } from '@xamlet/reactive';

defaultViewSlot.fill(defaultViewOf);
featureLoaded('collection-views');
