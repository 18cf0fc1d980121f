// No feature of its own: `forms` and `element-state` both need it.

import { radioGroupsSlot } from '@xamlet/dom';
import { followGroups, settleGroup } from './control-groups.js';
import { followUserInput } from './gestures.js';

radioGroupsSlot.fill(settleGroup);
followUserInput();
followGroups();
