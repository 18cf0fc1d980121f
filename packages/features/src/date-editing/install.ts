import '../forms/install.js';
import { parseDate, parseDateSlot } from '@xamlet/format';
import { featureLoaded } from '@xamlet/reactive';
import { dateReaderSlot } from '../forms/date-reader-slot.js';
import { readDate, readDateInput } from './read-date.js';

parseDateSlot.fill(parseDate);
dateReaderSlot.fill({ readDate, readDateInput });
featureLoaded('date-editing');
