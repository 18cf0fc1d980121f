import { handlerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { resourceTagSlots } from '../resources/resource-tag-slots.js';
import { readStoryboard } from './storyboard-markup.js';
import type { Storyboard } from './storyboard.js';

resourceTagSlots.fill('animation', readStoryboard);
handlerSlots.fill('animation', (storyboard: Storyboard, target) => {
  storyboard.beginBeside(target);
  return true;
});
featureLoaded('animation');
