import { featureLoaded } from '@xamlet/reactive';
import { tagSlots } from '@xamlet/templates';
import { startLoader } from './loader.js';

tagSlots.fill('conditional', startLoader);
featureLoaded('conditional');
