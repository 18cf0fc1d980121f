import { dataProperty, namedOwner } from '@xamlet/binding';
import { existingDefaultView, indexOfItem, isListed } from '@xamlet/data';
import { adoptStyles, guarded, isElement, listenTo, toFlag, windowOf } from '@xamlet/dom';
import {
  focusedBelow,
  setGroupLayout,
  setRevealer,
  type DependencyPropertyDeclarations,
  type SelectionMode,
} from '@xamlet/features';
import { definitionOf, registerType } from '@xamlet/properties';
import { describe, Effect, suggest, untracked } from '@xamlet/reactive';
import {
  containerType,
  derivedPlan,
  generatorOf,
  itemAt,
  refreshItems,
  type ItemGenerator,
  type TemplatePlan,
} from '@xamlet/templates';
import { ariaOf, setAria } from '../base/aria.js';
import type { Containers } from '../selection/containers.js';
import { MultiSelector } from '../selection/multi-selector.js';
import { choiceProperty, selectableType } from '../selection/selector-properties.js';
import { SELECTOR_STYLES } from '../selection/selector-styles.js';
import { PARKED_STYLE, revealOnInput } from '../virtual/drawn-lines.js';
import { ScaledViewport } from '../virtual/scaled-viewport.js';
import { UndrawnFlags } from '../virtual/undrawn-flags.js';
import { VirtualContainers } from '../virtual/virtual-containers.js';
import { VirtualGenerator } from '../virtual/virtual-generator.js';
import { virtualRevealer } from '../virtual/virtual-revealer.js';
import { CellCursor, skipWidgets } from './cell-cursor.js';
import { ColumnActions } from './column-actions.js';
import { layOutColumns } from './column-layout.js';
import { ColumnSet } from './column-set.js';
import type { XamlColumn } from './column.js';
import { listenForCopy, textOfRows, type ClipboardCopyMode } from './copying.js';
import { GridEditing } from './grid-editing.js';
import { GridFrame } from './grid-frame.js';
import { GridKeys, type RowKeys } from './grid-keys.js';
import type { CellPlace, GridModel } from './grid-model.js';
import { GRID_STYLES } from './grid-styles.js';
import { HeaderGestures } from './header-gestures.js';
import type { ColumnDescription } from './made-columns.js';
import { rowPlan, spanningPlan } from './row-plans.js';
import { Sorting } from './sorting.js';

const gridOwner = namedOwner('DataGrid');
const gridMode = choiceProperty<SelectionMode>('SelectionMode', ['Extended', 'Single', 'Multiple'], gridOwner);
const copyMode = choiceProperty<ClipboardCopyMode>(
  'ClipboardCopyMode',
  ['ExcludeHeader', 'IncludeHeader', 'None'],
  gridOwner,
);

/** Enough to fill it, should it be shown before it has been measured. */
const ROWS_OUT_OF_SIGHT = 12;

const columnsSource = dataProperty('ColumnsSource', Object, gridOwner);
definitionOf(columnsSource).takesStreams = true;

/**
 * A table of items, in `<xaml-column>`s, that the user sorts, selects in and edits. It draws only the rows in view.
 *
 * @element xaml-data-grid
 * @cssprop --xaml-surface - The colour behind the rows.
 * @cssprop --xaml-error - The colour of a value that is refused.
 */
export class XamlDataGrid extends MultiSelector {
  /** The properties that this class adds, each with its type and metadata. */
  static override dependencyProperties: DependencyPropertyDeclarations = {
    selectionMode: gridMode,
    clipboardCopyMode: copyMode,
    columnsSource,
    autoGenerateColumns: {
      type: Object,
      coerce: (_, value) => (value === null ? null : value === '' || toFlag(value)),
    },
    frozenColumnCount: { defaultValue: 0 },
    isReadOnly: { defaultValue: false },
    canUserSortColumns: { defaultValue: true },
    canUserResizeColumns: { defaultValue: true },
    canUserReorderColumns: { defaultValue: true },
  };

