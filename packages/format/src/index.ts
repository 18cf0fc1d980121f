export { setCurrency } from './cultures/chosen-currency.js';
export { localeOf, plainSymbols, type Culture } from './cultures/locale.js';
export { FormatError } from './format-error.js';
export { OffsetDate } from './offset-date.js';
export { digitsOf, isExact, toBigInt } from './reading/exact-number.js';
export { isDateFormat, isNumericFormat } from './reading/format-kind.js';
export { parseDate } from './reading/parse-date.js';
export { parseDecimal, parseNumber } from './reading/parse-number.js';
export {
  compileFormat,
  CompositeFormat,
  formatsSlot,
  formatValue,
  objectFormatsSlot,
  parseDateSlot,
} from './writing/composite-format.js';
export { clockOf, formatDate, offsetOf } from './writing/date-format.js';
export type { Digits } from './writing/digits.js';
export { formatNumber } from './writing/standard-number.js';
