import { featureLoaded } from '@xamlet/reactive';
import { tagSlots } from '@xamlet/templates';
import { applyEventSetter } from './event-setter.js';

tagSlots.fill('event-setters', applyEventSetter);
featureLoaded('event-setters');
