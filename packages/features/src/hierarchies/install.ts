import { expectedFailureSlots } from '@xamlet/binding';
import { featureLoaded } from '@xamlet/reactive';
import { hierarchySlot } from '@xamlet/templates';
import { lacksChildren } from './leaves.js';
import { withChildren } from './with-children.js';

hierarchySlot.fill(withChildren);
expectedFailureSlots.fill('leaves', lacksChildren);
featureLoaded('hierarchies');
