import { featureLoaded } from '@xamlet/reactive';
import { lastingRootSlot, tagSlots } from '@xamlet/templates';
import { lastingRoot } from './lasting-root.js';
import { startLoader } from './loader.js';

tagSlots.fill('conditional', startLoader);
lastingRootSlot.fill(lastingRoot);
featureLoaded('conditional');
