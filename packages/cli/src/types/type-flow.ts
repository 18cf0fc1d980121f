import type { PathStep } from '@xamlet/binding';
import { namesReadOn } from '@xamlet/features';
import { findProperty, looseName, lowerFirst } from '@xamlet/properties';
import type { MarkupExtensionNode, MarkupExtensionValue } from '@xamlet/templates';
import { controlOf } from '../markup/controls.js';
import { hostOf, isDeclaring, isUsedWhereDeclared, resourceFor, roleOf, templateAround } from '../markup/roles.js';
import { Tag } from '../markup/tags.js';
import { isExtension, isKind, optionOf, textOption, valueOf } from '../markup/values.js';
import { eitherType, FLAG, groupType, recordType, UNKNOWN, viewType, type DataType } from './data-type.js';
import type { DeclaredTypes } from './declared-types.js';
import { followPath, stepsOf, type PathResult } from './follow-path.js';
import { findNamed } from './name-scopes.js';

/** A place where a value is written: at a tag, with a DataContext. */
export interface Site {
  readonly tag: Tag;
  readonly data: DataType;
  /** The innermost template that it is stamped by, if it is. */
  readonly template: Tag | undefined;
}

/** How many levels of a hierarchy are looked through for further types of item. */
const HIERARCHY_DEPTH = 8;

/** Works out the type of the DataContext at each tag, and of what each binding gives. */
export class TypeFlow {
  readonly #known = new Map<Tag, DataType>();
  readonly #items = new Map<Tag, DataType>();

  constructor(readonly declared: DeclaredTypes) {}

  /** The DataContext of what is in a tag. */
  dataIn(tag: Tag | undefined): DataType {
    if (!tag) return UNKNOWN;
    if (!this.#known.has(tag)) {
      // Bindings may refer to each other in a circle.
      this.#known.set(tag, UNKNOWN);
      this.#known.set(tag, this.declared.on(tag) ?? this.#inferDataIn(tag));
    }
    return this.#known.get(tag)!;
  }

