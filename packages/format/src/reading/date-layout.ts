import { memoize } from '../memoize.js';
import { datePieces, type DateField } from '../writing/date-format.js';
import { normalize } from './typed-text.js';

/** One piece of a date's text, as the reader expects it. */
export interface LayoutPiece {
  readonly field: DateField;
  /** For a piece that is a word or a literal: each spelling, in lower case, with the number that it stands for. */
  readonly words?: readonly (readonly [word: string, value: number])[];
  /** How many characters it has for a small value. */
  readonly width: number;
  /** For a year: that two digits will not do. */
  readonly needsAllDigits?: boolean;
}

/** What a format writes, in order. */
export type DateLayout = readonly LayoutPiece[];

/** The 13th of each month, which falls on every weekday, at 3 in the morning and in the afternoon by turns. */
const SAMPLES = /* @__PURE__ */ Array.from(
  { length: 12 },
  (_, month) => new Date(Date.UTC(2001, month, 13, month % 2 ? 15 : 3, 4, 5, 678)),
);
/** All its fields are small, so its pieces show how they are padded. */
const SMALL = /* @__PURE__ */ new Date('2001-01-01T01:01:01.111Z');

const VALUE_OF: Partial<Record<DateField, (clock: Date) => number>> = {
  month: (clock) => clock.getUTCMonth() + 1,
  weekday: (clock) => clock.getUTCDay(),
  period: (clock) => (clock.getUTCHours() < 12 ? 0 : 12),
};

/** A word is also read as these formats write it, whichever the layout's own has. */
const OTHER_SPELLINGS: Partial<Record<DateField, string[]>> = {
  month: ['MMM', 'MMMM', 'd MMM', 'd MMMM'],
  weekday: ['ddd', 'dddd'],
  period: ['tt'],
};

/** Text as it is compared: without case or accents. */
export const fold = (text: string): string =>
  normalize(text)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i');

export const literalPiece = (...texts: string[]): LayoutPiece => ({
  field: 'literal',
  words: [...new Set(texts.map(fold))].map((word) => [word, 0]),
  width: 0,
});

function wordPiece(field: DateField, texts: string[], locale: string): LayoutPiece {
  const valueOf = VALUE_OF[field];
  // A word that is the same for every value, such as the first letter of 午前 and 午後, tells nothing.
  if (!valueOf || texts.every((text) => text === texts[0])) return literalPiece(...texts);
  const wordOf = (clock: Date, format: string): string =>
    datePieces(clock, 0, format, locale).find((piece) => piece.field === field)!.text;
  const words = SAMPLES.flatMap((clock, at) => {
    const others = OTHER_SPELLINGS[field]!.map((format) => wordOf(clock, format));
    if (field === 'period') others.push(...(valueOf(clock) ? ['pm', 'p.m.'] : ['am', 'a.m.']));
    const spellings = [texts[at], ...others].map(fold).flatMap((word) => [word, word.replace(/\.$/, '')]);
    return [...new Set(spellings)].map((word) => [word, valueOf(clock)] as const);
  });
  // English has "Sep" or "Sept" by region, so the start of a name will do where no other name starts so.
  const starts = words.flatMap(([word, value]) => [3, 4].map((length) => [word.slice(0, length), value] as const));
  const isPlain = ([start, value]: readonly [string, number]): boolean =>
    /^[a-z]{3,}$/.test(start) && words.every((other) => other[1] === value || !other[0].startsWith(start));
  return { field, words: [...words, ...starts.filter(isPlain)], width: 0 };
}

const layouts = /* @__PURE__ */ memoize((key): DateLayout => {
  const locale = key.slice(0, key.indexOf(' '));
  const format = key.slice(locale.length + 1);
  const samples = SAMPLES.map((clock) => datePieces(clock, 0, format, locale));
  return datePieces(SMALL, 0, format, locale).map(({ field, text }, at) => {
    const isNumber = field !== 'literal' && /^[+\d:]+$/.test(text);
    return isNumber
      ? { field, width: text.length }
      : wordPiece(
          field,
          samples.map((pieces) => pieces[at].text),
          locale,
        );
  });
});

/** The layout of a date format, learnt from what the formatter writes with it. */
export const layoutOf = (format: string, locale: string): DateLayout => layouts(`${locale} ${format}`);

export const shows = (layout: DateLayout, ...fields: DateField[]): boolean =>
  layout.some(({ field }) => fields.includes(field));
