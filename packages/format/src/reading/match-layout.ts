import type { DateField } from '../writing/date-format.js';
import type { DateLayout, LayoutPiece } from './date-layout.js';

/** What was typed for one piece. */
export interface Typed {
  readonly value: number;
  readonly text: string;
  readonly piece: LayoutPiece;
}

/** One way of splitting a text into a layout's fields. Their values are not checked yet. */
export type DateMatch = Partial<Record<DateField, Typed>>;

/** A spelling that stands at the start of some text, and its value. */
type Start = readonly [text: string, value: number];

/** What may be typed for each separator. */
const SEPARATORS: Record<string, string | undefined> = { '/': './-', '-': './-', '.': './-', ':': ':.' };

function wordStarts({ field, words }: LayoutPiece, rest: string): Start[] {
  const starts = words!.filter(([word]) => word && rest.startsWith(word));
  // The day of the week follows from the rest, so it may be left out.
  if (field === 'weekday') return [...starts, ['', 0]];
  if (field !== 'literal') return starts;
  if (rest && words!.some(([word]) => SEPARATORS[word]?.includes(rest[0]))) starts.push([rest[0], 0]);
  // A literal may be left out.
  return [...starts, ['', 0]];
}

function offsetStarts(rest: string): Start[] {
  const [text, sign, hours = 0, minutes = 0] = /^(?:z|([-+])(\d\d?)(?::?([0-5]\d))?)/.exec(rest) ?? [];
  return text && +hours <= 14 ? [[text, (sign === '-' ? -1 : 1) * (60 * +hours + +minutes)]] : [];
}

/** `isTight` says that no literal parts the number from a neighbour, so that padding is all that tells them apart. */
function numberStarts({ field, width, needsAllDigits }: LayoutPiece, rest: string, isTight: boolean): Start[] {
  const digits = /^\d{0,9}/.exec(rest)![0];
  const fits = (length: number): boolean => {
    if (field === 'fraction') return true;
    if (!length) return false;
    if (isTight && width > 1) return length === width;
    if (field !== 'year') return length <= 2;
    return length === 4 || length === width || (length === 2 && !needsAllDigits);
  };
  const prefixes = Array.from({ length: digits.length + 1 }, (_, length) => digits.slice(0, length));
  return prefixes.filter(({ length }) => fits(length)).map((text) => [text, +text]);
}

const isNumber = (piece: LayoutPiece | undefined): boolean => !!piece && !piece.words && piece.field !== 'offset';

/** Every way in which folded text can be split into the pieces of a layout. */
export function matchLayout(layout: DateLayout, text: string): DateMatch[] {
  const matches: DateMatch[] = [];
  const tried = new Set<string>();
  const visit = (index: number, at: number, match: DateMatch): void => {
    const piece = layout[index];
    const rest = text.slice(at).trimStart();
    // Literals that may be left out lead to the same state in many ways.
    const state = `${index} ${rest.length} ${Object.values(match).map((typed) => typed.value)}`;
    if (tried.has(state)) return;
    tried.add(state);
    if (!piece) {
      if (!rest) matches.push(match);
      return;
    }
    const { field } = piece;
    const isTight = isNumber(layout[index - 1]) || isNumber(layout[index + 1]);
    const starts = piece.words
      ? wordStarts(piece, rest)
      : field === 'offset'
        ? offsetStarts(rest)
        : numberStarts(piece, rest, isTight);
    for (const [typed, value] of starts) {
      const end = text.length - rest.length + typed.length;
      if (field === 'literal' || (field === 'weekday' && !typed)) {
        // What is left out must not join two numbers.
        if (typed || !/^\d\d/.test(text.slice(at - 1, at + 1))) visit(index + 1, typed ? end : at, match);
      } else if (!match[field] || match[field].value === value) {
        visit(index + 1, end, { ...match, [field]: { value, text: typed, piece } });
      }
    }
  };
  visit(0, 0, {});
  return matches;
}
