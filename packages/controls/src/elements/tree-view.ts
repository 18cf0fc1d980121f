import { dataProperty } from '@xamlet/binding';
import { addBuiltIns, adoptStyles, guarded, idOf } from '@xamlet/dom';
import { setRevealer } from '@xamlet/features';
import { instanceAt, qualifierOf } from '@xamlet/names';
import { getValue, registerType, setCurrentValue, type DependencyProperty } from '@xamlet/properties';
import { batch } from '@xamlet/reactive';
import { generatorOf, itemAt, refreshItems, type ItemGenerator } from '@xamlet/templates';
import { css } from 'lit';
import { ariaOf, setAria } from '../base/aria.js';
import { ListedContainers } from '../selection/containers.js';
import { selectableType } from '../selection/selector-properties.js';
import { SELECTOR_STYLES } from '../selection/selector-styles.js';
import { Selector } from '../selection/selector.js';
import { TreeData } from '../selection/tree-data.js';

const STYLES = css`
  :where(xaml-tree-view .xaml-children) {
    padding-inline-start: 1.1em;
  }
  :where(.xaml-item[role='treeitem'])::before {
    content: '';
    display: inline-block;
    flex: none;
    width: 1.1em;
    height: 1.1em;
    vertical-align: -0.2em;
    clip-path: polygon(30% 25%, 65% 50%, 30% 75%);
  }
  :where(.xaml-item[aria-expanded]:dir(rtl))::before {
    rotate: 180deg;
  }
  :where(.xaml-item[role='treeitem'][aria-expanded])::before {
    border-inline-start: 1.1em solid;
    box-sizing: border-box;
  }
  :where(.xaml-item[role='treeitem'][aria-expanded='true'])::before {
    rotate: 90deg;
  }
`;

/** The element that holds an item's children. It follows the item, so that a click on the item can't land on them. */
const groupOf = (item: object): HTMLElement | undefined => instanceAt(item)?.roots[1] as HTMLElement | undefined;

const itemAbove = (group: Element): HTMLElement | undefined =>
  group.matches('.xaml-children') ? (instanceAt(group)!.roots[0] as HTMLElement) : undefined;

const listOf = (item: Element): Element => itemAt(item)!.presenter!.host;

/** Whether a tree's item shows its children. A container style can set it, bind it or trigger on it. */
export const IsExpandedProperty: DependencyProperty<boolean> = dataProperty(
  'IsExpanded',
  Boolean,
  selectableType('TreeViewItem', 'treeitem'),
  { bindsTwoWayByDefault: true, changed: (item) => refreshItems(groupOf(item)!) },
);
addBuiltIns(IsExpandedProperty);

const expand = (item: HTMLElement, isExpanded: boolean): void => setCurrentValue(item, IsExpandedProperty, isExpanded);

/** The number of children of each group that has no rows for them yet. */
const unopened = new WeakMap<object, number>();

/**
 * A tree in which the user selects one item. A `<template ItemsSource="{Binding Children}">` gives each item its
 * children, which are stamped when it is first expanded.
 *
 * @element xaml-tree-view
 */
export class XamlTreeView extends Selector {
  readonly #data = new TreeData();

  constructor() {
    super('treeitem', {
      isTree: true,
      shown(list, items) {
        const item = itemAbove(list.host);
        const isOpen = !item || list.rows.length || getValue(item, IsExpandedProperty);
        unopened.set(list, isOpen ? 0 : items.length);
        return isOpen ? items : [];
      },
    });
    setRevealer(this, 'items', {
      search: (testId) => this.#openPath(testId),
      show: (descendant) => this.#all.forEach((item) => groupOf(item)?.contains(descendant) && expand(item, true)),
    });
  }

