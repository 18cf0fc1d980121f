import { asComposite } from '@xamlet/binding';
import { escapeName } from '@xamlet/names';
import type { MarkupExtensionValue } from '@xamlet/templates';
import { controlOf } from '../markup/controls.js';
import { isDeclaring, isRead, isResourceList, resourceFor, resourcesAround, roleOf } from '../markup/roles.js';
import type { Tag } from '../markup/tags.js';
import { isExtension, isKind, literalOf, optionOf, textOption, valueOf } from '../markup/values.js';
import type { Project } from '../project/project.js';
import { DeclaredTypes } from '../types/declared-types.js';
import { followPath, stepsOf } from '../types/follow-path.js';
import { TypeFlow, type Site } from '../types/type-flow.js';
import { formatStep, INDEX, literalStep, qualifierStep, type IdKey, type IdStep } from './id-steps.js';

export type Steps = readonly IdStep[];

/** The qualifiers at a tag: that of its literal names, and that of the names which data makes. */
interface Scope {
  readonly own: Steps;
  readonly generated: Steps;
}

const scopeAt = (steps: Steps): Scope => ({ own: steps, generated: steps });

/** Works out the test ids that some markup will give, by the rules of the run time's names. */
export class IdList {
  readonly ids: Steps[] = [];
  readonly #project: Project;
  readonly #flow: TypeFlow;
  readonly #attribute: string;
  /** The templates that are being followed. One that is inside itself is followed twice. */
  readonly #open: Tag[] = [];

  constructor(project: Project, testIdAttribute = 'data-testid') {
    this.#attribute = testIdAttribute.toLowerCase();
    this.#project = project;
    this.#flow = new TypeFlow(new DeclaredTypes(project));
    const markups = project.given.flatMap((file) => file.markups);
    for (const { root } of markups) if (root.literalAt === undefined) this.#visitChildren(root, scopeAt([]));
    // A component that no page uses is listed as it would be without a name.
    const own = markups.flatMap(({ tags }) =>
      tags.filter((tag) => tag.name === 'xaml-component' || tag.literalAt !== undefined),
    );
    const usedTags = new Set(markups.flatMap(({ tags }) => tags.map(({ name }) => project.componentOf(name))));
    for (const component of own.filter((tag) => !usedTags.has(tag)))
      this.#stamp(templateOfComponent(component), scopeAt([]));
  }

  #stamp(template: Tag | undefined, scope: Scope, visit = (): void => this.#visitChildren(template!, scope)): void {
    if (!template || this.#open.filter((other) => other === template).length > 1) return;
    this.#open.push(template);
    visit();
    this.#open.pop();
  }

