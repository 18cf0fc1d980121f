import { targetFormatsSlot } from '@xamlet/binding';
import { dateInputsSlot, writeListenerSlots } from '@xamlet/dom';
import { formatDate, formatNumber, formatsSlot, parseNumber } from '@xamlet/format';
import { featureLoaded } from '@xamlet/reactive';
import { dateInputText } from './date-inputs.js';
import { followNotation } from './input-notation.js';
import { formatForTarget } from './target-formats.js';

formatsSlot.fill({ formatNumber, formatDate, parseNumber });
targetFormatsSlot.fill(formatForTarget);
dateInputsSlot.fill(dateInputText);
writeListenerSlots.fill('input notation', followNotation);
featureLoaded('formats');
