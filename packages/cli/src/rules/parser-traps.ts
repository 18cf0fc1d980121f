import { isLeafTag } from '@xamlet/features';
import { FEATURE_TAGS } from '@xamlet/templates';
import type { Markup } from '../markup/parse-markup.js';
import { isRead, isTextRead } from '../markup/roles.js';
import type { Span, Tag } from '../markup/tags.js';
import { literalOf } from '../markup/values.js';
import type { CheckContext } from './check-context.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/** Beside the leaves among resources, these are found wherever they end up. */
const mayBeSelfClosed = (name: string): boolean =>
  isLeafTag(name) || name in FEATURE_TAGS || /^xaml-(property|animation)$/.test(name);

/** What only Xamlet gives a meaning, and what that element's content then depends on. */
const REACHES_CONTENT = ['datacontext', 'itemssource', 'x:load', 'visibility', 'isenabled'];

function checkStartTags(context: CheckContext, { root, tags, startTags }: Markup): void {
  const byStart = new Map(tags.filter(({ span }) => span.end > span.start).map((tag) => [tag.span.start, tag]));
  const stamped = tags.filter((tag) => tag.isTemplate && isTextRead(tag));
  const tables = tags.filter(({ name, endTag }) => name === 'table' && endTag);
  const holds = ({ span, endTag = Infinity }: Tag, { start }: Span): boolean => span.start <= start && start < endTag;
  for (const written of startTags) {
    const { name, isSelfClosed } = written;
    const tag = byStart.get(written.start);
    const isOurs = tag
      ? isRead(tag) || name.startsWith('xaml-') || !!context.project.componentOf(name)
      : stamped.some((template) => holds(template, written));
    const fail = (problem: string): void => context.report(root, written, 'markup-error', `<${name}> ${problem}`);
    if (!isOurs) continue;
    if (!tag)
      fail(
        `is dropped by HTML's parser, which allows none here. ${/^t[rdh]$|^t(body|head|foot)$/.test(name) ? 'Make it the first tag of its template, or put it in a table.' : 'Move it out of the select or form around it.'}`,
      );
    else if (isSelfClosed && !tag.isForeign && !VOID.test(name) && !mayBeSelfClosed(name))
      fail(`is not closed by "/>", so what follows arrives inside it. Write </${name}>.`);
    else if (
      tables.some(
        (table) =>
          table !== tag &&
          holds(table, written) &&
          !tag.closest((outer) => outer === table) &&
          tag.parent === table.parent,
      )
    )
      fail("is moved out of its table by HTML's parser. Put it in a cell, and any ItemsSource on a <tbody> or a <tr>.");
  }
}

/** The parser lets one `<details>` of a name be open, and takes the attribute off the others, binding and all. */
function checkDetails(context: CheckContext, { tags }: Markup): void {
  const opened = new Map<Tag | undefined, Set<string>>();
  for (const tag of tags.filter(
    (other) => other.name === 'details' && other.has('open') && literalOf(other, 'name') && isRead(other),
  )) {
    const tree = tag.closest(({ isTemplate }) => isTemplate);
    const names = opened.get(tree) ?? new Set();
    const name = tag.get('name')!;
    const problem = `HTML's parser drops a second "open" among the <details name="${name}">. Bind the name too, so that the parser sees no group.`;
    if (names.has(name)) context.report(tag, tag.attribute('open')!, 'markup-error', problem);
    opened.set(tree, names.add(name));
  }
}

/** Finds where HTML's parser makes something else of the markup than its author sees. */
export function checkParsing(context: CheckContext, markup: Markup): void {
  checkStartTags(context, markup);
  checkDetails(context, markup);
  for (const tag of markup.tags.filter(isRead)) {
    for (const offset of markup.repeats.filter((at) => at > tag.span.start && at < tag.span.end)) {
      const [name] = /[^\s"']*$/.exec(tag.source.text.slice(tag.span.start, offset))!;
      context.report(
        tag,
        { start: offset - name.length, end: offset },
        'markup-error',
        `${name} is written twice, and HTML's parser keeps the first. Case does not count.`,
      );
    }
    const siblings = tag.parent!.children;
    const isCutShort =
      tag.name === 'p' &&
      tag.endTag === undefined &&
      siblings.slice(siblings.indexOf(tag)).some(({ name, span }) => name === 'p' && span.start === span.end);
    if (isCutShort && REACHES_CONTENT.some((name) => tag.has(name)))
      context.report(
        tag,
        tag.span,
        'markup-error',
        "<p> is ended by HTML's parser at the first block in it, so the rest is outside it. Use a <div>.",
      );
  }
}
