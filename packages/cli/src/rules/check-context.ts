import { suggest, type DiagnosticCode } from '@xamlet/reactive';
import type { Finding } from '../files/source-file.js';
import type { Span, Tag } from '../markup/tags.js';
import type { Project } from '../project/project.js';
import { DeclaredTypes } from '../types/declared-types.js';
import type { PathResult } from '../types/follow-path.js';
import { TypeFlow } from '../types/type-flow.js';

/** What the rules know, and where they put what they find. */
export class CheckContext {
  readonly findings: Finding[] = [];
  readonly flow: TypeFlow;

  constructor(readonly project: Project) {
    this.flow = new TypeFlow(new DeclaredTypes(project));
  }

  /** Reports at a span or, given a `word`, where that stands in it. */
  report({ source }: Tag, span: Span, code: DiagnosticCode, message: string, word?: string): void {
    const escaped = word?.replace(/[^\p{L}\p{N}_]/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
    const value = Math.max(span.start, source.text[span.start] === '{' ? 0 : source.text.indexOf('=', span.start));
    const at = escaped
      ? source.text
          .slice(value, span.end)
          .search(new RegExp(`(?<![\\p{L}\\p{N}_{])${escaped}(?![\\p{L}\\p{N}_=])`, 'u'))
      : -1;
    this.findings.push({
      ...source.placeOf(at < 0 ? span.start : value + at),
      code,
      message: message.replace(/\s*\n\s*/g, ' '),
    });
  }

  /** Reports the step at which a path has failed, if it has. */
  reportMiss(tag: Tag, span: Span, { miss }: PathResult): void {
    if (!miss) return;
    const { owner, name } = miss;
    const names = [...owner.memberNames(), ...(owner.item?.memberNames() ?? [])];
    this.report(tag, span, 'path-error', `${owner.name} has no "${name}".${suggest(name, names)}`, name);
  }
}
