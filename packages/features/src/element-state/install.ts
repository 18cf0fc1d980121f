import '../user-input/install.js';
import { addBuiltIns, elementStateSlot, writeListenerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { existingElementNotifier } from '../user-input/element-keys.js';
import { writeNumber } from './early-numbers.js';
import { trackDomProperty } from './element-notifier.js';
import { followLoaded } from './loaded-events.js';
import {
  ActualHeightProperty,
  ActualWidthProperty,
  IsFocusedProperty,
  IsKeyboardFocusWithinProperty,
  IsMouseOverProperty,
} from './platform-properties.js';
import { writeMember } from './write-member.js';

addBuiltIns(
  ActualWidthProperty,
  ActualHeightProperty,
  IsMouseOverProperty,
  IsFocusedProperty,
  IsKeyboardFocusWithinProperty,
);
elementStateSlot.fill({
  trackMember: trackDomProperty,
  writeMember,
  writeNumber,
  followLoaded,
});
writeListenerSlots.fill('element sources', (element, name) => existingElementNotifier(element)?.notify(name));
featureLoaded('element-state');
