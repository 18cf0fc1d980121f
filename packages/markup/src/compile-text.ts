import { failingPart } from './compile-attributes.js';
import { readMarkupExtension } from './extension-parser.js';
import { knownExtension } from './extensions.js';
import type { Part } from './template-plan.js';
import { ValuePart } from './value-part.js';

/** A run of plain text, or the empty place of an extension. */
export interface TextRun {
  text: string;
  readonly part?: Part;
}

/** Splits text at the extensions in it. Only known ones count, and `{}` before one makes it plain text. */
export function compileText(text: string): TextRun[] {
  const runs: TextRun[] = [];
  const opening = /(\{\})?\{\s*([\p{L}_][\p{L}\p{N}_:]*)(?=[\s}]|$)/gu;
  let plain = '';
  let done = 0;
  for (let match; (match = opening.exec(text));) {
    if (!knownExtension(match[2])) continue;
    plain += text.slice(done, match.index);
    done = match.index + (match[1]?.length ?? 0);
    let part: Part;
    try {
      const { node, end } = readMarkupExtension(text, done);
      opening.lastIndex = end;
      if (match[1]) continue;
      part = new ValuePart('data', node, text.slice(done, end));
      done = end;
    } catch (error) {
      if (match[1]) continue;
      // Where it was meant to end is unknown, so the rest stays as it was written.
      runs.push({ text: plain + text.slice(done), part: failingPart(error, text.slice(done, done + 200).trim()) });
      return runs;
    }
    if (plain) runs.push({ text: plain });
    runs.push({ text: '', part });
    plain = '';
  }
  plain += text.slice(done);
  return plain ? [...runs, { text: plain }] : runs;
}
