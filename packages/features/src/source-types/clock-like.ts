import { clockOf, OffsetDate } from '@xamlet/format';

/** What a clock shows for a date that was read against `origin`: at that one's offset, if it has its own. */
export const clockLike = (origin: Date | undefined, date: Date): Date =>
  clockOf(origin instanceof OffsetDate ? new OffsetDate(+date, origin.offset) : date);
