import { grouped, numberStyle, type NumberStyle } from '../cultures/culture.js';
import { localeOf, type Culture } from '../cultures/locale.js';
import type { CompositeFormat } from '../writing/composite-format.js';
import { sectionsOf, type Section } from '../writing/custom-number.js';
import { STANDARD } from '../writing/standard-number.js';
import { normalize } from './typed-text.js';

/**
 * Reads a number that was typed, or that `format` wrote; the format's own text may be left out. Gives all its digits,
 * as in `-1.25e3`, or `undefined` for text that is no number.
 */
export function parseDecimal(text: string, culture: Culture, format?: CompositeFormat): string | undefined {
  const locale = localeOf(culture);
  const hole = format?.holes[0];
  const body = strip(normalize(text), hole ? [format.prefix, hole.after] : []);
  const type = STANDARD.exec(hole?.format || 'G')?.[1].toUpperCase();
  if (type === 'X' || type === 'B') return readBits(`0${type}${body.replace(/^0x/i, '')}`);
  return type ? read(body, locale, type, type === 'P' ? 2 : 0) : readCustom(body, locale, hole!.format);
}

/** Reads a number that was typed without a format, and gives the nearest finite one. */
export function parseNumber(text: string, culture: Culture): number | undefined {
  const value = Number(parseDecimal(text, culture));
  // Adding zero turns the -0 of a half-typed "-0.5" into 0.
  return isFinite(value) ? value + 0 : undefined;
}

function readBits(literal: string): string | undefined {
  if (!/^0(X[\da-f]+|B[01]+)$/i.test(literal)) return undefined;
  const value = BigInt(literal);
  // The top bit of an Int64 is its sign.
  return `${value >> 63n === 1n ? BigInt.asIntN(64, value) : value}e0`;
}

/** Removes whichever are there of a prefix, which a sign may precede, literals between digits, and a suffix. */
function strip(text: string, literals: string[]): string {
  const [prefix = '', ...inner] = literals.map(normalize);
  const suffix = inner.pop();
  if (text.startsWith(prefix) || text.startsWith('-' + prefix)) text = text.replace(prefix, '');
  if (suffix && text.endsWith(suffix)) text = text.slice(0, -suffix.length);
  text = text.trim();
  for (const literal of inner) text = text.slice(0, 1) + text.slice(1).replace(literal, '');
  return inner.length ? text.replaceAll(' ', '') : text;
}

/** The literal text before, between and after a section's digits. */
function literalsOf({ tokens }: Section): string[] {
  const runs = [''];
  for (const token of tokens) {
    if (token[0] === "'") runs[runs.length - 1] += token.slice(1);
    else if (token !== '%' && (runs.at(-1) || runs.length < 2)) runs.push('');
  }
  return runs;
}

function readCustom(text: string, culture: Culture, format: string): string | undefined {
  const [positive, negative, zero] = sectionsOf(format);
  const readBy = (section: Section): string | undefined =>
    read(strip(text, literalsOf(section)), culture, section.tokens.includes('%') ? '%' : '0', section.shift);
  if (text && zero !== positive && text === normalize(literalsOf(zero).join(''))) return '0e0';
  return readBy(positive) ?? readBy(negative)?.replace(/^-?/, '-');
}

/** Reads sign, symbol, digits and exponent, if they are there. `type` is a standard letter, or `%` or `0` if custom. */
function read(text: string, culture: Culture, type: string, shift: number): string | undefined {
  const money = numberStyle(culture, 'currency');
  const symbol = normalize(money.symbol);
  const [before, after] = text.split(symbol);
  // Between digits, a symbol such as E means something else.
  const marked = symbol && !(/\d/.test(before) && /\d/.test(after)) ? text.replace(symbol, '¤') : text;
  // A few cultures have other separators for money or percentages.
  const style = type === 'C' || marked !== text ? money : numberStyle(culture, type === 'P' ? 'percent' : 'decimal');
  const group = normalize(style.group) || ' ';
  const plain = marked.replace(/./g, (char, index: number) => {
    // Arabic's own separators mean one thing in any culture.
    if (char === style.decimal || char === '٫') return '.';
    const isGroup = char === group || char === '٬' || (/['’]/.test(char) && /['’]/.test(group));
    // A space that is not between digits is only a space.
    if (isGroup && /^\d.\d/.test(marked.slice(index - 1, index + 2))) return '_';
    return char === '_' || (isGroup && char !== ' ') ? '?' : char;
  });

  const [found, whole = '', fraction = '', exponent = 0] =
    /(?=\.?\d)([\d_]*)(\.\d*)?(?:e([-+]?\d+))?/i.exec(plain) ?? [];
  if (!found) return undefined;
  // In a box of dollars, a euro sign is no decoration.
  if (type === 'C' && symbol !== '¤' && plain.match(/(?!¤)\p{Sc}/gu)?.some((sign) => !symbol.includes(sign)))
    return undefined;
  const around = plain
    .replace(found, '0')
    .replace(/[P%]/.test(type) ? /[%٪]/ : /\p{Sc}/u, '')
    .replaceAll(' ', '');
  if (!/^([-+]?0|0[-+]|\(0\))$/.test(around)) return undefined;

  const digits = whole.replaceAll('_', '');
  // Misplaced groups, as in an American "1,5" or a German "0.500", are more likely another culture's decimals.
  const fits = (sizes: NumberStyle['sizes']): boolean => whole === grouped(digits, { group: '_', sizes });
  if (digits !== whole && ((type !== '0' && whole[0] === '0') || !(fits(style.sizes) || fits([3, 3]))))
    return undefined;
  return `${/[-(]/.test(around) ? '-' : ''}${digits}${fraction}e${+exponent - shift}`;
}