  #inferDataIn(tag: Tag): DataType {
    if (tag.name === 'xaml-style' || tag.name === 'xaml-component') return UNKNOWN;
    if (!tag.isTemplate)
      return tag.has('datacontext') ? this.typeOfAttribute(tag, 'datacontext') : this.dataIn(tag.parent);
    const host = hostOf(tag)!;
    switch (roleOf(tag)) {
      case 'item':
        return this.#withLevelsBelow(tag, this.itemOf(host));
      case 'content':
        return tag.get('slot') ? this.itemOf(host) : this.typeOfAttribute(host, 'content');
      case 'group':
        return groupType();
      case 'resource':
      case 'foreign':
        return UNKNOWN;
      default:
        return this.dataIn(host);
    }
  }

  /** A hierarchical template shows its items' children too, which may be of other types. */
  #withLevelsBelow(template: Tag, top: DataType): DataType {
    const source = valueOf(template, 'itemssource');
    const levels = new Set([top]);
    for (const data of source === undefined || template.has('itemtemplate') ? [] : levels) {
      const result = isKind(source, 'Binding') && this.follow({ tag: template, data, template }, source);
      if (levels.size > HIERARCHY_DEPTH || !result) return UNKNOWN;
      if (!result.miss) levels.add(this.#converted(source, result.type).item ?? UNKNOWN);
    }
    return eitherType([...levels]);
  }

  /** The items of a list. A hierarchical template is a list too. */
  itemOf(host: Tag): DataType {
    if (!this.#items.has(host)) {
      // Views may be each other's source.
      this.#items.set(host, UNKNOWN);
      const source = this.typeOfAttribute(host, host.name === 'xaml-collection-view' ? 'source' : 'itemssource');
      this.#items.set(host, source.item ?? UNKNOWN);
    }
    return this.#items.get(host)!;
  }

  /** Where the text in a tag stands. */
  siteIn(tag: Tag): Site {
    const isOwn = tag.isTemplate && !/^(conditional|resources)$/.test(roleOf(tag));
    return { tag, data: this.dataIn(tag), template: isOwn ? tag : templateAround(tag) };
  }

  /** Where an attribute stands. */
  siteOf(tag: Tag, name: string): Site {
    if (tag.name === 'xaml-column' && name === 'binding' && tag.parent) {
      const row = new Tag(tag.source, 'template', tag, tag.span, []);
      return { tag: row, data: this.itemOf(tag.parent), template: row };
    }
    const isFromOutside = name === 'x:load' || looseName(name) === 'datacontext';
    return isFromOutside ? { tag, data: this.dataIn(tag.parent), template: templateAround(tag) } : this.siteIn(tag);
  }

  typeOfAttribute(tag: Tag, name: string): DataType {
    return this.typeOfValue(this.siteOf(tag, name), valueOf(tag, name));
  }

  typeOfValue(site: Site, value: MarkupExtensionValue | undefined): DataType {
    if (isKind(value, 'Binding', 'TemplateBinding')) return this.#converted(value, this.follow(site, value).type);
    if (isKind(value, 'x:Reference'))
      return this.#elementType(findNamed(site.tag, textOption(value, 'Name', true) ?? '').tag);
    const resource = resourceFor(site.tag, value);
    return resource?.name === 'xaml-collection-view' ? viewType(this.itemOf(resource)) : UNKNOWN;
  }

  #converted(binding: MarkupExtensionNode, type: DataType): DataType {
    if (optionOf(binding, 'Converter') || optionOf(binding, 'Pipe')) return UNKNOWN;
    return textOption(binding, 'Path', true)?.startsWith('!') ? FLAG : type;
  }

  /** Where a binding's path leads, before any converter. */
  follow(site: Site, binding: MarkupExtensionNode): PathResult {
    const isTemplateBinding = isKind(binding, 'TemplateBinding');
    const path = optionOf(binding, isTemplateBinding ? 'Property' : 'Path', true) ?? '';
    const steps = typeof path === 'string' ? stepsOf(path) : undefined;
    if (!steps || (isTemplateBinding && steps.length > 1)) return { type: UNKNOWN };
    const source = isTemplateBinding ? this.#templatedParent(site) : this.#sourceOf(site, binding);
    if (source) return followPath(source, steps);
    return this.#followFrom(site, steps);
  }

  #followFrom(site: Site, steps: readonly PathStep[]): PathResult {
    const outer = this.#outward(site, steps[0]);
    return outer ? this.#followFrom(outer, steps.slice(1)) : followPath(site.data, steps);
  }

  /** Where `$parent` or `$root` leads, unless the DataContext has a member of that name. */
  #outward(site: Site, step: PathStep | undefined): Site | undefined {
    if (step?.kind !== 'property' || !/^\$(parent|root)$/.test(step.name)) return undefined;
    if (site.data !== UNKNOWN && site.data.memberNames().includes(step.name)) return undefined;
    const isRoot = step.name === '$root';
    for (let { template } = site; template; template = templateAround(template)) {
      const role = roleOf(template);
      // A resource has the root of its user, which is known if that is the view or component that declares it.
      if (role === 'resource' && !(isRoot && isUsedWhereDeclared(template))) break;
      if (isRoot ? role === 'own' : /^(item|content|group)$/.test(role))
        // Below the top level of a hierarchy, the parent is another item.
        return isRoot
          ? this.siteIn(template)
          : template.has('itemssource')
            ? { ...site, data: UNKNOWN, template: undefined }
            : this.siteIn(hostOf(template)!);
      if (role === 'own') break;
    }
    return { ...site, data: UNKNOWN, template: undefined };
  }

  /** The source that a binding names, unless it has the DataContext's. */
  #sourceOf(site: Site, binding: MarkupExtensionNode): DataType | undefined {
    const [name, relative, source] = ['ElementName', 'RelativeSource', 'Source'].map((option) =>
      optionOf(binding, option),
    );
    if (name !== undefined)
      return this.#elementType(typeof name === 'string' ? findNamed(site.tag, name).tag : undefined);
    if (relative !== undefined) return this.#relative(site, relative);
    return source === undefined ? undefined : this.typeOfValue(site, source);
  }

  #relative(site: Site, relative: MarkupExtensionValue): DataType {
    const { tag } = site;
    const mode = isExtension(relative) ? textOption(relative, 'Mode', true) : relative;
    const written = isExtension(relative) ? optionOf(relative, 'AncestorType') : undefined;
    const type = (isExtension(written) ? textOption(written, 'TypeName', true) : written)?.toLowerCase();
    if (tag.isTemplate || isDeclaring(tag) || tag.closest(({ name }) => name === 'xaml-style')) return UNKNOWN;
    if (/^self$/i.test(mode ?? '')) return this.#elementType(tag);
    if (/^previousdata$/i.test(mode ?? ''))
      return site.template && roleOf(site.template) === 'item' ? this.dataIn(site.template) : UNKNOWN;
    if (/^templatedparent$/i.test(mode ?? '')) return this.#templatedParent(site);
    const matches = (other: Tag): boolean =>
      other.name === type ||
      other.get('tag') === type ||
      looseName(other.name) === `xaml${type}` ||
      (type === 'itemscontrol' && other.has('itemssource'));
    const found =
      type && !optionOf(relative as MarkupExtensionNode, 'AncestorLevel')
        ? tag.parent?.closest((other) => matches(other) || (other.isTemplate && roleOf(other) === 'resource'))
        : undefined;
    if (found?.name === 'xaml-component') return this.#componentType(found);
    return found && !found.isTemplate ? this.#elementType(found) : UNKNOWN;
  }

  #templatedParent({ template }: Site): DataType {
    const component = template && roleOf(template) === 'own' ? (template.parent ?? template) : undefined;
    return component && component.name !== 'xaml-view' ? this.#componentType(component) : UNKNOWN;
  }

  #componentType(component: Tag): DataType {
    return withBuiltIns(this.declared.componentType(component), { DataContext: () => this.dataIn(component) });
  }

  #elementType(tag: Tag | undefined): DataType {
    if (!tag) return UNKNOWN;
    const data = (): DataType => this.dataIn(tag);
    const item = (): DataType => this.itemOf(tag);
    const selects =
      tag.name === 'select' || !!(controlOf(tag.name) && findProperty(controlOf(tag.name)!.type, 'SelectedItem'));
    return withBuiltIns(
      this.declared.elementType(tag),
      {
        DataContext: data,
        dataContext: data,
        ItemsSource: () => this.typeOfAttribute(tag, 'itemssource'),
        // A tree's selected item may be of any level.
        ...(selects && tag.name !== 'xaml-tree-view' && { SelectedItem: item, selectedItem: item }),
      },
      tag.name,
    );
  }
}

/** An element has Xamlet's properties, and its own in WPF's spelling too. */
function withBuiltIns(type: DataType, members: Record<string, () => DataType>, tag = ''): DataType {
  if (type === UNKNOWN) return { ...recordType('element', members, UNKNOWN), kind: undefined };
  const builtIn = [...namesReadOn(tag, undefined), 'Text', 'Name'];
  const base: DataType = {
    ...recordType(type.name, {}, type),
    item: undefined,
    member(name) {
      const own = type.member(name) ?? type.member(lowerFirst(name));
      return own ?? (builtIn.some((known) => looseName(known) === looseName(name)) ? { type: UNKNOWN } : undefined);
    },
    memberNames: () => [...type.memberNames(), ...builtIn],
  };
  return recordType(tag ? `<${tag}>` : type.name, members, base);
}
