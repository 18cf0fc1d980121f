import { required, Slot } from '@xamlet/reactive';
import type { Reading } from '../formats/source-types-slot.js';

/** Reads typed dates. Each throws, with the expected form, for text that it would have to guess at. */
export interface DateReader {
  readDate(text: string, reading: Reading): Date;
  /** Reads the value of a date or time input. */
  readDateInput(text: string, input: Element, origin: unknown): Date | null;
}

export const dateReaderSlot = /* @__PURE__ */ new Slot<DateReader>('date-editing');

export const dateReader = (): DateReader => required(dateReaderSlot, 'Editing a date');
