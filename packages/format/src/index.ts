export { compileFormat, formatString, formatValue, type CompositeFormat } from './composite-format.js';
export type { Culture } from './culture.js';
export { setCurrency } from './currency.js';
export { FormatError } from './format-error.js';
export { parseDate } from './parse-date.js';
export { parseNumber } from './parse-number.js';
