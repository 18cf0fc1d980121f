import { isHtmlPath, shownPath } from '../files/read-files.js';
import { printFinding, type Finding } from '../files/source-file.js';
import type { Tag } from '../markup/tags.js';
import { entryImportedBy, provides } from '../project/entries.js';
import { needsOf, type Need } from '../project/needs.js';
import { fileAt, type Project, type ProjectFile } from '../project/project.js';
import { CheckContext } from './check-context.js';
import { checkParsing } from './parser-traps.js';
import { checkTag } from './tags.js';

/** A page is told of each entry that it lacks, once. Nothing is said of one whose scripts can't all be read. */
function checkEntries(context: CheckContext, page: ProjectFile): void {
  const { project } = context;
  const files = project.reachedFrom(page);
  const isUnread = ({ source, imports }: ProjectFile): boolean =>
    imports.some(
      (address) =>
        !entryImportedBy(address) &&
        (/^[./]/.test(address) ? !fileAt(address, source.path) : /^(https?:|[@~#]\/|#)/.test(address)),
    );
  const entries = files.flatMap(({ imports }) => imports.flatMap((address) => entryImportedBy(address) ?? []));
  if (!entries.length || files.some(isUnread)) return;
  // The plug-in gives a file that a script imports all that it needs.
  const bundled = files.flatMap(({ source, imports }) =>
    imports.filter(isHtmlPath).map((address) => fileAt(address, source.path)),
  );
  const needsIn = (some: ProjectFile[]): (Need & { tag: Tag })[] =>
    some.flatMap(({ markups }) =>
      markups.flatMap(({ tags }) => tags.flatMap((tag) => needsOf(project, tag).map((need) => ({ ...need, tag })))),
    );
  const given = files
    .filter(({ source }) => bundled.includes(source.path))
    .flatMap((file) => project.reachedFrom(file));
  if (given.length) entries.push('core', ...needsIn(given).map(({ entry }) => entry));
  for (const { entry, what, span, tag } of needsIn(files)) {
    if (provides(entries, entry)) continue;
    entries.push(entry);
    context.report(
      tag,
      span,
      'missing-feature',
      `${what} needs xamlet/${entry}, which ${shownPath(page.source.path)} does not load.`,
    );
  }
}

/** All that is wrong with some files, and with the files of components and resources that they name, in order. It adds the scripts whose types it has read to `read`. */
export function checkProject(project: Project, read: string[] = []): Finding[] {
  const context = new CheckContext(project);
  read.push(...context.flow.declared.scripts);
  const given = new Set(project.given);
  for (const { markups } of project.files.filter((file) => given.has(file) || isHtmlPath(file.source.path))) {
    for (const markup of markups) {
      checkParsing(context, markup);
      for (const tag of markup.tags) checkTag(context, tag);
    }
  }
  for (const file of project.given)
    if (isHtmlPath(file.source.path) && file.imports.length) checkEntries(context, file);
  const unique = new Map(context.findings.map((finding) => [printFinding(finding), finding]));
  return [...unique.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1,
  );
}
