import { placeSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { keyPlace } from './key-bindings.js';

placeSlots.fill('keys', (_element, name) => keyPlace(name));
featureLoaded('keys');
