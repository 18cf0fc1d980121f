import '../formats/install.js';
import { objectFormatsSlot } from '@xamlet/format';
import { featureLoaded } from '@xamlet/reactive';
import { sourceTypesSlot } from '../formats/source-types-slot.js';
import { formatObject, readAsSource, unpack } from './source-values.js';
import { readWeek, writeWeek } from './weeks.js';
import { checkWhole } from './whole-numbers.js';

sourceTypesSlot.fill({ unpack, read: readAsSource, checkWhole, writeWeek, readWeek });
objectFormatsSlot.fill(formatObject);
featureLoaded('source-types');
