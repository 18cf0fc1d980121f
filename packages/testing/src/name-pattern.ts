import { asComposite } from '@xamlet/binding';
import { formatString } from '@xamlet/features';
import { escapeName, keySuffix } from '@xamlet/names';
import type { NameRecord } from './read-names.js';

/** The name that a format makes from keys, escaped as in the page: `generatedName('Order{0}', 42)` is `Order42`. */
export const generatedName = (format: string, ...keys: unknown[]): string => escapeName(formatString(format, keys, ''));

/** How the names of repeated elements are made. */
export interface NamePattern {
  readonly format: string;
  /** What to call the function, in the spelling of a name. */
  readonly title: string;
  /** The TypeScript type of each key. */
  readonly types: string[];
}

const HOLE = /\{\{|\}\}|\{\s*(\d+)[^}]*\}/g;

export const unescapeName = (name: string): string =>
  name.replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

const asFormat = (text: string): string => text.replace(/[{}]/g, '$&$&');

function gives(format: string, keys: unknown[], name: string): boolean {
  try {
    return generatedName(format, ...keys) === name;
  } catch {
    return false;
  }
}

/** Reads the keys back out of a name. A key that the format can't make again, as from a date, is taken as its text. */
function match(format: string, name: string): Omit<NamePattern, 'title'> | undefined {
  const indexes: number[] = [];
  const source = format.replace(new RegExp(`${HOLE.source}|[^\\w]`, 'g'), (found, index?: string) =>
    index && indexes.push(+index) ? '(.*?)' : `\\${found[0]}`,
  );
  const texts = new RegExp(`^${source}$`, 's').exec(unescapeName(name))?.slice(1);
  if (!texts?.length) return undefined;
  const keys = Array.from({ length: Math.max(...indexes) + 1 }, (_, index) => texts[indexes.indexOf(index)] ?? '');
  const typed = keys.map((key) => (/^-?\d+(\.\d+)?$/.test(key) ? +key : key));
  if (gives(format, typed, name)) return { format, types: typed.map((key) => typeof key) };
  if (gives(format, keys, name)) return { format, types: keys.map(() => 'string') };
  let count = 0;
  const plain = format.replace(HOLE, (found, index?: string) => (index ? `{${count++}}` : found));
  return { format: plain, types: texts.map(() => 'string') };
}

/** The pattern behind a name, which must be free of a clash's number; undefined if data had no part in it. */
export function patternOf({ format, list, key }: NameRecord, name: string): NamePattern | undefined {
  if (key !== undefined) {
    const prefix = unescapeName(name.slice(0, name.length - keySuffix(key).length));
    const title = prefix === 'Item' ? prefix : `${prefix}Item`;
    return { format: `${asFormat(prefix)}_{0}`, title, types: [key instanceof Date ? 'Date' : typeof key] };
  }
  let found = format ? match(asComposite(format), name) : undefined;
  if (!found && list === undefined) return undefined;
  // Code or a converter made the name. All that shows is that it ends in a number, or else the whole of it is the key.
  const stem = /^([\p{L}_-]+)\d+$/u.exec(unescapeName(name))?.[1];
  found ??= match(`${stem ?? ''}{0}`, name)!;
  const title = found.format.replace(HOLE, ' ');
  return { ...found, title: /\p{L}/u.test(title) ? title : `${unescapeName(list ?? '')}Item` };
}
