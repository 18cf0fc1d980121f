import { inputType } from '@xamlet/dom';
import { OffsetDate, offsetOf, parseDate } from '@xamlet/format';
import { isA, required } from '@xamlet/reactive';
import { notationOf } from '../formats/date-inputs.js';
import { sourceTypesSlot, type Reading } from '../formats/source-types-slot.js';
import { refuse } from '../forms/read-text.js';

/** Its day, month and hour can't be taken for each other. */
const SAMPLE_DATE = /* @__PURE__ */ new Date(2001, 11, 31, 13, 45, 56);

export const SKIPPED_TIME = 'is a time that the clocks skip';

export function readDate(text: string, reading: Reading): Date {
  const { culture, format, origin } = reading;
  const date = parseDate(text, culture, format, isA(origin, Date) ? origin : undefined);
  if (date) return date;
  // At a fixed offset, every time exists.
  if (isA(origin, Date) && parseDate(text, culture, format, new OffsetDate(+origin, offsetOf(origin))))
    refuse(text, SKIPPED_TIME, [], reading);
  return refuse(text, "can't be converted to Date", [SAMPLE_DATE], reading);
}

/** Reads the value of a date or time input. */
export function readDateInput(text: string, input: Element, origin: unknown): Date | null {
  const type = inputType(input);
  const from = isA(origin, Date) ? origin : undefined;
  const reading = { culture: '', format: notationOf(input), origin };
  if (type === 'week' && text) {
    return (
      required(sourceTypesSlot, 'A week').readWeek(text, from) ??
      refuse(text, 'is no week. Write it like 2001-W52', [], reading)
    );
  }
  const date = text ? readDate(text, reading) : null;
  // A day that the new month lacks gives way to its first.
  if (type === 'month' && from?.constructor === Date && date && date.getDate() !== from.getDate()) date.setDate(1);
  return date;
}
