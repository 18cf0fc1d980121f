import { negationSlot, outwardSlot } from '@xamlet/binding';
import { featureLoaded } from '@xamlet/reactive';
import { negation } from './negation.js';
import { outwardSource } from './outward-source.js';

outwardSlot.fill(outwardSource);
negationSlot.fill(negation);
featureLoaded('paths');