  #visitChildren(parent: Tag, scope: Scope, skipped?: Tag): void {
    for (const child of parent.children) this.#visit(child, scope, child === skipped ? scope.own : undefined);
  }

  #keyOf(site: Site, binding: MarkupExtensionValue): IdKey {
    const path =
      isKind(binding, 'Binding', 'TemplateBinding') && !optionOf(binding, 'Converter')
        ? textOption(binding, 'Path', true) || '.'
        : '?';
    return { path, kind: this.#flow.typeOfValue(site, binding).kind };
  }

  /** The step that a bound attribute gives. */
  #boundStep(tag: Tag, name: string): IdStep | undefined {
    const value = valueOf(tag, name);
    if (!isExtension(value)) return undefined;
    const inputs = isKind(value, 'MultiBinding') && !optionOf(value, 'Converter') ? value.positional : [value];
    return formatStep(
      asComposite(textOption(value, 'StringFormat') ?? '{0}'),
      inputs.map((input) => this.#keyOf(this.#flow.siteOf(tag, name), input)),
    );
  }

  #idOf(tag: Tag, scope: Scope): Steps | undefined {
    const isNamed = isRead(tag) || !!controlOf(tag.name) || !!this.#project.componentOf(tag.name);
    for (const name of [this.#attribute, 'automationproperties.automationid'].filter((other) => tag.has(other)))
      return [(isRead(tag) && this.#boundStep(tag, name)) || literalStep(tag.get(name)!)];
    const literal = isNamed && literalOf(tag, 'x:name');
    const bound = isRead(tag) && this.#boundStep(tag, 'x:name');
    return literal ? [...scope.own, literalStep(literal)] : bound ? [...scope.generated, bound] : undefined;
  }

  /** `given` is the id of an item's root that has a name from its list or its data. */
  #visit(tag: Tag, scope: Scope, given?: Steps): void {
    if (tag.has('x:literal') || isDeclaring(tag) || (tag.isTemplate && roleOf(tag) !== 'conditional')) return;
    const id = given ?? (tag.isTemplate ? undefined : this.#idOf(tag, scope));
    const inner = scopeAt(id ?? scope.own);
    const component = this.#project.componentOf(tag.name);
    if (id) this.ids.push(id);
    if (tag.name === 'xaml-view') this.#stamp(slotOf(tag), inner);
    else if (component) this.#stamp(templateOfComponent(component), inner);
    else if (!tag.has('itemssource') && tag.has('content'))
      for (const template of orByType(tag, templateFor(tag, 'contenttemplate')))
        this.#stamp(template, { ...inner, generated: scope.own });
    if (
      tag.has('itemssource') ||
      tag.has('itemname') ||
      /^xaml-(data-grid|combo-box|items-control|list-box)$/.test(tag.name)
    )
      this.#visitList(tag, scope, inner);
    for (const popup of popupsOf(tag)) this.#stamp(popup, scope);
    this.#visitChildren(tag, scope);
  }

  #visitList(list: Tag, scope: Scope, inner: Scope, settings = [list]): void {
    const setting = (name: string): string | undefined =>
      settings.map((tag) => literalOf(tag, name)).find((value) => value !== undefined);
    const source = valueOf(list, 'itemssource');
    const lastStep = isKind(source, 'Binding')
      ? stepsOf(textOption(source, 'Path', true) ?? '')?.findLast((step) => 'name' in step)
      : undefined;
    const name = (!list.isTemplate && literalOf(list, 'x:name')) || escapeName(lastStep?.name ?? 'Item');
    const [path, format] = [setting('itemkey'), setting('itemname')];
    const key = path ? { path, kind: followPath(this.#flow.itemOf(list), stepsOf(path) ?? []).type.kind } : INDEX;
    const template = settings
      .map((tag) => (tag.isTemplate && !tag.has('itemtemplate') ? tag : templateFor(tag, 'itemtemplate')))
      .find(Boolean);
    const root = template?.children.find((child) => !isDeclaring(child));
    const named = format ? formatStep(format, [key]) : root && this.#boundStep(root, 'x:name');
    const row = { own: [...scope.own, named ?? qualifierStep(name, key)], generated: scope.own };
    const labelled = (label: string): Scope =>
      scopeAt([...scope.own, { pattern: label, isQualifier: label !== name || inner.own === scope.own }]);
    if (named) this.ids.push(row.own);
    this.#stamp(template, row, () => {
      this.#visitChildren(template!, row, named && root);
      if (template!.has('itemssource')) this.#visitList(template!, scopeAt(row.own), row, [template!, ...settings]);
    });
    if (!template && !list.has('displaymemberpath') && list.name !== 'xaml-data-grid')
      for (const byType of orByType(list)) this.#stamp(byType, row);
    const style = resourceFor(list, valueOf(list, 'itemcontainerstyle'));
    for (const setter of style?.subtree.filter((tag) => /^(contextmenu|tooltip)$/i.test(tag.get('property') ?? '')) ??
      [])
      this.#stamp(slotOf(setter) ?? resourceFor(list, valueOf(setter, 'value')), row);
    this.#stamp(slotOf(list, 'group'), {
      own: [...scope.own, qualifierStep(`${name}_Group`, { path: 'Name', kind: 'text' })],
      generated: scope.own,
    });
    this.#stamp(slotOf(list, 'content'), { ...inner, generated: scope.own });
    this.#stamp(slotOf(list, 'empty'), labelled(name));
    if (list.name === 'xaml-combo-box') this.ids.push([...labelled(name).own, literalStep('Field')]);
    if (list.name === 'xaml-data-grid') this.#visitColumns(list, row, labelled(name), labelled(`${name}_Footer`));
  }

  #visitColumns(grid: Tag, row: Scope, header: Scope, footer: Scope): void {
    const columns = grid.children.filter(({ name }) => name === 'xaml-column');
    const hasFooter = columns.some((column) => column.has('footer') || slotOf(column, 'footer'));
    columns.forEach((column, index) => {
      const value = valueOf(column, 'binding');
      const path = isExtension(value) ? textOption(value, 'Path', true) : value;
      const title =
        literalOf(column, 'name') ||
        /[^.!/()[\]]+(?=[)\]]*$)/.exec(path ?? '')?.[0] ||
        literalOf(column, 'header') ||
        `Column${index}`;
      const name = escapeName(title);
      const kind = isExtension(value)
        ? this.#flow.typeOfAttribute(column, 'binding').kind
        : followPath(this.#flow.itemOf(grid), stepsOf(path ?? '') ?? []).type.kind;
      const isCheckBox = !slotOf(column) && (column.has('kind') ? column.get('kind') === 'CheckBox' : kind === 'flag');
      const isFixed = [grid, column].some((tag) => /^(true)?$/i.test(tag.get('isreadonly') ?? 'false'));
      const parts = [
        name,
        isCheckBox ? `${name}_Box` : value !== undefined && !isFixed && !slotOf(column, 'edit') && `${name}_Editor`,
      ];
      for (const part of parts) if (part) this.ids.push([...row.own, literalStep(part)]);
      for (const scope of hasFooter ? [header, footer] : [header]) this.ids.push([...scope.own, literalStep(name)]);
      for (const [slot, scope] of [
        [undefined, row],
        ['edit', row],
        ['header', header],
        ['footer', footer],
      ] as const)
        this.#stamp(slotOf(column, slot), scope);
    });
  }
}

const slotOf = (host: Tag, slot?: string): Tag | undefined =>
  host.children.find(
    (child) =>
      child.isTemplate &&
      child.get('slot') === slot &&
      !/^(conditional|resources?)$/.test(host.name === 'xaml-setter' ? '' : roleOf(child)),
  );

/** The template that a property names, else the one that is written in the tag. */
const templateFor = (host: Tag, property: string): Tag | undefined =>
  resourceFor(host, valueOf(host, property)) ?? slotOf(host);

/** Without a template of its own, an element shows its data by any of those that have a DataType. */
const orByType = (host: Tag, own?: Tag): Tag[] =>
  own ? [own] : resourcesAround(host).filter((entry) => entry.isTemplate && entry.has('datatype'));

const templateOfComponent = (component: Tag): Tag | undefined =>
  component.isTemplate ? component : component.subtree.find((tag) => tag.isTemplate && !tag.closest(isResourceList));

const popupsOf = (tag: Tag): Tag[] =>
  ['contextmenu', 'tooltip']
    .flatMap((name) => resourceFor(tag, valueOf(tag, name)) ?? [])
    .filter(({ isTemplate }) => isTemplate);
