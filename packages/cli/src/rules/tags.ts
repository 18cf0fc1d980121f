import {
  couldBeProperty,
  DIRECTIVES,
  isOwnTag,
  ITEM_TAG,
  namesReadOn,
  nearMatches,
  slipAmong,
  slipInTag,
  slipInTargetType,
  TAKES_NAME,
} from '@xamlet/features';
import { invalidNameMessage, isValidName } from '@xamlet/names';
import { suggest } from '@xamlet/reactive';
import { controlOf } from '../markup/controls.js';
import { isDeclaring, isRead, isTextRead, roleOf, tagsNamedWith, templateAround } from '../markup/roles.js';
import { asWritten, type Attribute, type Tag } from '../markup/tags.js';
import { literalOf } from '../markup/values.js';
import { fileAt, linkOf } from '../project/project.js';
import type { CheckContext } from './check-context.js';
import { checkTexts, checkValue } from './values.js';

function checkTagName(context: CheckContext, tag: Tag): boolean {
  const { project } = context;
  const { name } = tag;
  const isWpf = /^(hierarchical)?datatemplate$|^[^.:]+\.\w+$/.test(name);
  if (tag.isForeign || tag.has('x:key') || project.componentOf(name) || project.mentions(name)) return true;
  if (!isRead(tag) && !name.includes('-')) return true;
  const [near] = name.includes('-') ? nearMatches(name, project.componentTags) : [];
  const problem = isWpf
    ? `HTML has no ${name.includes('.') ? 'property elements. Write an attribute or a child' : 'such tag. Write <template>'}.`
    : (slipInTag(name) ??
      (near && `there is no such component. Did you mean <${near}>?`) ??
      (name.startsWith('xaml-') && !isOwnTag(name) && !ITEM_TAG.test(name) && 'there is no such tag.'));
  if (problem) context.report(tag, tag.span, 'markup-error', `${tag}: ${problem}`);
  return !problem;
}

/** For Xamlet's controls and the project's components, an attribute that is bound must be a property. */
function checkAttributeName(context: CheckContext, tag: Tag, attribute: Attribute): void {
  const { name, value } = attribute;
  const { declared } = context.flow;
  const component = context.project.componentOf(tag.name);
  const control = controlOf(tag.name);
  const fail = (problem: string): void =>
    context.report(tag, attribute, 'markup-error', `${asWritten(tag, attribute)}: ${problem}`);
  const hint =
    /^x:/.test(name) && !DIRECTIVES.some((known) => known.toLowerCase() === name) && suggest(name, DIRECTIVES);
  if (hint) return fail(`there is no such attribute.${hint}`);
  if (tag.isTemplate || tag.isForeign || (tag.name.includes('-') && !control && !component)) return;
  const type = component ? declared.componentType(component) : (declared.domType(tag.name) ?? declared.domType('span'));
  const members = type?.memberNames() ?? [];
  const own = [
    ...namesReadOn(tag.name, control?.type),
    ...(component ? members.filter((member) => /^[A-Z][a-z]/.test(member)) : []),
  ];
  const isBound = value.startsWith('{');
  const slip = slipAmong(
    name,
    isBound,
    own,
    members.filter((member) => !/^on/.test(member)),
  );
  const isKnown = [...own, ...members, 'text', 'name'].some((known) => known.toLowerCase() === name);
  if (slip) fail(slip);
  else if (control && type && couldBeProperty(name) && !isKnown)
    fail(`${tag} has no such property.${suggest(name, own)}`);
  else if (
    name === 'name' &&
    !tag.has('x:name') &&
    !tag.name.includes('-') &&
    isRead(tag) &&
    !TAKES_NAME.test(tag.name)
  )
    fail(`that is HTML's name, which gives no test id. Write x:Name="${value}".`);
}

/** Two that `x:Load` may keep apart can share a name. */
function checkNames(context: CheckContext, template: Tag): void {
  const bearers = new Map<string, Tag>();
  const isConditional = (tag: Tag): boolean =>
    tag.closest((outer) => outer === template || outer.has('x:load'))?.has('x:load') ?? false;
  for (const tag of tagsNamedWith(template)) {
    const name = literalOf(tag, 'x:name');
    const first = name && bearers.get(name);
    const isOwn = tag.closest((outer) => outer === template);
    const areEditors =
      first &&
      [first, tag].every((one) => templateAround(one)?.get('slot') === 'edit') &&
      templateAround(first) !== templateAround(tag);
    if (name && !first) bearers.set(name, tag);
    if (!name || !isOwn) continue;
    if (!isValidName(name)) context.report(tag, tag.attribute('x:name')!, 'invalid-name', invalidNameMessage(name));
    else if (first && !areEditors && !(isConditional(first) && isConditional(tag)))
      context.report(
        tag,
        tag.attribute('x:name')!,
        'duplicate-name',
        `"${name}" is taken, on line ${first.source.placeOf(first.span.start).line}. Rename one of them.`,
      );
  }
}

function checkLink(context: CheckContext, tag: Tag): void {
  const link = linkOf(tag);
  // An address from the root depends on the server.
  if (link && /^[^/{]/.test(link.value) && !link.value.includes(':') && !fileAt(link.value, tag.source.path))
    context.report(tag, link, 'import-error', `there is no file ${link.value}.`);
}

function checkTargetType(context: CheckContext, tag: Tag): void {
  const type = tag.name === 'xaml-style' ? literalOf(tag, 'targettype') : undefined;
  const slip = type && !context.project.mentions(type) && slipInTargetType(type);
  if (slip) context.report(tag, tag.attribute('targettype')!, 'invalid-style', slip);
}

export function checkTag(context: CheckContext, tag: Tag): void {
  if (tag.closest((outer) => outer.has('x:literal')) || !checkTagName(context, tag)) return;
  const isStamped = isRead(tag);
  const isOurs = isStamped || tag.name.startsWith('xaml-') || !!context.project.componentOf(tag.name);
  checkLink(context, tag);
  checkTargetType(context, tag);
  for (const attribute of tag.attributes) {
    if (isOurs && !isDeclaring(tag)) checkAttributeName(context, tag, attribute);
    if (/^(d:|xmlns|mc:|x:datatype$)/.test(attribute.name)) continue;
    if (isStamped || (tag.name === 'xaml-column' && attribute.name === 'binding')) checkValue(context, tag, attribute);
    else if (/^\{Binding\b/.test(attribute.value) && !templateAround(tag))
      context.report(
        tag,
        attribute,
        'markup-error',
        'a binding is read only inside the <template> of a view, a component or a list.',
      );
  }
  if (isTextRead(tag)) checkTexts(context, tag);
  if (tag.isTemplate && isTextRead(tag) && !/^(conditional|resources)$/.test(roleOf(tag))) checkNames(context, tag);
}
