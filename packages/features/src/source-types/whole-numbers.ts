import type { WholeNumberType } from '@xamlet/binding';
import { CodedError } from '@xamlet/reactive';

/** Throws for a number that one of .NET's integer types can't hold. */
export function checkWhole(value: unknown, type: WholeNumberType): void {
  const bits = BigInt(type === 'Byte' ? 8 : (/\d+/.exec(type)?.[0] ?? 32));
  const least = type.startsWith('I') ? -(1n << (bits - 1n)) : 0n;
  const most = least + (1n << bits) - 1n;
  const number = value as number;
  if (!Number.isInteger(Number(value))) throw new CodedError('conversion-error', 'Write a whole number, like 12');
  if (number < least || number > most)
    throw new CodedError('conversion-error', `Write a number from ${least} to ${most}`);
}
