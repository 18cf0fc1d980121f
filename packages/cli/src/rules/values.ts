import { parsePath } from '@xamlet/binding';
import { parseGesture, readingOfText, readingOfValue, VERBATIM } from '@xamlet/features';
import { looseName } from '@xamlet/properties';
import { messageOf, suggest, type DiagnosticCode } from '@xamlet/reactive';
import { parseValue, type MarkupExtensionNode, type MarkupExtensionValue } from '@xamlet/templates';
import { roleOf, templateAround } from '../markup/roles.js';
import type { Attribute, Tag } from '../markup/tags.js';
import { extensionsInText, isExtension, isKind, textOption } from '../markup/values.js';
import { propertyOfComponent, writesBack } from '../project/two-way.js';
import { UNKNOWN, type DataType } from '../types/data-type.js';
import { followPath, stepsOf } from '../types/follow-path.js';
import type { Site } from '../types/type-flow.js';
import type { CheckContext } from './check-context.js';
import { checkExtension } from './extensions.js';
import { problemWithFormat } from './formats.js';

/** The attributes that hold a path from an item. */
const ITEM_PATHS = /^(itemkey|displaymemberpath|selectedvaluepath|textpath|sortmemberpath|sortby|groupby)$/;

const isHandler = (name: string): boolean => /^(on|key)\./.test(name);

/** A flag, a text or a number is no handler, command or collection. */
const isPlain = ({ kind }: DataType): boolean => !!kind && kind !== 'other';

/** An element's own property comes before Xamlet's of that name, and a third party's element may have any. */
const mayBeOwn = ({ project }: CheckContext, tag: Tag, name: string): boolean =>
  project.componentOf(tag.name)
    ? !!propertyOfComponent(project, tag, name)
    : tag.name.includes('-') && !tag.name.startsWith('xaml-');

/** A handler's bare name is looked for on each DataContext around it, and then on the component. */
function checkHandlerName(context: CheckContext, site: Site, attribute: Attribute, name: string): void {
  const { flow } = context;
  const { tag } = site;
  const own = tag.closest((outer) => outer.isTemplate && /^(own|resource|foreign)$/.test(roleOf(outer)));
  const owners = new Set([site.data]);
  for (let outer: Tag | undefined = tag; outer && outer !== own?.parent; outer = outer.parent)
    owners.add(flow.dataIn(outer));
  // A view inherits the contexts around it, and a resource those of its user.
  const isClosed = own && roleOf(own) === 'own' && !templateAround(own);
  const component = own?.parent?.name === 'xaml-view' ? undefined : own && flow.declared.classOf(own.parent ?? own);
  const types = [...owners, ...(component ? [component] : [])];
  const steps = stepsOf(name);
  if (!isClosed || !steps) return;
  const found = types.map((type) => followPath(type, steps)).filter(({ miss }) => !miss);
  if (found.some(({ type }) => !isPlain(type))) return;
  const hint = suggest(
    name,
    types.flatMap((type) => type.memberNames()),
  );
  // A component's user may have the handler, so only a near match tells of a slip.
  if (!found.length && !hint && own.parent?.name !== 'xaml-view') return;
  const problem = found.length
    ? `"${name}" is of type ${found[0].type.name}, and no handler.`
    : `no DataContext here${component ? ', nor the component,' : ''} has a handler "${name}".${hint}`;
  context.report(tag, attribute, 'path-error', problem, name);
}

function checkItemPaths(context: CheckContext, tag: Tag, attribute: Attribute, text: string): void {
  const host = tag.name === 'xaml-column' ? tag.parent! : tag;
  const template = host.children.find(
    (child) => child.isTemplate && roleOf(child) === 'item' && child.has('itemssource'),
  );
  const item = template ? context.flow.dataIn(template) : context.flow.itemOf(host);
  const paths = /by$/.test(attribute.name) ? text.split(',').map((part) => part.trim().split(/\s+/)[0]) : [text];
  for (const path of paths) {
    try {
      context.reportMiss(tag, attribute, followPath(item, parsePath(path)));
    } catch (error) {
      context.report(tag, attribute, 'markup-error', messageOf(error));
    }
  }
}

