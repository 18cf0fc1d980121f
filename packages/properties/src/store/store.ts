import { describe, Notifier } from '@xamlet/reactive';
import type { PropertyDefinition } from '../registration/property-definition.js';
import { EffectiveValue, type ValueEntry } from './effective-value.js';
import type { TemplateInstance } from './template-instance.js';

/** Whether an object is a DOM node. This package has no DOM to ask. */
export const isNode = (object: object): boolean => 'nodeType' in object;

export const STATE = Symbol('xamlet');

export interface Stateful {
  [STATE]?: Store | TemplateInstance;
}

/** Other objects may be frozen, copied or used as prototypes, so their stores are kept beside them. */
const sideStores = new WeakMap<object, Store>();

/** The listeners to one object's properties. */
export class StoreNotifier extends Notifier {
  constructor(readonly target: object) {
    super();
  }
}

/** The values, listeners and logical relatives of one object. */
export class Store {
  /**
   * Pairs of a definition and what is stored for it. Few properties are set on any one object, so a scan beats a map.
   */
  cells: (PropertyDefinition | ValueEntry | EffectiveValue)[] = [];
  instance: TemplateInstance | undefined;
  parent: object | undefined;
  /** The object that has this one as a value. It serves as the parent of last resort, and is not kept alive. */
  holder: WeakRef<object> | undefined;
  children: Set<object> | undefined;
  /** Made when someone first listens. */
  notifier: StoreNotifier | undefined;

  constructor(readonly target: object) {}

  get(definition: PropertyDefinition): ValueEntry | EffectiveValue | undefined {
    const { cells } = this;
    for (let index = 0; index < cells.length; index += 2) {
      if (cells[index] === definition) return cells[index + 1] as ValueEntry | EffectiveValue;
    }
    return undefined;
  }

  put(definition: PropertyDefinition, stored: ValueEntry | EffectiveValue): void {
    const index = this.cells.indexOf(definition);
    // A push would leave room for eight more.
    if (index < 0) this.cells = this.cells.concat([definition, stored]);
    else this.cells[index + 1] = stored;
  }

  effectiveValue(definition: PropertyDefinition): EffectiveValue | undefined {
    const stored = this.get(definition);
    return stored instanceof EffectiveValue ? stored : undefined;
  }

  /** What one source gives a property, if the property has more than a plain local value. */
  entryAt(definition: PropertyDefinition, rank: number): ValueEntry | undefined {
    return this.effectiveValue(definition)?.entries[rank];
  }

  get definitions(): PropertyDefinition[] {
    return this.cells.filter((_, index) => index % 2 === 0) as PropertyDefinition[];
  }
}

/** Who announces the changes of an object's properties. */
export function notifierOf(target: object): Notifier {
  return (storeOf(target).notifier ??= new StoreNotifier(target));
}

/** Tells the listeners of a change, and leaves what they queue to the open change. */
export function signal(store: Store, definition: PropertyDefinition): void {
  store.notifier?.signal(definition);
}

export const stateOf = (target: object): Store | TemplateInstance | undefined =>
  (target as Stateful)[STATE] ?? sideStores.get(target);

export function existingStore(target: object): Store | undefined {
  const state = stateOf(target);
  return state instanceof Store ? state : undefined;
}

export function instanceOf(target: object): TemplateInstance | undefined {
  const state = (target as Stateful)[STATE];
  return state instanceof Store ? state.instance : state;
}

/** Marks a node that a template instance has made. An upgraded element may have a store already. */
export function setInstance(node: object, instance: TemplateInstance): void {
  const state = (node as Stateful)[STATE];
  if (state instanceof Store) state.instance = instance;
  else (node as Stateful)[STATE] = instance;
}

export function checkTarget(target: object): void {
  if (Object(target) !== target) throw new TypeError(`${describe(target)} can't have properties: it is no object.`);
}

export function storeOf(target: object): Store {
  const state = (target as Stateful | null)?.[STATE] ?? sideStores.get(target);
  if (state instanceof Store) return state;
  checkTarget(target);
  const store = new Store(target);
  if (state || (isNode(target) && Object.isExtensible(target))) (target as Stateful)[STATE] = store;
  else sideStores.set(target, store);
  store.instance = state;
  state?.adopt(target);
  return store;
}
