import { parseMarkupExtension, readMarkupExtension, type MarkupExtensionNode } from '../extensions/extension-parser.js';
import { knownExtension } from '../extensions/extensions.js';
import type { Instruction } from '../instances/template-instance.js';
import { failingInstruction } from './compile-attributes.js';
import { ValueInstruction } from './value-instruction.js';

/** A run of plain text, or the empty place of an extension. */
export interface TextRun {
  text: string;
  readonly instruction?: Instruction;
}

/** Where a malformed extension was most likely meant to end: after the brace that matches its first. */
function endOfBraces(text: string, start: number): number {
  let at = start;
  for (let depth = 0; at < text.length;) {
    const character = text[at++];
    if (character === '{') depth++;
    else if (character === '}') depth--;
    if (!depth) break;
  }
  return at;
}

/** An extension in text, or what is wrong with one. */
export type TextExtension = { readonly start: number; readonly markup: string } & (
  { readonly node: MarkupExtensionNode } | { readonly error: unknown }
);

/** Splits text at the extensions in it. Only known ones count, and `{}` before one makes it plain text. */
export function splitText(text: string): (string | TextExtension)[] {
  const pieces: (string | TextExtension)[] = [];
  const opening = /(\{\})?\{\s*([\p{L}_][\p{L}\p{N}_:]*)(?=[\s}]|$)/gu;
  let done = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    if (!knownExtension(match[2])) continue;
    const isEscaped = match[1];
    const start = match.index + (isEscaped ? 2 : 0);
    let piece: TextExtension;
    pieces.push(text.slice(done, match.index));
    try {
      opening.lastIndex = readMarkupExtension(text, start).end;
      // A formatter may break a line at any space.
      const markup = text.slice(start, opening.lastIndex).replace(/\n[ \t]+/g, ' ');
      piece = { start, markup, node: parseMarkupExtension(markup) };
    } catch (error) {
      if (!isEscaped) opening.lastIndex = endOfBraces(text, start);
      piece = { start, markup: text.slice(start, opening.lastIndex), error };
    }
    done = isEscaped ? start : opening.lastIndex;
    if (!isEscaped) pieces.push(piece);
  }
  return [...pieces, text.slice(done)].filter(Boolean);
}

/** Text that is faulty stays as it was written. */
export const compileText = (text: string): TextRun[] =>
  splitText(text).map((piece) => {
    if (typeof piece === 'string') return { text: piece };
    return 'node' in piece
      ? { text: '', instruction: new ValueInstruction('data', piece.node, piece.markup) }
      : { text: piece.markup, instruction: failingInstruction(piece.error, piece.markup.slice(0, 200).trim()) };
  });
