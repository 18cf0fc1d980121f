import { isDataBound } from '@xamlet/dom';
import { escapeName } from '@xamlet/names';
import { batch, CodedError, Dependent, enqueue, reportOnce, untracked, type Task } from '@xamlet/reactive';
import { refreshItems } from '@xamlet/templates';
import { adjustColumn, XamlColumn } from './column.js';
import { MadeColumns } from './made-columns.js';
import { isSameColumn, readColumn, titleOfColumn, type ShownColumn } from './shown-column.js';

/** What a grid says of its columns. */
export interface ColumnOwner extends HTMLElement {
  readonly itemsSource: unknown;
  readonly columnsSource: unknown;
  readonly autoGenerateColumns: boolean | null;
  readonly frozenColumnCount: number;
  readonly isReadOnly: boolean;
}

/** Puts the columns that have a DisplayIndex in their places, and the others around them. It tracks. */
function inDisplayOrder(columns: readonly XamlColumn[]): XamlColumn[] {
  const ordered = columns.filter(({ displayIndex }) => displayIndex < 0);
  const placed = columns
    .filter(({ displayIndex }) => displayIndex >= 0)
    .sort((a, b) => a.displayIndex - b.displayIndex);
  for (const column of placed) ordered.splice(column.displayIndex, 0, column);
  return ordered;
}

/** A grid's columns: written, described by data, or generated. They are read whenever its items are. */
export class ColumnSet extends Dependent implements Task {
  queued = false;
  /** In the order in which they are shown, hidden ones too. */
  all: readonly XamlColumn[] = [];
  /** It is the same array for as long as the rows can stay. */
  shown: readonly ShownColumn[] = [];
  readonly #made: MadeColumns;
  readonly #children = new MutationObserver(() => this.run());

  constructor(readonly target: ColumnOwner) {
    super(true);
    this.#made = new MadeColumns(target);
    this.#children.observe(target, { childList: true });
  }

  override changed(): void {
    enqueue(this);
  }

  run(): void {
    refreshItems(this.target);
  }

  read(items: readonly unknown[]): void {
    this.#children.takeRecords();
    this.collect(() => {
      const { frozenColumnCount, isReadOnly } = this.target;
      const places = this.#named(this.#gather(items));
      this.all = inDisplayOrder([...places.keys()]);
      const visible = this.all.filter(({ visibility }) => visibility === 'Visible');
      const frozen = visible.filter((column) => column.isFrozen || this.all.indexOf(column) < frozenColumnCount);
      const shown = [...new Set([...frozen, ...visible])].map((column) =>
        readColumn(column, { ...places.get(column)!, isReadOnly, isFrozen: frozen.includes(column) }, items),
      );
      if (shown.length !== this.shown.length || shown.some((column, at) => !isSameColumn(column, this.shown[at])))
        this.shown = shown;
    });
  }

  #gather(items: readonly unknown[]): XamlColumn[] {
    const { children, columnsSource, autoGenerateColumns, itemsSource } = this.target;
    const written = [...children].filter((child) => child instanceof XamlColumn);
    for (const column of written) this.#children.observe(column, { childList: true, attributeFilter: ['class'] });
    const given = [...written, ...this.#made.describedBy(columnsSource)];
    if (!(autoGenerateColumns ?? !(given.length || columnsSource || isDataBound(this.target, 'columnsSource'))))
      return given;
    const titles = given.map(titleOfColumn);
    return [...given, ...this.#made.generatedFor(itemsSource, items).filter(({ name }) => !titles.includes(name!))];
  }

  /** Hidden and moved columns count as they are written, so that a name stays with its column. */
  #named(columns: readonly XamlColumn[]): Map<XamlColumn, { title: string; name: string }> {
    const counts = new Map<string, number>();
    return new Map(
      columns.map((column, index) => {
        const title = titleOfColumn(column, index);
        const count = (counts.get(title) ?? 0) + 1;
        const name = escapeName(title) + (count > 1 ? `~${count}` : '');
        counts.set(title, count);
        if (count > 1) {
          const error = new CodedError(
            'duplicate-name',
            `it is "${name}", because another column is "${title}". Give it a Name.`,
          );
          untracked(() => reportOnce(column, error, 'Name', column));
        }
        return [column, { title, name }];
      }),
    );
  }

  /** Puts a column in the place of another, and tells each its DisplayIndex. */
  move(column: XamlColumn, to: XamlColumn): void {
    const order = this.all.filter((other) => other !== column).toSpliced(this.all.indexOf(to), 0, column);
    batch(() => order.forEach((other, index) => adjustColumn(other, 'displayIndex', index)));
  }
}
