import { asComposite } from '@xamlet/binding';
import { roleOf, tagsNamedWith, templateAround } from '../markup/roles.js';
import type { Tag } from '../markup/tags.js';
import { isExtension, literalOf, textOption, valueOf } from '../markup/values.js';

/** What an ElementName finds. Where it finds no tag, `known` are the names in reach, unless there is no telling. */
export interface Lookup {
  readonly tag?: Tag;
  readonly known?: readonly string[];
}

/** Whether a name is one that data may make. */
function mayBeGenerated(tag: Tag, name: string): boolean {
  const bound = valueOf(tag, 'x:name');
  const format =
    literalOf(tag, 'itemname') ?? (isExtension(bound) ? (textOption(bound, 'StringFormat') ?? '{0}') : undefined);
  return format !== undefined && name.startsWith(asComposite(format).split('{')[0]);
}

/** Text that stands directly in a template is in its scope. */
const scopeOf = (tag: Tag): Tag | undefined =>
  tag.isTemplate && roleOf(tag) !== 'conditional' ? tag : templateAround(tag);

/** Searches as the run time does: outward through templates, as far as the nearest view or component. */
export function findNamed(from: Tag, name: string): Lookup {
  const known: string[] = [];
  for (let template = scopeOf(from); template; template = templateAround(template)) {
    const tags = tagsNamedWith(template);
    const tag = tags.find((other) => other.get('x:name') === name);
    if (tag) return { tag };
    if (roleOf(template) === 'resource' || template.subtree.some((other) => mayBeGenerated(other, name))) return {};
    known.push(...tags.flatMap((other) => literalOf(other, 'x:name') ?? []));
    // A style is applied wherever its elements are.
    if (roleOf(template) === 'own') return from.closest((outer) => outer.name === 'xaml-style') ? {} : { known };
  }
  return {};
}
