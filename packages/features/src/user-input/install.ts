// No feature of its own: `forms` and `element-state` both need it.

import { followGroups } from './control-groups.js';
import { followUserInput } from './gestures.js';

followUserInput();
followGroups();
