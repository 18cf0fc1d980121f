import { parseMarkupExtension, readMarkupExtension } from '../extensions/extension-parser.js';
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

/** Splits text at the extensions in it. Only known ones count, and `{}` before one makes it plain text. */
export function compileText(text: string): TextRun[] {
  const runs: TextRun[] = [];
  const opening = /(\{\})?\{\s*([\p{L}_][\p{L}\p{N}_:]*)(?=[\s}]|$)/gu;
  let plain = '';
  let done = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    if (!knownExtension(match[2])) continue;
    plain += text.slice(done, match.index);
    done = match.index + (match[1]?.length ?? 0);
    let instruction: Instruction;
    try {
      const { end } = readMarkupExtension(text, done);
      opening.lastIndex = end;
      if (match[1]) continue;
      // A formatter may break a line at any space.
      const markup = text.slice(done, end).replace(/\n[ \t]+/g, ' ');
      instruction = new ValueInstruction('data', parseMarkupExtension(markup), markup);
      done = end;
    } catch (error) {
      if (match[1]) continue;
      opening.lastIndex = endOfBraces(text, done);
      const faulty = text.slice(done, opening.lastIndex);
      runs.push({ text: plain + faulty, instruction: failingInstruction(error, faulty.slice(0, 200).trim()) });
      done += faulty.length;
      plain = '';
      continue;
    }
    if (plain) runs.push({ text: plain });
    runs.push({ text: '', instruction });
    plain = '';
  }
  plain += text.slice(done);
  return plain ? [...runs, { text: plain }] : runs;
}
