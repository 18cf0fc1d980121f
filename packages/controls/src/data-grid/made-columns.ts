import { Binding, trackItems, type BindingBase } from '@xamlet/binding';
import { CollectionView, isCollection, itemsOf, ObservableObject, toRaw } from '@xamlet/data';
import { setBinding, type Visibility } from '@xamlet/dom';
import { DependencyObject, findProperty, lowerFirst } from '@xamlet/properties';
import { describe, isA, reportOnce, untracked } from '@xamlet/reactive';
import { reportingOnce } from './column-bindings.js';
import { XamlColumn, type ColumnKind } from './column.js';

/** A column as data describes it, for `ColumnsSource`. Each member may also start with a small letter. */
export interface ColumnDescription {
  /** What its test ids end in. By default, the last step of its path. */
  Name?: string;
  /** The text above the column. */
  Header?: string;
  /** The text below the column. */
  Footer?: string;
  /** A binding, or a path. Text is never read as markup. */
  Binding?: BindingBase | string;
  /** The format for a path. */
  StringFormat?: string;
  /** The kind of value, which decides how a cell is shown and edited. */
  Kind?: ColumnKind;
  /** Whether its cells can't be edited. */
  IsReadOnly?: boolean;
  /** The path to sort by, if that is not its binding's. */
  SortMemberPath?: string;
  /** Its width, as a `<xaml-column>` takes it. */
  Width?: number | string;
  /** Its least width, in pixels. */
  MinWidth?: number;
  /** Its place among the columns, from 0. */
  DisplayIndex?: number;
  /** Whether it stays in view when the grid scrolls sideways. */
  IsFrozen?: boolean;
  /** Whether the column shows. */
  Visibility?: Visibility | boolean;
  /** Whether a click on its header sorts by it. */
  CanUserSort?: boolean;
  /** Whether the user can change its width. */
  CanUserResize?: boolean;
  /** Whether the user can move the column. */
  CanUserReorder?: boolean;
}

const BOUND = [
  ...['Name', 'Header', 'Footer', 'Kind', 'IsReadOnly', 'SortMemberPath', 'Width', 'MinWidth', 'DisplayIndex'],
  ...['IsFrozen', 'Visibility', 'CanUserSort', 'CanUserResize', 'CanUserReorder'],
];

/** A binding to a member, whatever characters its name has. */
const memberBinding = (name: string, stringFormat?: string): Binding =>
  /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name)
    ? new Binding({ path: name, stringFormat })
    : new Binding({ path: '[(0)]', pathParameters: [name], stringFormat });

/** Text that can't be a path, such as `Unit price`, is a member's name. */
function pathBinding(text: string, stringFormat: string | undefined): Binding {
  try {
    return new Binding({ path: text, stringFormat });
  } catch {
    return memberBinding(text, stringFormat);
  }
}

function describedColumn(description: unknown): XamlColumn {
  const column = new XamlColumn();
  const members = (typeof description === 'string' ? { Binding: description } : Object(description)) as Record<
    string,
    unknown
  >;
  const spelled = (name: string): string => (name in members ? name : lowerFirst(name));
  const binding = members[spelled('Binding')] ?? null;
  if (binding === null && !BOUND.some((name) => spelled(name) in members))
    throw new TypeError(`${describe(description)} describes no column. Give it a Binding, which may be a path.`);
  const format = members[spelled('StringFormat')] as string | undefined;
  column.binding = typeof binding === 'string' ? pathBinding(binding, format ?? undefined) : (binding as BindingBase);
  for (const name of BOUND.filter((other) => spelled(other) in members)) {
    const mode = Object.isFrozen(members) ? 'OneWay' : 'Default';
    setBinding(column, findProperty(XamlColumn, name)!, new Binding({ source: members, path: spelled(name), mode }));
  }
  return column;
}

/** An item's own members, and the getters of its class. */
function memberNamesOf(item: object): string[] {
  const names = Object.keys(item);
  const isLibrary = (at: object): boolean => at === ObservableObject.prototype || at === DependencyObject.prototype;
  for (
    let at = Object.getPrototypeOf(item);
    at && Object.getPrototypeOf(at) && !isLibrary(at);
    at = Object.getPrototypeOf(at)
  )
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) if (get) names.push(name);
  return [...new Set(names)].filter((name) => !/^(__proto__|constructor|prototype|_.*|.*\$)$/.test(name));
}

const showsAsText = (value: unknown): boolean =>
  Object(value) !== value ||
  (typeof value === 'object' && !isCollection(value) && value!.toString !== Object.prototype.toString);

function generatedColumn(name: string | null): XamlColumn {
  const column = new XamlColumn();
  // Other items may lack what the first has.
  column.binding = reportingOnce(name === null ? new Binding() : memberBinding(name), new Set(['path-error']));
  column.name = name || 'Value';
  return column;
}

/** The columns that a grid makes itself. Each is kept for as long as what it stands for, with the user's changes. */
export class MadeColumns {
  readonly #grid: Element;
  #described = new Map<unknown, XamlColumn>();
  #generated = new Map<string | null, XamlColumn>();
  /** The collection whose first item they were generated from. */
  #source: unknown;

  constructor(grid: Element) {
    this.#grid = grid;
  }

  /** Those of a ColumnsSource. It tracks that. */
  describedBy(source: unknown): XamlColumn[] {
    const descriptions = new Set(itemsOf(source));
    trackItems(source);
    if (source !== null && !isCollection(source))
      reportOnce(this, new TypeError(`${describe(source)} is no collection.`), 'ColumnsSource', this.#grid);
    const make = (description: unknown): [unknown, XamlColumn][] => {
      try {
        return [[description, this.#described.get(description) ?? describedColumn(description)]];
      } catch (error) {
        reportOnce(this, error, 'ColumnsSource', this.#grid);
        return [];
      }
    };
    this.#described = new Map(untracked(() => [...descriptions].flatMap(make)));
    return [...this.#described.values()];
  }

  /** One for each member of the first item that shows as text. Sorting and filtering don't change them. */
  generatedFor(source: unknown, items: readonly unknown[]): XamlColumn[] {
    const first = toRaw(items.find((item) => item !== null && item !== undefined)) as
      Record<string, unknown> | undefined;
    const collection = source instanceof CollectionView ? source.sourceCollection : source;
    if (first !== undefined && collection !== this.#source) {
      const isRecord = typeof first === 'object' && !isA(first, Date);
      const names = isRecord
        ? untracked(() => memberNamesOf(first).filter((name) => showsAsText(first[name])))
        : [null];
      this.#source = collection;
      this.#generated = new Map(
        names.map((name) => [name, this.#generated.get(name) ?? untracked(() => generatedColumn(name))]),
      );
    }
    return [...this.#generated.values()];
  }
}
