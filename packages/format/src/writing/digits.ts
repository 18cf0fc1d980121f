/** A magnitude in decimal: 0.`digits` × 10^`scale`, with no trailing zeros. Zero has no digits and the scale 0. */
export type Digits = readonly [digits: string, scale: number];

/** A number with more digits than a double holds. As a Number it is the nearest double. */
export type Decimal = InstanceType<typeof Number> & { readonly digits: Digits };

/** A value that the numeric formats take. */
export type Numeric = number | bigint | Decimal;

/** Whether .NET would hold the value in an integer or decimal type rather than in a `double`. */
export function isInteger(value: Numeric): boolean {
  return typeof value !== 'number' || (Number.isSafeInteger(value) && !Object.is(value, -0));
}

export function isNegative(value: Numeric): boolean {
  return Number(value) < 0 || Object.is(value, -0);
}

export function trimmed(digits: string, scale: number): Digits {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return [digits.slice(0, end), end && scale];
}

/** All the digits of a finite value. Doubling is exact, and n / 2^k is n × 5^k / 10^k. */
export function exactDigits(value: Numeric): Digits {
  if (typeof value === 'object') return value.digits;
  let doublings = 0;
  if (typeof value === 'number') for (; value % 1; value *= 2) doublings++;
  const digits = `${BigInt(value < 0 ? -value : value) * 5n ** BigInt(doublings)}`;
  return trimmed(digits, digits.length - doublings);
}

/** The fewest digits that read back as the same value. */
export function shortestDigits(value: Numeric): Digits {
  if (typeof value !== 'number') return exactDigits(value);
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  return trimmed(mantissa.replace('.', ''), +exponent + 1);
}

/** Keeps `count` significant digits. A tie goes away from zero, or to the even digit. */
export function round([digits, scale]: Digits, count: number, toEven?: boolean): Digits {
  const kept = digits.slice(0, Math.max(count, 0));
  const staysEven = toEven && digits.slice(count) === '5' && !(+digits[count - 1] % 2);
  if (!(digits[count] >= '5') || staysEven) return trimmed(kept, scale);
  const raised = `${BigInt(kept) + 1n}`;
  return trimmed(raised, scale + raised.length - count);
}

/** The digits of a finite value, rounded to some decimal places as `round` does. */
export function fixedDigits(value: Numeric, places: number, toEven: boolean): Digits {
  const magnitude = typeof value === 'number' ? Math.abs(value) : Infinity;
  // `toFixed` is exact and quick, but has a range, and its own way with a tie.
  if (magnitude < 1e21 && places <= 100 && (magnitude * 2 ** places) % 1 !== 0.5) {
    const text = magnitude.toFixed(places);
    const all = places ? text.slice(0, -places - 1) + text.slice(-places) : text;
    const digits = all[0] === '0' ? all.replace(/^0+/, '') : all;
    return trimmed(digits, digits.length - places);
  }
  const exact = exactDigits(value);
  return round(exact, exact[1] + places, toEven);
}

/** The digits before and after the decimal separator, with no zeros to spare. */
export function split([digits, scale]: Digits): [whole: string, fraction: string] {
  return scale > 0
    ? [digits.slice(0, scale).padEnd(scale, '0'), digits.slice(scale)]
    : ['', '0'.repeat(-scale) + digits];
}

/** A whole number's magnitude, with leading zeros up to `width`. */
export function pad(value: number, width: number): string {
  return `${Math.abs(value)}`.padStart(width, '0');
}
