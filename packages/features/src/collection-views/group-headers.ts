import { existingDefaultView, type CollectionView } from '@xamlet/data';
import { guarded } from '@xamlet/dom';
import { getValue } from '@xamlet/properties';
import { Dependent, enqueue, Phase, schedule, untracked, type Listener, type Task } from '@xamlet/reactive';
import {
  attachBehavior,
  childTemplateOf,
  compileTemplate,
  generatorOf,
  ItemsSourceProperty,
  Presenter,
  TemplateInstance,
  type Behavior,
  type RowList,
} from '@xamlet/templates';
import { arrangeSections, releaseRows } from './arrange-sections.js';
import { madeHolderOf, OPTION_GROUPS, PLAIN_GROUPS, type GroupLayout, type Section } from './group-layout.js';
import { lastUpTo, runsOf, type GroupRun, type LabelledGroup } from './group-runs.js';

const layouts = new WeakMap<object, GroupLayout>();

/** Gives a control its say in how its groups are arranged. */
export function setGroupLayout(host: Element, layout: GroupLayout): void {
  layouts.set(host, layout);
}

const viewOf = (host: Element): CollectionView | undefined =>
  untracked(() => existingDefaultView(getValue(host, ItemsSourceProperty)));

/** The element that has the settings of a list, which may be that of an item's children. */
function outermostHost(host: Element): Element {
  let list = generatorOf(host);
  while (list?.parent) list = list.parent;
  return list?.host ?? host;
}

/** Stamps a list's `<template slot="group">` for each group that has rows, and puts the rows below their headers. */
export class GroupHeaders extends Presenter implements Behavior, Listener, Task {
  queued = false;
  /** By the labels of their groups, so that a header is kept for the same group of another view. */
  readonly headers = new Map<string, TemplateInstance>();
  readonly #dependent: Dependent;
  readonly #owner: Element;
  #view: CollectionView | undefined;
  #template: Element | null = null;
  #runs: readonly GroupRun[] | undefined;

  constructor(readonly target: Element) {
    super(target);
    this.lifetime = attachBehavior(target, this);
    this.#dependent = new Dependent(true, this);
    this.#owner = outermostHost(target);
  }

  get #layout(): GroupLayout {
    return layouts.get(this.#owner) ?? (this.host.localName === 'select' ? OPTION_GROUPS : PLAIN_GROUPS);
  }

  /** The runs of the list's items; none if they are not grouped, or there is no template. */
  get runs(): readonly GroupRun[] {
    const view = viewOf(this.host);
    if (view !== this.#view) this.#runs = undefined;
    this.#view = view;
    if (!this.#runs) this.#dependent.collect(() => (this.#runs = view ? runsOf(view) : []));
    if (this.#runs!.length && this.#template?.parentNode !== this.#owner)
      this.#template = guarded(this.#owner).querySelector(':scope > template[slot=group]');
    return this.#template ? this.#runs! : [];
  }

  changed(): void {
    this.#runs = undefined;
    this.#layout.regrouped?.();
    enqueue(this, Phase.afterBindings);
  }

  /** What the names in a group's header are qualified with. */
  qualifierFor(label: string): string {
    return `${generatorOf(this.host)!.names.listName()}_Group${label}`;
  }

  override labelOf({ key }: TemplateInstance): string {
    return this.qualifierFor(key as string);
  }

  run(): void {
    const list = generatorOf(this.host);
    if (!list || this.lifetime.isPaused) return;
    const { runs } = this;
    if (!runs.length && !this.headers.size) return;
    const anchor = childTemplateOf(this.host)?.anchor;
    const end = anchor?.parentNode === list.panel ? anchor : null;
    const unused = new Map(this.headers);
    const sections = this.#sectionsOf(list, runs, end);
    for (const { headers } of sections) for (const { key } of headers) unused.delete(key as string);
    if (sections.length) arrangeSections(sections, this.#layout, list.panel, end);
    else if (list.rows.some((row) => row.firstRoot.parentNode !== list.panel)) releaseRows(list, end);
    // A group that has got a level below it holds no rows itself.
    for (const { headers } of sections) for (const header of headers.slice(0, -1)) madeHolderOf(header)?.remove();
    for (const [label, header] of unused) {
      this.headers.delete(label);
      madeHolderOf(header)?.remove();
      header.remove();
      header.release();
    }
  }

  #sectionsOf(list: RowList, runs: readonly GroupRun[], end: Node | null): Section[] {
    const rowsByRun = new Map<GroupRun, TemplateInstance[]>();
    for (const row of runs.length ? list.rows : []) {
      const run = runs[lastUpTo(row.index, runs.length, (at) => runs[at].start)];
      if (!rowsByRun.get(run)?.push(row)) rowsByRun.set(run, [row]);
    }
    return Array.from(rowsByRun, ([{ groups }, rows]) => ({
      rows,
      headers: groups.map((group) => this.#headerFor(group, list.panel, end)),
    }));
  }

  #headerFor({ group, label }: LabelledGroup, panel: Element, end: Node | null): TemplateInstance {
    let header = this.headers.get(label);
    if (header) header.setData(group);
    else {
      header = new TemplateInstance(this.#layout.planFor(compileTemplate(this.#template!)), this, group, 0);
      header.key = label;
      this.headers.set(label, header);
      header.bindInto(panel, end);
    }
    return header;
  }

  suspend(): void {
    this.#dependent.stop();
    this.#runs = undefined;
    for (const header of this.headers.values()) header.suspend();
  }

  resume(): void {
    for (const header of this.headers.values()) header.resume();
    schedule(this, Phase.afterBindings);
  }

  moved(): void {
    // The headers hear of it themselves.
  }

  release(): void {
    this.#dependent.stop();
    for (const header of this.headers.values()) header.release();
  }
}

const presenters = new WeakMap<object, GroupHeaders>();

/** The headers of a list, if it shows a view or ever has. */
export function groupHeadersOf(host: Element): GroupHeaders | undefined {
  if (!presenters.has(host) && viewOf(host)) presenters.set(host, new GroupHeaders(host));
  return presenters.get(host);
}

/** A list's rows are changing, and must be put below their headers afterwards. */
export function arrangeGroups(host: Element): void {
  const headers = groupHeadersOf(host);
  if (headers) enqueue(headers, Phase.afterBindings);
}
