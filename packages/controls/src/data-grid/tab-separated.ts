/** What a spreadsheet takes for the start of a formula, in its full-width form too. */
const FORMULA = /^[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠]/u;

/** A number with a sign, as a format may write it. It holds nothing that could be calculated or called. */
const SIGNED_NUMBER = /^[+-]\p{Sc}?\s?\d[\d.,'’\u00a0\u202f]*(e[+-]?\d+)?\s?[%\p{Sc}]?$/iu;

/** An apostrophe keeps text from being read as a formula, and quotes keep it in one cell. */
function asField(text: string): string {
  const safe = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  return /[\t\r\n"]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Rows of cells, as a spreadsheet takes them from the clipboard. */
export const tabSeparated = (rows: readonly (readonly string[])[]): string =>
  rows.map((cells) => cells.map(asField).join('\t')).join('\n');
