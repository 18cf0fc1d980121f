import type { WholeNumberType } from '@xamlet/binding';
import type { CompositeFormat } from '@xamlet/format';
import type { PropertyType } from '@xamlet/properties';
import { Slot } from '@xamlet/reactive';

/** What text is read against. */
export interface Reading {
  readonly culture: string;
  readonly format: CompositeFormat | undefined;
  /** The source's value that the text was written from, before it was edited. */
  readonly origin: unknown;
}

/** A reading for a source that may hold something which only stands for a number or a date. */
export interface SourceReading extends Reading {
  /** The source's last value other than null. */
  readonly lastValue: unknown;
  /** Reads the text as a Date, given the one that it was written from. */
  readDate(origin: unknown): Date;
}

/** Decimal text, ISO text, epoch milliseconds and Temporal values, as the numbers and dates that they stand for. */
export interface SourceTypes {
  /** Gives what formats take in the place of such a value. Any other is given back. */
  unpack(value: unknown, type: PropertyType): unknown;
  /** Reads text as a value like the source's last one. Gives `undefined` if that is none of these. */
  read(text: string, type: PropertyType, reading: SourceReading): unknown;
  /** Throws for a number that one of .NET's integer types can't hold. */
  checkWhole(value: unknown, type: WholeNumberType): void;
  /** A date's week, as a week input spells it. */
  writeWeek(date: Date): string;
  readWeek(text: string, origin: Date | undefined): Date | undefined;
}

export const sourceTypesSlot = /* @__PURE__ */ new Slot<SourceTypes>('source-types');

export const isDecimalText = (value: unknown): value is string =>
  typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
