import { exactDigits, round, shortestDigits, trimmed, type Digits } from '../writing/digits.js';

/** The magnitude of what `parseDecimal` gives. */
export function digitsOf(decimal: string): Digits {
  const [, whole, fraction = '', exponent] = /(\d*)(?:\.(\d*))?e(.*)/.exec(decimal)!;
  const all = whole + fraction;
  const significant = all.replace(/^0+/, '');
  return trimmed(significant, whole.length - (all.length - significant.length) + +exponent);
}

/** Whether a number has every digit of what `parseDecimal` gave, so that storing it rounds nothing. */
export function isExact(value: number, decimal: string): boolean {
  const typed = digitsOf(decimal);
  const candidates = [
    shortestDigits(value),
    ...[true, false].map((toEven) => round(exactDigits(value), typed[0].length, toEven)),
  ];
  return candidates.some(([digits, scale]) => digits === typed[0] && scale === typed[1]);
}

/** No one types a longer number, and a short exponent must not ask for a huge one. */
const DIGIT_LIMIT = 10_000;

/** What `parseDecimal` gave as a BigInt, if it is whole. */
export function toBigInt(decimal: string): bigint | undefined {
  const [digits, scale] = digitsOf(decimal);
  if (scale < digits.length || scale > DIGIT_LIMIT) return undefined;
  return BigInt(digits.padEnd(scale, '0')) * (decimal.startsWith('-') ? -1n : 1n);
}
