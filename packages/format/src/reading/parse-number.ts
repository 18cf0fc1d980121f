import { groupDigits, numberStyle, type NumberStyle } from '../cultures/culture.js';
import { localeOf, type Culture } from '../cultures/locale.js';
import type { CompositeFormat } from '../writing/composite-format.js';
import { sectionsOf, type Section } from '../writing/custom-number.js';
import { STANDARD } from '../writing/standard-number.js';
import { normalize } from './typed-text.js';

/**
 * Reads a number that was typed, or that `format` wrote; the format's own text may be left out. Gives a finite number,
 * or `undefined` for text that is none.
 */
export function parseNumber(text: string, culture: Culture, format?: CompositeFormat): number | undefined {
  culture = localeOf(culture);
  const hole = format?.holes[0];
  const body = strip(normalize(text), hole ? [format.prefix, hole.after] : []);
  const type = STANDARD.exec(hole?.format || 'G')?.[1].toUpperCase();
  let value: number;
  if (type === 'X' || type === 'B') {
    const literal = `0${type}${body.replace(/^0x/i, '')}`;
    // What is too large to be exact can still be a negative Int64.
    value = +literal >= 2 ** 63 && +literal <= 2 ** 64 ? Number(BigInt.asIntN(64, BigInt(literal))) : +literal;
  } else value = type ? read(body, culture, type, type === 'P' ? 2 : 0) : readCustom(body, culture, hole!.format);
  // Adding zero turns the -0 of a half-typed "-0.5" into 0.
  return isFinite(value) ? value + 0 : undefined;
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

function readCustom(text: string, culture: Culture, format: string): number {
  const [positive, negative, zero] = sectionsOf(format);
  const readBy = (section: Section): number =>
    read(strip(text, literalsOf(section)), culture, section.tokens.includes('%') ? '%' : '0', section.shift);
  if (text && zero !== positive && text === normalize(literalsOf(zero).join(''))) return 0;
  const value = readBy(positive);
  return isNaN(value) ? -Math.abs(readBy(negative)) : value;
}

/** Reads sign, symbol, digits and exponent, or gives NaN. `type` is a standard letter, or `%` or `0` if custom. */
function read(text: string, culture: Culture, type: string, shift: number): number {
  const money = numberStyle(culture, 'currency');
  const symbol = normalize(money.symbol);
  const [before, after] = text.split(symbol);
  // Between digits, a symbol such as E means something else.
  const marked = symbol && !(/\d/.test(before) && /\d/.test(after)) ? text.replace(symbol, '¤') : text;
  // A few cultures have other separators for money or percentages.
  const style = type === 'C' || marked !== text ? money : numberStyle(culture, type === 'P' ? 'percent' : 'decimal');
  const group = normalize(style.group) || ' ';
  const plain = marked.replace(/./g, (char, index: number) => {
    if (char === style.decimal) return '.';
    const isGroup = char === group || (/['’]/.test(char) && /['’]/.test(group));
    // A space that is not between digits is only a space.
    if (isGroup && /^\d.\d/.test(marked.slice(index - 1, index + 2))) return '_';
    return char === '_' || (isGroup && char !== ' ') ? '?' : char;
  });

  const [found, whole = '', fraction = '', exponent = 0] =
    /(?=\.?\d)([\d_]*)(\.\d*)?(?:e([-+]?\d+))?/i.exec(plain) ?? [];
  if (!found) return NaN;
  const around = plain
    .replace(found, '0')
    .replace(/[P%]/.test(type) ? /[%٪]/ : /\p{Sc}/u, '')
    .replaceAll(' ', '');
  if (!/^([-+]?0|0[-+]|\(0\))$/.test(around)) return NaN;

  const digits = whole.replaceAll('_', '');
  // Misplaced groups, as in an American "1,5" or a German "0.500", are more likely another culture's decimals.
  const fits = (sizes: NumberStyle['sizes']): boolean => whole === groupDigits(digits, { group: '_', sizes }).join('');
  if (digits !== whole && ((type !== '0' && whole[0] === '0') || !(fits(style.sizes) || fits([3, 3])))) return NaN;
  return +`${/[-(]/.test(around) ? '-' : ''}${digits}${fraction}e${+exponent - shift}`;
}
