import '../collection-views/install.js';
import '../forms/install.js';
import { choicesSlot, writeListenerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { rowListenerSlots } from '@xamlet/templates';
import { membershipSlot } from '../forms/membership-slot.js';
import { controlEditSlots } from '../user-input/element-keys.js';
import { membershipOf } from './check-boxes.js';
import { choices, followControl, selectItemsChanging, takeChoice } from './native-controls.js';
import { nativeSelectorSlot } from './selection-properties.js';

choicesSlot.fill(choices);
nativeSelectorSlot.fill(followControl);
membershipSlot.fill(membershipOf);
controlEditSlots.fill('selection', takeChoice);
rowListenerSlots.fill('selection', selectItemsChanging);
writeListenerSlots.fill(
  'selection',
  (element, name) => name === 'value' && element.localName === 'option' && selectItemsChanging(element),
);
featureLoaded('selection');
