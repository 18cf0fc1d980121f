import { readingOfText, readingOfValue } from '@xamlet/features';
import {
  knownExtension,
  parseValue,
  splitText,
  type MarkupExtensionNode,
  type MarkupExtensionValue,
} from '@xamlet/templates';
import type { Span, Tag, TextSpan } from './tags.js';

/** An extension where it is written. */
export interface Written {
  readonly node: MarkupExtensionNode;
  readonly span: Span;
}

/** An attribute's text or extension; undefined if it is absent or malformed. */
export function valueOf(tag: Tag, name: string): MarkupExtensionValue | undefined {
  const text = tag.get(name);
  try {
    return text === undefined ? undefined : parseValue(readingOfValue(name, text).text);
  } catch {
    return undefined;
  }
}

export const isExtension = (value: MarkupExtensionValue | undefined): value is MarkupExtensionNode =>
  typeof value === 'object';

/** The name that the run time knows an extension by, else the one that is written. */
export const kindOfExtension = ({ name }: MarkupExtensionNode): string => knownExtension(name) ?? name;

export const isKind = (value: MarkupExtensionValue | undefined, ...kinds: string[]): value is MarkupExtensionNode =>
  isExtension(value) && kinds.includes(kindOfExtension(value));

/** An option of an extension, in any case. `isFirst` says that it may be given without its name. */
export const optionOf = (
  { named, positional }: MarkupExtensionNode,
  name: string,
  isFirst?: boolean,
): MarkupExtensionValue | undefined =>
  Object.entries(named).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ??
  (isFirst ? positional[0] : undefined);

export function textOption(...args: Parameters<typeof optionOf>): string | undefined {
  const value = optionOf(...args);
  return typeof value === 'string' ? value : undefined;
}

/** An attribute's value, if that is plain text. */
export function literalOf(tag: Tag, name: string): string | undefined {
  const value = valueOf(tag, name);
  return typeof value === 'string' ? value : undefined;
}

/** An extension and those among its arguments, outermost first. */
export const extensionsIn = (value: MarkupExtensionValue | undefined): MarkupExtensionNode[] =>
  isExtension(value) ? [value, ...[...value.positional, ...Object.values(value.named)].flatMap(extensionsIn)] : [];

/** The known extensions in some text, read as the run time reads them, and the errors of those that are malformed. */
export function extensionsInText(
  { source }: Tag,
  { text: given, start, end }: TextSpan,
): (Written | { error: unknown; span: Span })[] {
  const { text } = readingOfText(given);
  // Entities and mended slips shift offsets, so a brace is found in the file by its number.
  const braces = Array.from(source.text.slice(start, end).matchAll(/\{/g), ({ index }) => start + index);
  return splitText(text).flatMap((piece) => {
    if (typeof piece === 'string') return [];
    const span = { start: braces[text.slice(0, piece.start).split('{').length - 1] ?? start, end };
    return 'error' in piece ? { error: piece.error, span } : { node: piece.node, span };
  });
}
