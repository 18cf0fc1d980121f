import { placeSlots, writeListenerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { keepFocusSlot, rowListenerSlots } from '@xamlet/templates';
import { contentListenerSlot } from '../content/content-listener-slot.js';
import { keepFocus } from '../user-input/keep-focus.js';
import { hasFocusPlace, retryFocus } from './has-focus.js';
import { contentChanging, disabledChanged, rowsChanging } from './lost-focus.js';

keepFocusSlot.fill(keepFocus);
rowListenerSlots.fill('focus', rowsChanging);
contentListenerSlot.fill(contentChanging);
writeListenerSlots.fill('focus', (element, name) => name === 'disabled' && disabledChanged(element));
writeListenerSlots.fill('HasFocus', (element, name) => name === 'disabled' && retryFocus(element));
placeSlots.fill('focus', hasFocusPlace);
featureLoaded('focus');
