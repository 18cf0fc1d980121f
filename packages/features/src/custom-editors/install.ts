import '../element-state/install.js';
import '../forms/install.js';
import { customEditorsSlot } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { customActivationSlot } from '../commands/activation-slot.js';
import { CustomActivation } from './activation.js';
import { customEditors } from './editors.js';

customEditorsSlot.fill(customEditors);
customActivationSlot.fill((element) => new CustomActivation(element));
featureLoaded('custom-editors');
