import { digitsOf, formatNumber, parseDecimal, plainSymbols, type Culture, type Digits } from '@xamlet/format';
import { isDecimalText, type Reading } from '../formats/source-types-slot.js';
import { checkShown, isUnedited, refuse } from '../forms/read-text.js';

/** Decimal text as formats take it, with every digit. */
export class DecimalText extends Number {
  readonly digits: Digits;

  constructor(readonly text: string) {
    // Adding zero turns the -0 of "-0.00" into 0.
    super(Number(text) + 0);
    this.digits = digitsOf(`${text}e0`);
  }

  format(format: string, culture: Culture): string {
    const { text } = this;
    if (!format) return text.replace('.', plainSymbols(culture).decimal);
    const [whole, fraction = ''] = text.split('.');
    // The formats for whole numbers take no other.
    const number = Number(whole);
    return formatNumber(
      /[1-9]/.test(fraction) ? this : Number.isSafeInteger(number) ? number + 0 : BigInt(whole),
      format,
      culture,
    );
  }
}

/** No one means more, and a short exponent must not ask for a huge text. */
const EXPONENT_LIMIT = 1000;

/** Reads typed text as decimal text, with the digits that were typed. */
export function readDecimalText(text: string, reading: Reading): string {
  const { culture, format, origin } = reading;
  if (isDecimalText(origin) && isUnedited(text, { ...reading, origin: new DecimalText(origin) })) return origin;
  const [, sign, whole, fraction = '', exponent] =
    /(-?)(\d*)(?:\.(\d*))?e(.*)/.exec(parseDecimal(text, culture, format) ?? '') ?? [];
  if (!(Math.abs(+exponent) < EXPONENT_LIMIT)) refuse(text, "can't be converted to Number", [1234.5, 1234], reading);
  const point = whole.length + +exponent;
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const [before, after] = [digits.slice(0, Math.max(point, 0)), digits.slice(Math.max(point, 0))];
  const decimal = `${/[1-9]/.test(digits) ? sign : ''}${BigInt(before)}${after && `.${after}`}`;
  checkShown(text, new DecimalText(decimal), reading);
  const withoutZeros = (digits: string): string => digits.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');
  return isDecimalText(origin) && withoutZeros(origin) === withoutZeros(decimal) ? origin : decimal;
}
