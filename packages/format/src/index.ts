export { setCurrency } from './cultures/currency.js';
export { FormatError } from './format-error.js';
export { parseDate } from './reading/parse-date.js';
export { parseNumber } from './reading/parse-number.js';
export { compileFormat, CompositeFormat, formatString, formatValue } from './writing/composite-format.js';
