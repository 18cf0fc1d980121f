import { formatDate, formatNumber, formatsSlot, parseDate, parseNumber } from '@xamlet/format';
import { featureLoaded } from '@xamlet/reactive';

formatsSlot.fill({ formatNumber, formatDate, parseNumber, parseDate });
featureLoaded('formats');
