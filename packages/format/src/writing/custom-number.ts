import { groupDigits, minusSign, numberStyle } from '../cultures/culture.js';
import type { Culture } from '../cultures/locale.js';
import { memoize } from '../memoize.js';
import { exactDigits, isInteger, isNegative, pad, round, split, type Digits, type Numeric } from './digits.js';

/** One of the parts that `;` separates in a custom numeric format. */
export interface Section {
  /** Placeholders as written, and literal text after a `'`. */
  readonly tokens: string[];
  /** The digit placeholders before and after the decimal point. */
  whole: string;
  fraction: string;
  /** The power of ten that `%`, `‰` and trailing commas multiply by. */
  shift: number;
  grouped: boolean;
  scientific: boolean;
}

const TOKEN = /[eE][+-]?0+|'[^']*'?|"[^"]*"?|\\.?|./gs;

/** The sections for positive numbers, negative numbers and zero. One that is empty or missing is the first. */
export const sectionsOf = /* @__PURE__ */ memoize((format): Section[] => {
  const parts: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? []) {
    if (token === ';') parts.push([]);
    else parts.at(-1)!.push(token);
  }
  const first = readSection(parts[0]);
  return [first, ...[parts[1], parts[2]].map((part) => (part?.length ? readSection(part) : first))];
});

function readSection(tokens: string[]): Section {
  const section: Section = { tokens: [], whole: '', fraction: '', shift: 0, grouped: false, scientific: false };
  let side: 'whole' | 'fraction' = 'whole';
  // Commas before a further whole digit group the number; those left over divide it by 1,000 each.
  let commas = 0;
  for (let token of tokens) {
    if (token === ',') {
      if (section.whole && side === 'whole') commas++;
      continue;
    }
    if (token === '#' || token === '0') {
      section[side] += token;
      if (commas && side === 'whole') {
        section.grouped = true;
        commas = 0;
      }
    } else if (token === '.') {
      if (side === 'fraction') continue;
      side = 'fraction';
    } else if (token === '%') section.shift += 2;
    else if (/^e./i.test(token) && !section.scientific) section.scientific = true;
    else {
      if (token === '‰') section.shift += 3;
      token = "'" + token.replace(/^(['"])(.*?)\1?$|^\\/s, '$2');
    }
    section.tokens.push(token);
  }
  section.shift -= 3 * commas;
  return section;
}

/** Formats a finite number by a picture such as `#,##0.00;(#,##0.00);-`. */
export function formatCustomNumber(value: Numeric, format: string, culture: Culture): string {
  const sections = sectionsOf(format);
  const exact = exactDigits(value);
  // .NET cuts a double to 15 digits first, which is why 2.675 gives 2.68 here.
  const [allDigits, unshifted] = isInteger(value) ? exact : round(exact, 15, true);
  let section = sections[isNegative(value) ? 1 : 0];
  const shifted = unshifted + section.shift;
  const [digits, scale] = round(
    [allDigits, shifted],
    (section.scientific ? section.whole.length : shifted) + section.fraction.length,
  );
  if (!digits) section = sections[2];

  const { whole, fraction, scientific } = section;
  const placed: Digits = [digits, scientific ? whole.length : scale];
  const [wholeDigits, fractionDigits] = split(placed);
  const padded = wholeDigits.padStart(whole.replace(/^#+/, '').length, '0');
  const before = section.grouped && padded[1] ? groupDigits(padded, numberStyle(culture)) : [...padded];
  const after = fractionDigits.padEnd(fraction.lastIndexOf('0') + 1, '0');

  let text = '';
  let written = 0;
  let place = whole.length;
  for (const token of section.tokens) {
    if (token[0] === "'") text += token.slice(1);
    else if (token === '%') text += numberStyle(culture, 'percent').symbol;
    else if (token[1]) {
      const exponent = digits ? scale - whole.length : 0;
      const sign = exponent < 0 ? minusSign(culture) : token[1] === '+' ? '+' : '';
      text += token[0] + sign + pad(exponent, Math.min(token.length - token.indexOf('0'), 10));
    } else {
      if (token !== '.') place--;
      // The first placeholder also takes the digits that have none.
      while (written < before.length - Math.max(place, 0)) text += before[written++];
      if (token === '.') text += after && numberStyle(culture).decimal;
      else if (place < 0) text += after.charAt(-place - 1);
    }
  }
  // Only a double has a negative zero.
  const signed = text && section === sections[0] && isNegative(value) && (digits || !isInteger(value));
  return signed ? minusSign(culture) + text : text;
}
