import { existingDefaultView, recordIdOf, type CollectionView, type CollectionViewGroup } from '@xamlet/data';
import { keySuffix } from '@xamlet/names';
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
import { lastUpTo, runsOf, type GroupRun } from './group-runs.js';

const layouts = new WeakMap<object, GroupLayout>();

/** Gives a control its say in how its groups are arranged. */
export function setGroupLayout(host: Element, layout: GroupLayout): void {
  layouts.set(host, layout);
}

const viewOf = (host: Element): CollectionView | undefined =>
  untracked(() => existingDefaultView(getValue(host, ItemsSourceProperty)));

/** Stamps a list's `<template slot="group">` for each group that has rows, and puts the rows below their headers. */
export class GroupHeaders extends Presenter implements Behavior, Listener, Task {
  queued = false;
  readonly headers = new Map<CollectionViewGroup, TemplateInstance>();
  readonly #dependent: Dependent;
  #labels = new Map<CollectionViewGroup, string>();
  #view: CollectionView | undefined;
  #template: Element | null = null;
  #runs: readonly GroupRun[] | undefined;

  constructor(readonly target: Element) {
    super(target);
    this.lifetime = attachBehavior(target, this);
    this.#dependent = new Dependent(true, this);
  }

  get #layout(): GroupLayout {
    return layouts.get(this.host) ?? (this.host.localName === 'select' ? OPTION_GROUPS : PLAIN_GROUPS);
  }

  /** The runs of the list's items; none if they are not grouped, or there is no template. */
  get runs(): readonly GroupRun[] {
    const view = viewOf(this.host);
    if (view !== this.#view) this.#runs = undefined;
    this.#view = view;
    if (!this.#runs) this.#dependent.collect(() => (this.#runs = view ? runsOf(view) : []));
    if (this.#runs!.length && this.#template?.parentNode !== this.host)
      this.#template = this.host.querySelector(':scope > template[slot=group]');
    return this.#template ? this.#runs! : [];
  }

  changed(): void {
    this.#runs = undefined;
    this.#layout.regrouped?.();
    enqueue(this, Phase.afterBindings);
  }

  /** `<list>_Group_<name>`, with a name for each level. */
  override labelOf({ data }: TemplateInstance): string {
    return `${generatorOf(this.host)!.names.listName()}_Group${this.#labels.get(data as CollectionViewGroup)}`;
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
    for (const { headers } of sections) for (const { data } of headers) unused.delete(data as CollectionViewGroup);
    if (sections.length) arrangeSections(sections, this.#layout, list.panel, end);
    else if (list.rows.some((row) => row.firstRoot.parentNode !== list.panel)) releaseRows(list, end);
    for (const [group, header] of unused) {
      this.headers.delete(group);
      this.#labels.delete(group);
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
      headers: groups.map(
        (group, level) => this.headers.get(group) ?? this.#stamp(groups.slice(0, level + 1), list.panel, end),
      ),
    }));
  }

  /** Stamps the header of the last of these groups, each of which is inside the one before. */
  #stamp(groups: readonly CollectionViewGroup[], panel: Element, end: Node | null): TemplateInstance {
    const group = groups.at(-1)!;
    const header = new TemplateInstance(this.#layout.planFor(compileTemplate(this.#template!)), this, group, 0);
    this.headers.set(group, header);
    this.#labels.set(group, groups.map(({ name }) => suffixOf(name)).join(''));
    header.bindInto(panel, end);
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

/** A group that is named by an object has no text for a name, so the object's id stands in. */
function suffixOf(name: unknown): string {
  const isRecord = Object(name) === name && (name as object).toString === Object.prototype.toString;
  return keySuffix(isRecord ? (recordIdOf(name) ?? Object.values(name as object)[0]) : name);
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
