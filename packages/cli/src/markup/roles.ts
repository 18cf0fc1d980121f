import type { MarkupExtensionValue } from '@xamlet/templates';
import { controlOf } from './controls.js';
import type { Tag } from './tags.js';
import { isKind, textOption, valueOf } from './values.js';

/** What a `<template>` is for. */
export type Role =
  'own' | 'conditional' | 'item' | 'content' | 'group' | 'adornment' | 'resources' | 'resource' | 'foreign';

export const isResourceList = (tag: Tag): boolean =>
  tag.name === 'xaml-resources' || (tag.isTemplate && tag.has('x:resources'));

/** Whether an `xaml` literal is a class's `static template`. Any other may be stamped anywhere. */
const isTemplateOfClass = ({ source, literalAt = 0 }: Tag): boolean =>
  /\bstatic\s[\w\s]*\btemplate\b[^=;]*=\s*xaml\s*`$/.test(source.text.slice(Math.max(0, literalAt - 120), literalAt));

/** `own` is the template of a view or a component; an `adornment` has its host's DataContext, and a `resource` its user's. */
export function roleOf(template: Tag): Role {
  const { parent } = template;
  const slot = template.get('slot');
  if (isResourceList(template)) return 'resources';
  if (template.has('x:load')) return 'conditional';
  if (!parent) return isTemplateOfClass(template) ? 'own' : 'resource';
  if (isResourceList(parent) || parent.name === 'xaml-setter' || template.has('x:key')) return 'resource';
  if (parent.name === 'xaml-column') return slot === 'header' || slot === 'footer' ? 'adornment' : 'item';
  if (slot) return ({ group: 'group', content: 'content', empty: 'adornment' } as const)[slot as 'group'] ?? 'foreign';
  if (/^xaml-(view|component)$/.test(parent.name)) return 'own';
  if (parent.has('itemssource')) return 'item';
  if (parent.has('content') || parent.name === 'xaml-content-control') return 'content';
  return parent.name.startsWith('xaml-')
    ? 'item'
    : template.has('x:datatype') || template.has('x:name')
      ? 'resource'
      : 'foreign';
}

/** The element that a template is stamped for. That of a column's is its grid. */
export const hostOf = ({ parent }: Tag): Tag | undefined => (parent?.name === 'xaml-column' ? parent.parent : parent);

/** The nearest template around a tag that is stamped on its own. */
export const templateAround = (tag: Tag): Tag | undefined =>
  tag.parent?.closest((outer) => outer.isTemplate && !/^(conditional|resources)$/.test(roleOf(outer)));

/** Whether Xamlet reads the extensions in a tag's attributes: it is in a template that is stamped, or among resources. */
export function isRead(tag: Tag): boolean {
  const template = templateAround(tag);
  if (tag.closest((outer) => outer.has('x:literal'))) return false;
  return template
    ? roleOf(template) !== 'foreign'
    : !!tag.closest(isResourceList) || (tag.isTemplate && roleOf(tag) === 'item');
}

/** The same for the text in a tag. */
export const isTextRead = (tag: Tag): boolean =>
  tag.isTemplate && !/^(conditional|resources)$/.test(roleOf(tag))
    ? roleOf(tag) !== 'foreign' && !tag.closest((outer) => outer.has('x:literal'))
    : isRead(tag) && !/^(script|style)$/.test(tag.name);

/** The tags of a template that are stamped with it, and so share its name scope. */
export const tagsOfScope = (tag: Tag): Tag[] =>
  tag.children.flatMap((child) => {
    if (isResourceList(child) || child.has('x:literal')) return [];
    const isInRow = child.isTemplate && child.parent!.name === 'xaml-column';
    return child.isTemplate && (isInRow || roleOf(child) !== 'conditional') ? [child] : [child, ...tagsOfScope(child)];
  });

/** The tags whose names one instance of a template has. A grid's row has those of all its columns' templates. */
export function tagsNamedWith(template: Tag): Tag[] {
  if (template.parent?.name !== 'xaml-column') return tagsOfScope(template);
  const isAlike = (other: Tag): boolean =>
    other.isTemplate &&
    (roleOf(other) === 'item' ? roleOf(template) === 'item' : other.get('slot') === template.get('slot'));
  const columns = hostOf(template)!.children.filter(({ name }) => name === 'xaml-column');
  return columns.flatMap(({ children }) => children.filter(isAlike)).flatMap(tagsOfScope);
}

/** The resources that a tag can see, nearest first. */
export function resourcesAround(tag: Tag): Tag[] {
  const entriesOf = (list: Tag): Tag[] =>
    list.children.flatMap((entry) =>
      isResourceList(entry) && !entry.has('x:key') ? entriesOf(entry) : [entry, ...swallowedBy(entry)],
    );
  // What follows a self-closed tag has arrived inside it.
  const swallowedBy = (entry: Tag): Tag[] => (entry.endTag === undefined && !entry.isTemplate ? entriesOf(entry) : []);
  const own = tag.children.filter(isResourceList).flatMap(entriesOf);
  return tag.parent ? [...own, ...resourcesAround(tag.parent)] : own;
}

/** The resource that a value refers to, if it is written around the tag. */
export function resourceFor(tag: Tag, value: MarkupExtensionValue | undefined): Tag | undefined {
  const key = isKind(value, 'StaticResource', 'DynamicResource') && textOption(value, 'ResourceKey', true);
  // Only a template may use itself. For any other entry, its own key is that of an outer one.
  const isMeant = (entry: Tag): boolean => entry.get('x:key') === key && (entry !== tag || tag.isTemplate);
  return key ? resourcesAround(tag).find(isMeant) : undefined;
}

/** Whether a resource is referred to in the template of the view or component that declares it. */
export function isUsedWhereDeclared(resource: Tag): boolean {
  const ownTemplateOf = (tag: Tag): Tag | undefined =>
    tag.parent?.closest((outer) => outer.isTemplate && roleOf(outer) === 'own');
  const own = ownTemplateOf(resource);
  const refersToIt = (tag: Tag): boolean =>
    tag.attributes.some(({ name }) => resourceFor(tag, valueOf(tag, name)) === resource);
  return !!own?.subtree.some((tag) => ownTemplateOf(tag) === own && refersToIt(tag));
}

/** Whether a tag declares something, such as a style or a resource, rather than being an element of the page. */
export const isDeclaring = (tag: Tag): boolean => tag.name.startsWith('xaml-') && !controlOf(tag.name);