function checkText(context: CheckContext, site: Site, attribute: Attribute, text: string, tag: Tag): void {
  const name = looseName(attribute.name);
  const fail = (code: DiagnosticCode, problem: string | false | undefined): unknown =>
    problem && context.report(tag, attribute, code, problem);
  const isFilter = tag.name === 'xaml-collection-view' && name === 'filter';
  const isDeclaredHandler = /^(xaml-event-setter handler|xaml-command-binding (executed|canexecute))$/.test(
    `${tag.name} ${name}`,
  );
  if (!isHandler(attribute.name) && mayBeOwn(context, tag, name)) return;
  if (text && (isHandler(attribute.name) || isFilter || isDeclaredHandler))
    checkHandlerName(context, site, attribute, text);
  else if (ITEM_PATHS.test(name) || (tag.name === 'xaml-column' && name === 'binding'))
    checkItemPaths(context, tag, attribute, text);
  else if (name === 'itemname')
    fail('format-error', problemWithFormat(`{}${text.includes('{') ? text : '{0}'}`, UNKNOWN, false));
  else if (name === 'itemstringformat' && !tag.has('displaymemberpath'))
    fail('format-error', problemWithFormat(text, context.flow.itemOf(tag), false));
  else if (name === 'contentstringformat')
    fail('format-error', problemWithFormat(text, context.flow.typeOfAttribute(tag, 'content'), false));
  else if (name === 'itemssource') fail('invalid-items-source', `text is no collection. Write {Binding ${text}}.`);
  else if (name === 'contextmenu') fail('markup-error', `a ContextMenu is a template. Write {StaticResource ${text}}.`);
}

/** Whether what a binding gives suits the attribute that it is in. */
function checkResult(
  context: CheckContext,
  site: Site,
  attribute: Attribute,
  binding: MarkupExtensionNode,
  tag: Tag,
): void {
  const name = looseName(attribute.name);
  const type = context.flow.typeOfValue(site, binding);
  const path = textOption(binding, 'Path', true) ?? '';
  const fail = (code: DiagnosticCode, problem: string): void =>
    context.report(tag, attribute, code, problem, /[^.!]*$/.exec(path)![0] || undefined);
  const isSource =
    name === 'itemssource' || name === 'columnssource' || (name === 'source' && tag.name === 'xaml-collection-view');
  const { isReadOnly, type: end } = context.flow.follow(site, binding);
  const isOurs = !mayBeOwn(context, tag, name);
  if (isOurs && isSource && !type.item)
    fail('invalid-items-source', `"${path || 'the DataContext'}" is of type ${type.name}, which is no collection.`);
  else if (isPlain(type) && (isHandler(attribute.name) || (isOurs && name === 'command')))
    fail('invalid-command', `"${path}" is of type ${type.name}, and can't be run.`);
  // A check box and a multiple select change a collection where it is.
  else if (isReadOnly && !(end !== UNKNOWN && end.item) && writesBack(context.project, tag, attribute.name, binding))
    fail('invalid-binding', `"${path}" is read-only, so a binding can't write to it. Add Mode=OneWay.`);
}

/** Checks the value of an attribute that Xamlet reads. */
export function checkValue(context: CheckContext, tag: Tag, attribute: Attribute): void {
  const { name } = attribute;
  const { text, problems } = readingOfValue(name, attribute.value);
  const site = context.flow.siteOf(tag, name);
  for (const { message } of problems) context.report(tag, attribute, 'markup-error', message);
  let value: MarkupExtensionValue;
  try {
    if (name.startsWith('key.')) parseGesture(name.slice(4).replace(/\.global$/, ''));
    value = parseValue(text);
  } catch (error) {
    return context.report(tag, attribute, 'markup-error', messageOf(error));
  }
  if (!isExtension(value)) return checkText(context, site, attribute, value, tag);
  checkExtension(context, site, { node: value, span: attribute });
  if (isKind(value, 'Binding')) checkResult(context, site, attribute, value, tag);
}

/** Checks the extensions in the text of a tag. */
export function checkTexts(context: CheckContext, tag: Tag): void {
  const isVerbatim = !!tag.closest(({ name }) => VERBATIM.split(',').includes(name));
  for (const text of tag.texts.filter((span) => span.text.includes('{'))) {
    const first = { ...text, start: Math.max(text.start, tag.source.text.indexOf('{', text.start)) };
    for (const { message } of isVerbatim ? [] : readingOfText(text.text).problems)
      context.report(tag, first, 'markup-error', message);
    for (const written of extensionsInText(tag, text)) {
      if ('node' in written) checkExtension(context, context.flow.siteIn(tag), written);
      else context.report(tag, written.span, 'markup-error', messageOf(written.error));
    }
  }
}
