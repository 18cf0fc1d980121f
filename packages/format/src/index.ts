export { compileFormat, CompositeFormat, formatString, formatValue } from './composite-format.js';
export { setCurrency } from './currency.js';
export { FormatError } from './format-error.js';
export { parseDate } from './parse-date.js';
export { parseNumber } from './parse-number.js';
