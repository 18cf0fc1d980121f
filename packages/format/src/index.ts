export { setCurrency } from './cultures/chosen-currency.js';
export { localeOf } from './cultures/locale.js';
export { FormatError } from './format-error.js';
export { isNumericFormat } from './reading/numeric-format.js';
export { parseDate } from './reading/parse-date.js';
export { parseNumber } from './reading/parse-number.js';
export { compileFormat, CompositeFormat, formatsSlot, formatValue } from './writing/composite-format.js';
export { formatDate } from './writing/date-format.js';
export { formatNumber } from './writing/standard-number.js';
