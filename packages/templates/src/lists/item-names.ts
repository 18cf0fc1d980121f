import {
  Binding,
  BindingPlan,
  createExpression,
  expressionOf,
  ItemSource,
  parsePath,
  readPath,
  type DomSink,
  type PathStep,
} from '@xamlet/binding';
import { toRaw } from '@xamlet/data';
import { acceptAll, definePlace, isElement } from '@xamlet/dom';
import { compileFormat } from '@xamlet/format';
import {
  Claim,
  claimName,
  escapeName,
  itemsReordered,
  keySuffix,
  NameTable,
  ownClaim,
  qualifyingName,
  renumberClashes,
  requalify,
} from '@xamlet/names';
import { Rank, type PropertyDefinition } from '@xamlet/properties';
import { isA, reportError, reportOnce, retryIfMissingFeature, untracked } from '@xamlet/reactive';
import type { Presenter } from '../instances/presenter.js';
import { instanceOf, type TemplateInstance } from '../instances/template-instance.js';

/** A list, as its items' names see it. */
export interface NamedList extends Presenter {
  readonly names: ItemNames;
  readonly rows: Iterable<TemplateInstance>;
}

let keyPlace: PropertyDefinition | undefined;

/** An item's key is a binding on its root, so that names follow a key that changes. */
const keySink: DomSink = {
  check: acceptAll,
  write(root, key) {
    const row = instanceOf(root)!;
    row.key = key;
    (row.presenter as NamedList | undefined)?.names.update(row);
  },
};

const itemOfRoot = new ItemSource('its item', (root) => instanceOf(root)!.data);

const keyBinding = (path: string): Binding => new Binding({ path, source: itemOfRoot, mode: 'OneWay' });

/** Keys and names the items of one list, from its ItemKey and ItemName. */
export class ItemNames {
  readonly #list: NamedList;
  readonly #itemsSource: PropertyDefinition;
  #keyPath: string | null = null;
  #keySteps: readonly PathStep[] | undefined;
  #keyPlan: BindingPlan | undefined;
  #format: string | null = null;
  /** Numbers the qualifiers of items whose keys are equal. It is made when a qualifier is first asked for. */
  #labels: NameTable | undefined;
  /** What stood for the list in the qualifiers that have been given out. */
  #prefix: string | undefined;

  /** `itemsSource` is the property whose binding's path stands for a list that has no name. */
  constructor(list: NamedList, itemsSource: PropertyDefinition) {
    this.#list = list;
    this.#itemsSource = itemsSource;
  }

  /** Takes up the list's settings. Returns true if the items are keyed differently, and so must be made anew. */
  configure(keyPath: string | null, format: string | null): boolean {
    const { host, rows } = this.#list;
    if (this.#prefix !== undefined && this.#prefix !== this.listName()) requalify(host);
    const isRekeyed = keyPath !== this.#keyPath;
    if (isRekeyed) {
      this.#keyPath = keyPath;
      this.#keySteps = undefined;
      this.#keyPlan = undefined;
      this.#labels = undefined;
      try {
        if (keyPath) this.#keySteps = parsePath(keyPath);
      } catch (error) {
        reportError(error, 'ItemKey', host, 'markup-error');
      }
    }
    if (format !== this.#format) {
      this.#format = format;
      if (!isRekeyed) for (const row of rows) this.#name(row);
    }
    return isRekeyed;
  }

  /** What tells an item from the others: its key, else the item itself. */
  identityOf(item: unknown): unknown {
    const steps = this.#keySteps;
    return identity((steps && untracked(() => readPath(item, steps))) ?? item);
  }

  identityOfRow(row: TemplateInstance): unknown {
    return identity(row.key ?? row.data);
  }

  /** Names a new row. This comes before its bindings, whose names it qualifies. */
  start(row: TemplateInstance): void {
    if (this.#keySteps) {
      const root = row.container;
      keyPlace ??= definePlace('ItemKey', Object, keySink);
      this.#keyPlan ??= new BindingPlan(keyBinding(this.#keyPath!), keyPlace, root, Rank.parentTemplate);
      row.addBehavior(createExpression(this.#keyPlan, root, row).attachToStamped());
    }
    if (row.key === undefined) this.update(row);
  }

  /** A row's key, or lacking one its index, has changed. */
  update(row: TemplateInstance): void {
    if (this.#format) this.#name(row);
    if (this.#labels) this.#claimLabel(row);
    if (this.#prefix !== undefined && !row.isNew) requalify(row.container);
  }

  /** Whether any name or qualifier is made from a key or an index. */
  get showsIndexes(): boolean {
    return !!this.#format || this.#prefix !== undefined;
  }

  /** A row has a new index. */
  moved(row: TemplateInstance): void {
    if (row.key === undefined || row.key === null) this.update(row);
  }

  /** Rows have changed places. */
  reordered(): void {
    itemsReordered(this.#list);
    if (this.#labels) renumberClashes(this.#labels);
  }

  #nameOf(row: TemplateInstance): string {
    try {
      if (this.#format) return compileFormat(this.#format).formatOne(row.key ?? row.index, '');
    } catch (error) {
      this.#fail(error, `ItemName="${this.#format}"`);
    }
    return '';
  }

  #name(row: TemplateInstance): void {
    const root = row.container;
    if (isElement(root)) claimName(root, this.#nameOf(row), 'item');
  }

  /** A format that is wrong is so for every row, and is reported once. */
  #fail(error: unknown, markup: string): void {
    reportOnce(this, error, markup, this.#list.host, 'format-error');
    retryIfMissingFeature(error, this, () => {
      for (const row of this.#list.rows) this.update(row);
    });
  }

  /** What stands for the list in the qualifiers of what it has stamped. */
  listName(): string {
    const { host } = this.#list;
    const step = expressionOf(host, this.#itemsSource)?.plan.steps.findLast((candidate) => 'name' in candidate);
    const name = qualifyingName(host);
    // A list that is itself an item has its ItemName in the qualifier already.
    return ownClaim(host)?.assigned || (name ?? escapeName(step?.name ?? 'Item'));
  }

  #suffix(row: TemplateInstance): string {
    try {
      return keySuffix(row.key ?? row.index);
    } catch (error) {
      this.#fail(error, `ItemKey="${this.#keyPath}"`);
      return keySuffix(row.index);
    }
  }

  #claimLabel(row: TemplateInstance): Claim {
    const claim = ownClaim(row) ?? new Claim(row, 'generated');
    const name = this.#suffix(row);
    if (claim.name !== name) {
      claim.belongTo(row);
      claim.leave();
      claim.name = name;
      claim.enter(this.#labels, ({ target }) => requalify((target as TemplateInstance).container));
    }
    return claim;
  }

  /** `<list>_<key or index>`. */
  labelOf(row: TemplateInstance): string {
    const prefix = this.listName();
    this.#prefix = prefix;
    // The root that would have the item's name is not loaded.
    if (this.#format && row.container.nodeType === 8) return escapeName(this.#nameOf(row));
    if (!this.#keySteps) return `${prefix}_${row.index}`;
    if (!this.#labels) {
      this.#labels = new NameTable();
      for (const other of this.#list.rows) if (!other.isNew) this.#claimLabel(other);
    }
    return prefix + this.#claimLabel(row).assigned;
  }
}

/** Dates are compared by value, and observable objects by what they wrap. */
const identity = (value: unknown): unknown => (isA(value, Date) ? `date ${+value}` : toRaw(value));
