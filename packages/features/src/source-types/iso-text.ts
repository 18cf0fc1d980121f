import { OffsetDate, offsetOf } from '@xamlet/format';

const ISO = /^(?:(\d{4}-\d\d)(-\d\d)?)?(?:(^|[T ])(\d\d:\d\d)(:\d\d)?(\.\d+)?(Z|[-+]\d\d(?::?\d\d)?)?)?$/;

/** The day that a time without one is taken to be on. */
export const NO_DAY = '2000-01-01';

/** The parts of a date, a time or both in ISO 8601. Those that the text lacks are undefined. */
function partsOf(
  text: string,
): Partial<Record<'month' | 'day' | 'separator' | 'time' | 'seconds' | 'fraction' | 'zone', string>> {
  const [, month, day, separator, time, seconds, fraction, zone] = ISO.exec(text) ?? [];
  return { month, day, separator, time, seconds, fraction, zone };
}

/** How many minutes a zone such as `Z` or `-05:30` is ahead of UTC. */
function minutesOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === '-' ? -1 : 1) * (60 * +hours + +minutes);
}

const millisecondsIn = (fraction = '.'): string => fraction.padEnd(4, '0').slice(0, 4);

/**
 * The date that ISO text stands for, if it is one. With a zone it is an instant, and else what a clock shows anywhere.
 */
export function dateOfIso(text: string): Date | undefined {
  const { month, day = '-01', time, seconds = ':00', fraction, zone } = partsOf(text);
  if (!month && !time) return undefined;
  const full = `${month ? month + day : NO_DAY}T${time ?? '00:00'}${seconds}${millisecondsIn(fraction)}Z`;
  const clock = new Date(full);
  if (clock.toJSON() !== full) return undefined;
  if (zone) return new Date(+clock - minutesOf(zone) * 60_000);
  const offset = offsetOf(clock);
  return new OffsetDate(+clock - offset * 60_000, offset);
}

/** A date as ISO text in the style of `model`: with its zone and its parts, and any finer ones that are not zero. */
export function isoLike(model: string, date: Date, clock: Date): string {
  const old = partsOf(model);
  const shown = old.zone ? new Date(+date + minutesOf(old.zone) * 60_000) : clock;
  const { month, day, time, seconds, fraction = '' } = partsOf(shown.toISOString());
  // The model may have digits that a Date can't hold.
  const isSameFraction = fraction === millisecondsIn(old.fraction);
  const ownFraction = isSameFraction ? (old.fraction ?? '') : fraction.padEnd(old.fraction?.length ?? 0, '0');
  const ownSeconds = old.seconds || ownFraction || seconds !== ':00' ? seconds + ownFraction : '';
  const ownTime = old.time || ownSeconds || time !== '00:00' ? time + ownSeconds + (old.zone ?? '') : '';
  if (!old.month && month! + day === NO_DAY) return ownTime;
  const ownDay = old.day || ownTime || day !== '-01' ? day : '';
  return `${month}${ownDay}${ownTime && (old.separator || 'T') + ownTime}`;
}
