import { addBuiltIns, elementStateSlot } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { settleGroup } from './control-groups.js';
import { existingElementNotifier } from './element-keys.js';
import { trackDomProperty } from './element-notifier.js';
import { followLoaded } from './loaded-events.js';
import {
  ActualHeightProperty,
  ActualWidthProperty,
  IsFocusedProperty,
  IsKeyboardFocusWithinProperty,
  IsMouseOverProperty,
} from './platform-properties.js';

addBuiltIns(
  ActualWidthProperty,
  ActualHeightProperty,
  IsMouseOverProperty,
  IsFocusedProperty,
  IsKeyboardFocusWithinProperty,
);
elementStateSlot.fill({
  trackMember: trackDomProperty,
  memberWritten: (element, name) => existingElementNotifier(element)?.notify(name),
  radioWritten: settleGroup,
  followLoaded,
});
featureLoaded('element-state');
