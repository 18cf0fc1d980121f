/** A format string is malformed, does not suit its value, or names a culture or currency that is not known. */
export class FormatError extends Error {
  /** Tells it from other errors where `instanceof` can't. */
  override readonly name = 'FormatError';
}

/** Widths and precisions stay below this, so that a short format cannot ask for a huge text. */
const LIMIT = 10_000;

/** Throws a FormatError that quotes the start of the offending text. */
export function fail(reason: string, text: string): never {
  throw new FormatError(`${reason}: "${text.length > 80 ? text.slice(0, 80) + '…' : text}"`);
}

/** Reads a width or precision that is written in `format`. */
export function limited(count: string, format: string): number {
  return Math.abs(+count) < LIMIT ? +count : fail('A width or precision must be less than 10,000', format);
}