  /** The test ids of an item's children start with its qualifier. */
  *#openPath(testId: string): Generator<Element> {
    const opened = new Set<HTMLElement>();
    const isNext = (item: HTMLElement): boolean =>
      ariaOf(item, 'expanded') === 'false' && !opened.has(item) && testId.startsWith(`${qualifierOf(itemAt(item)!)}.`);
    for (let item = this.#all.find(isNext); item; item = this.#all.find(isNext)) {
      opened.add(item);
      expand(item, true);
      yield this;
    }
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    this.role ??= 'tree';
    adoptStyles(this, SELECTOR_STYLES, STYLES);
    super.connectedCallback();
  }

  /** @internal */
  protected override findContainers(): ListedContainers {
    const all: HTMLElement[] = [];
    const stack = (generatorOf(this)?.rows ?? []).map((row) => row.container as HTMLElement).reverse();
    while (stack.length) {
      const item = stack.pop()!;
      all.push(item);
      for (const row of generatorOf(groupOf(item)!)?.rows.toReversed() ?? []) stack.push(row.container as HTMLElement);
    }
    for (const item of all) this.#data.noteRow(itemAt(item)!);
    return new ListedContainers(all);
  }

  /** @internal */
  protected override unlistedItems(withFiltered: boolean): readonly unknown[] {
    const lists = [this, ...this.#all.map(groupOf)].flatMap((host) => (host && generatorOf(host)) ?? []);
    return this.#data.unlistedItems(lists, withFiltered);
  }

  /** @internal */
  protected override pathOf(item: unknown): unknown {
    return this.#data.pathOf(item);
  }

  get #all(): readonly HTMLElement[] {
    return (this.itemContainers as ListedContainers).elements;
  }

  /** @internal */
  protected override itemsChanged(list: ItemGenerator): void {
    const group = list.host as HTMLElement;
    const item = itemAbove(group);
    let level = 1;
    for (let above = list.parent; above; above = above.parent) level++;
    for (const { container } of list.rows)
      if (!ariaOf(container as Element, 'level')) setAria(container as Element, 'level', level);
    if (!item) return;
    const hasChildren = list.rows.length || unopened.get(list);
    group.role = 'group';
    group.hidden = !(hasChildren && getValue(item, IsExpandedProperty));
    setAria(item, 'expanded', hasChildren ? `${!group.hidden}` : null);
    guarded(item).setAttribute('aria-owns', idOf(group));
  }

  /** @internal */
  protected override clicked(index: number, event: MouseEvent): void {
    const item = this.#all[index];
    const { direction, paddingInlineStart, fontSize } = getComputedStyle(item);
    const { left, right } = guarded(item).getBoundingClientRect();
    const x = direction === 'rtl' ? right - event.clientX : event.clientX - left;
    const isOnArrow = event.detail && x < parseFloat(paddingInlineStart) + 1.1 * parseFloat(fontSize);
    if (ariaOf(item, 'expanded') && (isOnArrow || event.detail === 2)) this.#toggle(item);
    else super.clicked(index, event);
  }

  /** @internal */
  protected override navigate(key: string, at: number, event: KeyboardEvent): number | boolean {
    const all = this.#all;
    const item = all[at];
    const expanded = ariaOf(item, 'expanded');
    const parent = itemAbove(listOf(item));
    if (expanded && (key === 'Enter' || key === (expanded === 'true' ? 'Left' : 'Right'))) {
      this.#toggle(item);
      return key !== 'Enter';
    }
    if (key === 'Left') return parent ? all.indexOf(parent) : true;
    if (key === 'Right') {
      const next = this.itemContainers.nextUsable(at + 1, 1);
      return groupOf(item)?.contains(all[next] ?? null) ? next : true;
    }
    if (key !== '*') return super.navigate(key, at, event);
    batch(() =>
      all.forEach((other) => listOf(other) === listOf(item) && ariaOf(other, 'expanded') && expand(other, true)),
    );
    return true;
  }

  /** @internal */
  protected picked(index: number): void {
    this.itemSelection.choose('select', [index]);
  }

  /** A selection that would go out of sight passes to the item that hides it. */
  #toggle(item: HTMLElement): void {
    const isExpanded = ariaOf(item, 'expanded') === 'true';
    const [selected = null] = this.itemContainers.selectedIn(this.itemSelection.model);
    if (isExpanded && groupOf(item)!.contains(selected)) this.picked(this.itemContainers.indexOf(item));
    expand(item, !isExpanded);
  }
}

registerType('TreeView', XamlTreeView);
