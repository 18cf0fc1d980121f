import { featureLoaded } from '@xamlet/reactive';
import { hierarchySlot } from '@xamlet/templates';
import { withChildren } from './with-children.js';

hierarchySlot.fill(withChildren);
featureLoaded('hierarchies');