  /** How rows are selected. It is `Extended` by default. */
  declare selectionMode: SelectionMode;
  /** Whether the selected rows can be copied, and whether with the headers. */
  declare clipboardCopyMode: ClipboardCopyMode;
  /** Columns that data describes. They follow those that are written. */
  declare columnsSource: Iterable<ColumnDescription | string> | null;
  /** Whether the first item's members get columns. If null, they do when there are no others. */
  declare autoGenerateColumns: boolean | null;
  /** How many columns stay at the start while the others scroll. */
  declare frozenColumnCount: number;
  /** Keeps the user from editing any cell. */
  declare isReadOnly: boolean;
  /** Whether headers sort. */
  declare canUserSortColumns: boolean;
  /** Whether the user can change the columns' widths. */
  declare canUserResizeColumns: boolean;
  /** Whether the user can move columns. */
  declare canUserReorderColumns: boolean;

  readonly #columns = new ColumnSet(this);
  readonly #sorting = new Sorting(this);
  readonly #actions = new ColumnActions(this, this.#columns, this.#sorting);
  readonly #cursor = new CellCursor();
  readonly #undrawnFlags = new UndrawnFlags(() => this.itemSelection.invalidate());
  readonly #rowPlans = new WeakMap<object, TemplatePlan>();
  readonly #model: GridModel = {
    element: this,
    columns: () => this.#columns.shown,
    containers: () => this.itemContainers,
    cellOf: (event) => this.#cellOf(event),
    focusCell: (row, column) => this.#focusCell(row, column),
    revealFocus: () => this.tabStop.index >= 0 && this.#viewport.reveal(this.tabStop.index),
  };
  readonly #editing = new GridEditing(this.#model);
  readonly #viewport: ScaledViewport;
  readonly #frame: GridFrame;
  /** Follows what changes the look of the columns, but not the rows. */
  #looks: Effect | undefined;
  #stopListening: (() => void)[] = [];
  /** The view that it last read its items from, and the filter which that had. */
  #lastRead: { readonly view: unknown; readonly filter: unknown } | undefined;

  constructor() {
    const panel = document.createElement('div');
    super('row', {
      panel,
      create: () => new VirtualGenerator(this),
      planFor: () => this.#rowPlan(),
      shown: (_, items) => this.#load(items),
    });
    this.#viewport = new ScaledViewport({
      control: this,
      scroller: this,
      panel,
      linesOutOfSight: ROWS_OUT_OF_SIGHT,
      measureCover: () => this.#frame.measure(),
      describe: (row, line) => this.#describe(row, line),
      redrawn: () => this.#rowsRedrawn(),
    });
    this.#frame = new GridFrame(this, this.#viewport.body);
    setGroupLayout(this, {
      planFor: (plan) => derivedPlan(plan, 'grid group', () => spanningPlan(plan, 'xaml-group-header xaml-grid-group')),
      holderOf: () => undefined,
      regrouped: () => refreshItems(this),
    });
    const header = new HeaderGestures(this.#model, this.#actions);
    const rows: RowKeys = { navigate: (...args) => this.navigate(...args), picked: (...args) => this.picked(...args) };
    new GridKeys(this.#model, rows, this.#editing, header);
    listenTo(this, ['focusin', 'click'], (event) => this.#followUser(event), true);
    revealOnInput(this, (index) => this.#viewport.reveal(index));
    setRevealer(
      this,
      'items',
      virtualRevealer(this, (index) => this.#viewport.reveal(index)),
    );
  }

  /** All its columns, hidden ones too, in the order in which they are shown. */
  get columns(): readonly XamlColumn[] {
    return this.#columns.all;
  }

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    this.role ??= 'grid';
    adoptStyles(this, SELECTOR_STYLES, PARKED_STYLE, GRID_STYLES);
    this.#viewport.connect();
    super.connectedCallback();
    for (const stop of this.#stopListening) stop();
    this.#stopListening = [
      listenForCopy(this, () => this.#textToCopy()),
      listenTo(
        windowOf(this),
        ['keydown'],
        (event) => (event as KeyboardEvent).key === 'Tab' && skipWidgets(this),
        true,
      ),
    ];
    refreshItems(this);
  }

  /** Lets go of what the element has in the page. An override must call `super.disconnectedCallback()`. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.isConnected) return;
    this.#viewport.disconnect();
    for (const stop of this.#stopListening) stop();
  }

  /** Scrolls to an item's row, and to a column if one is named. Returns that cell or row, or null if there is none. */
  scrollToItem(item: unknown, columnName?: string): HTMLElement | null {
    const index = indexOfItem(this.itemContainers.items(), item);
    if (index >= 0) this.#viewport.reveal(index);
    const row = this.itemContainers.at(index);
    if (columnName === undefined) return row ?? null;
    const cell = row?.children[this.#indexOfColumn(columnName)] as HTMLElement | undefined;
    cell?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    return cell ?? null;
  }

  /** Opens the editor of an item's cell. Returns false if that can't be edited. */
  beginEdit(item: unknown, columnName: string): boolean {
    return this.#editing.begin(indexOfItem(this.itemContainers.items(), item), this.#indexOfColumn(columnName));
  }

  /** Writes and closes the open editor, if there is one. Resolves to false if its value is refused. */
  async commitEdit(): Promise<boolean> {
    return this.#editing.editor?.commit() ?? true;
  }

  /** Closes the open editor, if there is one, and leaves its source as it found it. */
  cancelEdit(): void {
    this.#editing.editor?.cancel();
  }

  #indexOfColumn(name: string): number {
    const titles = this.#columns.shown.map(({ title }) => title);
    if (!titles.includes(name))
      throw new RangeError(`${describe(this)} shows no column "${name}".${suggest(name, titles)}`);
    return titles.indexOf(name);
  }

  /** @internal */
  protected get activeMode(): SelectionMode {
    return this.selectionMode;
  }

  /** @internal */
  protected override get axis(): null {
    return null;
  }

  /** @internal */
  protected override isContainer(element: Element): boolean {
    return super.isContainer(element) && !!itemAt(element);
  }

  /** @internal */
  protected override findContainers(): Containers {
    const list = generatorOf(this) as VirtualGenerator | undefined;
    return list ? new VirtualContainers(list, (index) => this.#viewport.draw(index)) : super.findContainers();
  }

  /** @internal */
  protected override takeToggles(): [index: number, isSelected: boolean][] {
    return [
      ...this.#undrawnFlags.takeToggles(this.selectedFlags.member, this.itemContainers.items()),
      ...super.takeToggles(),
    ];
  }

  /** @internal */
  protected override stopIn(row: HTMLElement | undefined): HTMLElement | undefined {
    // While the stop's row is not drawn, the grid itself takes the focus and passes it on.
    const header = row || this.tabStop.index < 0 ? this.#frame.headerRow : undefined;
    return this.disabled ? undefined : this.#cursor.cellIn(row, header, this.#columns.shown);
  }

  /** @internal */
  protected override scrollToContainer(index: number): void {
    this.#viewport.reveal(index);
  }

  /** @internal */
  protected override itemsChanging(list: ItemGenerator): void {
    super.itemsChanging(list);
    if (this.isConnected && this.#frame.content.parentNode !== this) this.append(this.#frame.content);
    this.#sorting.followSource();
    // They stay none if the ItemsSource turns out to be no collection.
    (list as VirtualGenerator).items = [];
  }

  /** @internal */
  protected override settled(): void {
    if (this.disabled) void this.commitEdit();
    super.settled();
  }

  #load(items: readonly unknown[]): readonly unknown[] {
    // Until it is in the page, its columns may not have been given their properties.
    if (this.#frame.content.parentNode) this.#columns.read(items);
    this.#followFilter();
    return this.#viewport.load(items);
  }

  /** A new filter is a new search, in whose results the old scroll position means nothing. */
  #followFilter(): void {
    const view = untracked(() => existingDefaultView(this.itemsSource));
    const filter = untracked(() => view?.filter);
    if (view && view === this.#lastRead?.view && filter !== this.#lastRead.filter) this.#viewport.rewind();
    this.#lastRead = { view, filter };
  }

  #rowPlan(): TemplatePlan {
    const { shown } = this.#columns;
    if (!this.#rowPlans.has(shown)) this.#rowPlans.set(shown, rowPlan(shown));
    return this.#rowPlans.get(shown)!;
  }

  /** @internal */
  protected override itemsChanged(list: ItemGenerator): void {
    const frame = this.#frame;
    const { shown } = this.#columns;
    const { items } = list as VirtualGenerator;
    if (!frame.content.parentNode) return;
    if (!items.length) this.#viewport.load(items);
    const hadFocus = !!focusedBelow(frame.content);
    frame.show(shown, !items.length);
    frame.countRows(this.#viewport.lines.count);
    if (hadFocus && !focusedBelow(this)) this.stopIn(undefined)?.focus({ preventScroll: true });
    this.#looks?.stop();
    const showColumns = (): void => {
      layOutColumns(frame.content, shown);
      this.#actions.show(frame.headerCells, shown);
    };
    this.#looks = new Effect(showColumns, { weak: true, target: this });
  }

  #describe(row: HTMLElement, line: number): void {
    const place = `${line + 2}`;
    if (ariaOf(row, 'rowindex') !== place) setAria(row, 'rowindex', place);
    if (!itemAt(row)) setAria(row.firstElementChild!, 'colspan', `${this.#columns.shown.length}`);
  }

  #rowsRedrawn(): void {
    this.selectedFlags.rowsRedrawn(generatorOf(this)!.rows[0]?.container as HTMLElement | undefined);
    this.tabStop.show();
  }

  #cellOf(event: Event): CellPlace | undefined {
    for (const node of event.composedPath().filter(isElement)) {
      const parent = guarded(node).parentElement;
      const row = parent ? this.itemContainers.indexOf(parent) : -1;
      if (parent && (row >= 0 || parent === this.#frame.headerRow))
        return { cell: node as HTMLElement, row, column: [...parent.children].indexOf(node) };
    }
    return undefined;
  }

  #followUser(event: Event): void {
    const place = this.#cellOf(event);
    // A click on a header need not take the focus there.
    if (!place || (event.type === 'click' && place.row < 0)) return;
    this.#cursor.moveTo(place.row, place.column, this.#columns.shown);
    if (event.type === 'click' && focusedBelow(place.cell.parentNode!) && !focusedBelow(place.cell)) place.cell.focus();
    this.tabStop.show();
  }

  #focusCell(row: number, column: number): HTMLElement | undefined {
    const cell = (row < 0 ? this.#frame.headerRow : this.itemContainers.draw(row))?.children[column] as
      HTMLElement | undefined;
    cell?.focus({ preventScroll: true });
    if (row >= 0) this.#viewport.reveal(row);
    cell?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    return cell;
  }

  #textToCopy(): string | undefined {
    const { clipboardCopyMode: mode, itemSelection: selection } = this;
    const items = selection.model.choices
      .filter(isListed)
      .sort((a, b) => a.index - b.index)
      .map(({ item }) => item);
    if (mode === 'None' || !items.length) return undefined;
    return textOfRows(this.#model, items, mode === 'IncludeHeader' ? this.#frame.headerCells : []);
  }
}

registerType('DataGrid', XamlDataGrid);
selectableType('DataGridRow', 'row');
containerType('DataGridCell', (node) => (node as Element).role === 'gridcell');
