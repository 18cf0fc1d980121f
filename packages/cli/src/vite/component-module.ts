import { readFileText, shownPath } from '../files/read-files.js';
import { SourceText } from '../files/source-file.js';
import { UsageError } from '../files/usage-error.js';
import { parsePage } from '../markup/parse-markup.js';
import { isResourceList } from '../markup/roles.js';
import type { Span, Tag } from '../markup/tags.js';
import { literalOf } from '../markup/values.js';
import { needsOf } from '../project/needs.js';
import { fileAt, linkOf, type Project, type ProjectFile } from '../project/project.js';

/** A stretch of a file, and what takes its place. */
type Patch = Span & { readonly text: string };

const wholeOf = ({ span, endTag, name }: Tag): Span => ({
  start: span.start,
  end: endTag === undefined ? span.end : endTag + name.length + 3,
});

function fileFor(address: string, { source }: Tag): string {
  const file = fileAt(address, source.path);
  if (!file) throw new UsageError(`${shownPath(source.path)} names ${address}, which is not there.`);
  return file;
}

/** A build has no files to fetch, so those of resources and of CSS are put in place. `read` gets their paths. */
function inlined(source: SourceText, tags: readonly Tag[], span: Span, read: string[], around = [source.path]): string {
  const patches = tags.flatMap((tag): Patch[] => {
    const address = isResourceList(tag)
      ? literalOf(tag, 'source')
      : tag.name === 'link' && /stylesheet/i.test(tag.get('rel') ?? '')
        ? tag.get('href')
        : undefined;
    if (!address || /^([a-z]+:)?\/\//i.test(address) || tag.span.start < span.start || tag.span.start >= span.end)
      return [];
    const file = fileFor(address, tag);
    const other = new SourceText(file, readFileText(file));
    read.push(file);
    if (tag.name === 'link') return [{ ...tag.span, text: `<style>${other.text}</style>` }];
    const inner = around.includes(file) ? [] : parsePage(other).tags;
    const lists = inner.filter(
      (list) => isResourceList(list) && !list.parent!.closest((outer) => isResourceList(outer) || outer.isTemplate),
    );
    const text = lists.map((list) => inlined(other, inner, wholeOf(list), read, [...around, file])).join('');
    return [
      { ...tag.attribute('source')!, text: '' },
      { start: tag.span.end, end: tag.span.end, text },
    ];
  });
  let at = span.start;
  const parts = patches
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, text }) => {
      const before = source.text.slice(at, start);
      at = end;
      return before + text;
    });
  return parts.join('') + source.text.slice(at, span.end);
}

/** The module that stands for a file of components: it imports what they need, and defines them. */
export function moduleFor(project: Project, { source, markups }: ProjectFile, read: string[]): string {
  const [{ tags }] = markups;
  const markup = inlined(source, tags, { start: 0, end: source.text.length }, read);
  const all = parsePage(new SourceText(source.path, markup)).tags;
  // What only data tells of can't be ruled out: streams in a path, numbers as text, and a handler that is a command.
  const usual = ['components', 'formats', 'streams', 'commands'].map((feature) => `features/${feature}.js`);
  const entries = new Set([...usual, ...all.flatMap((tag) => needsOf(project, tag).map(({ entry }) => entry))]);
  const linked = (name: string): Tag[] => tags.filter((tag) => tag.name === name && linkOf(tag));
  const pathOf = (tag: Tag): string => JSON.stringify(fileFor(linkOf(tag)!.value, tag));
  const classes = linked('xaml-component');
  return [
    `import 'xamlet/core';`,
    ...[...entries].map((entry) => `import 'xamlet/${entry}';`),
    ...linked('xaml-import').map((tag) => `import ${pathOf(tag)};`),
    ...classes.map((tag, at) => `import Class${at} from ${pathOf(tag)};`),
    `import { defineComponents, xaml } from 'xamlet/features/components.js';`,
    `defineComponents(xaml\`${markup.replace(/[`\\]|\$\{/g, '\\$&')}\`, {${classes.map((tag, at) => `${JSON.stringify(tag.get('tag'))}: Class${at}`).join(', ')}});`,
  ].join('\n');
}
