import type { WholeNumberType } from '@xamlet/binding';
import { CodedError, describe } from '@xamlet/reactive';

/** Throws for a number that one of .NET's integer types can't hold. */
export function checkWhole(value: unknown, type: WholeNumberType): void {
  const [isKnown, signed, width = '8'] = /^(?:Byte|(?:(I)|UI)nt(16|32|64))$/.exec(type) ?? [];
  if (!isKnown) throw new TypeError(`${describe(type)} is no type of whole number, such as Int32.`);
  const count = 1n << BigInt(width);
  const least = signed ? -count / 2n : 0n;
  const most = least + count - 1n;
  // Decimal text may have more digits than a number holds.
  const [whole, fraction = '']: readonly [string | number | bigint, string?] =
    typeof value === 'string' ? (value.split('.') as [string, string?]) : [value as number | bigint];
  if (/[1-9]/.test(fraction) || !Number.isInteger(Number(whole)))
    throw new CodedError('conversion-error', 'Write a whole number, like 12');
  if (BigInt(whole) < least || BigInt(whole) > most)
    throw new CodedError('conversion-error', `Write a number from ${least} to ${most}`);
}
