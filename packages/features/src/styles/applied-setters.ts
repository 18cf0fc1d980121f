import {
  BindingBase,
  BindingPlan,
  convertLiteral,
  createExpression,
  type BindingOwner,
  type DeliveryListener,
  type Expression,
  type Lifetime,
} from '@xamlet/binding';
import { isCollection } from '@xamlet/data';
import { nearestManaged } from '@xamlet/dom';
import {
  cellFor,
  followMoves,
  Rank,
  readValue,
  setEntry,
  storeOf,
  unbox,
  type PropertyDefinition,
} from '@xamlet/properties';
import {
  change,
  describe,
  Effect,
  enqueue,
  Phase,
  reportOnce,
  retryIfMissingFeature,
  UnsetValue,
  untracked,
} from '@xamlet/reactive';
import { attachBehavior, detachBehavior, instanceOf, type Behavior } from '@xamlet/templates';
import type { Storyboard } from '../animation/storyboard.js';
import { attemptStyle } from './attempt-style.js';
import { collectionPlace, hasValue, isMatch, setterProperty } from './setter-properties.js';
import { Setter, type Condition, type MultiTrigger } from './setters.js';
import { watchBinding } from './watch-binding.js';

/** A setter, and where in the value store it goes. */
interface Placement {
  readonly setter: Setter;
  readonly target: object;
  readonly definition: PropertyDefinition;
  readonly rank: number;
  /** If the setter's value is a binding. */
  expression?: Expression;
}

const isSamePlace = (a: Placement, b: Placement): boolean =>
  a.target === b.target && a.definition === b.definition && a.rank === b.rank;

/** Each setter adds to a collection through a place of its own, so that none hides another. */
const adders = new WeakMap<Setter, PropertyDefinition>();

/** Most rows have nothing in most of their lists, and share this one. */
export const NONE: readonly never[] = [];

/** What a template's triggers act on. */
export interface TemplateParts {
  /** The instance, if there is one. Conditions are bindings like any other in it. */
  readonly owner?: BindingOwner;
  /** What a trigger means when it names no part; null while that is not loaded. */
  self(): object | null;
  readonly selfRank: number;
  /** The tracker hears when the answer changes. */
  find(name: string): object | null;
}

/** Keeps the entries of a style, or of a template's triggers, in the value store. */
export class AppliedSetters implements Behavior, BindingOwner, DeliveryListener, Lifetime {
  #setters: readonly Setter[] = NONE;
  #triggers: readonly MultiTrigger[] = NONE;
  #placements: readonly Placement[] = NONE;
  /** The bindings of conditions, in the order of all triggers' conditions. */
  #tests: (Expression | undefined)[] = [];
  /** Those of the triggers with actions whose conditions hold. */
  #active: readonly MultiTrigger[] = NONE;
  #effect: Effect | undefined;
  #home: object | undefined;
  #homeLifetime: Lifetime | undefined;

  /** Conditions that are bindings are evaluated from `target`. */
  constructor(
    readonly target: object,
    readonly parts?: TemplateParts,
  ) {}

  get isWeak(): boolean {
    return true;
  }

  get sharesData(): boolean {
    return false;
  }

  get data(): undefined {
    return undefined;
  }

  get lifetime(): Lifetime {
    return this;
  }

  get isPaused(): boolean {
    return this.#homeLifetime?.isPaused ?? true;
  }

  /** Takes the place of what was loaded before, in one step. Later ones win. */
  load(setters: readonly Setter[], triggers: readonly MultiTrigger[]): void {
    if (!this.#home) {
      followMoves(this.target);
      this.#moveIn();
    }
    for (const test of this.#tests) test?.release();
    this.#tests = new Array<undefined>(triggers.reduce((count, { conditions }) => count + conditions.length, 0));
    this.#setters = setters;
    this.#triggers = triggers;
    const weak = this.parts?.owner?.lifetime.isWeak ?? true;
    this.#effect ??= new Effect(this.#update.bind(this), { weak, target: this.target, isLazy: true });
    change(() => this.#effect!.run());
  }

  /** A condition's binding has another value. */
  delivered(): void {
    change(() => this.#effect?.changed());
  }

  /** As `attemptStyle`. If a feature is missing, all is applied anew when it arrives. */
  #attempt<T>(declaration: Setter | Condition, target: object, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      retryIfMissingFeature(error, this, () => this.#reload());
      const what = declaration instanceof Setter ? `Setter ${declaration.property}` : 'Trigger';
      reportOnce(declaration, error, what, target, 'invalid-style');
      return undefined;
    }
  }

  #reload(): void {
    const [setters, triggers] = [this.#setters, this.#triggers];
    this.load(NONE, NONE);
    this.load(setters, triggers);
  }

  get #expressions(): Expression[] {
    return [...this.#tests, ...this.#placements.map(({ expression }) => expression)].filter((one) => !!one);
  }

  #find(name: string | undefined): object | null {
    if (name && !this.parts) throw new TypeError(`only a template's trigger can name a part, such as "${name}".`);
    return name ? this.parts!.find(name) : this.parts ? this.parts.self() : this.target;
  }

  #holds(condition: Condition, at: number): boolean {
    if ('property' in condition) {
      const source = this.#find(condition.sourceName);
      return !!source && hasValue(source, condition.property, unbox(condition.value));
    }
    const tests = this.#tests;
    tests[at] ??= untracked(() => watchBinding(this.target, condition, this, this.parts?.owner ?? this));
    return isMatch(tests[at].value, unbox(condition.value));
  }

  #placementFor(setter: Setter, rank: number): Placement | undefined {
    const target = this.#find(setter.targetName);
    let definition = target && setterProperty(target, setter.property);
    if (!target || !definition) return undefined;
    if (definition.property.name === 'Style' && definition.property.ownerType && !this.parts)
      throw new TypeError("a style can't set the Style.");
    if (definition.property.readOnly) {
      if (!definition.metadataFor(target).createDefault && !storeOf(target).get(definition))
        throw new TypeError(`${definition} is read-only, and the element has no collection of its own in it.`);
      const held = untracked(() => readValue(target, definition!));
      if (!isCollection(held))
        throw new TypeError(`${definition} is read-only, and ${describe(held)} is no collection.`);
      if (!adders.has(setter)) adders.set(setter, collectionPlace(definition));
      definition = adders.get(setter)!;
    }
    return { setter, target, definition, rank: setter.targetName ? Rank.parentTemplateTrigger : rank };
  }

  /** Adds the placements of some setters, each in place of an earlier one for the same place. */
  #add(
    placements: readonly Placement[],
    setters: readonly Setter[],
    rank: number,
    isOn: boolean,
  ): readonly Placement[] {
    // Those of a trigger that is off are resolved too, so that a mistake in them shows at once.
    for (const setter of setters) {
      const placement = this.#attempt(setter, this.target, () => this.#placementFor(setter, rank));
      if (!placement || !isOn) continue;
      const kept = this.#placements.find((other) => other.setter === setter && isSamePlace(other, placement));
      placements = placements.filter((other) => !isSamePlace(other, placement)).concat(kept ?? placement);
    }
    return placements;
  }

  #update(): void {
    let placements = this.#add(NONE, this.#setters, Rank.style, true);
    let active: readonly MultiTrigger[] = NONE;
    let at = 0;
    for (const trigger of this.#triggers) {
      let isOn = true;
      for (const condition of trigger.conditions) {
        if (!this.#attempt(condition, this.target, () => this.#holds(condition, at))) isOn = false;
        at++;
      }
      placements = this.#add(placements, trigger.setters, this.parts?.selfRank ?? Rank.styleTrigger, isOn);
      if (isOn && (trigger.enterActions || trigger.exitActions)) active = active.concat(trigger);
      if (isOn !== this.#active.includes(trigger)) this.#begin(isOn ? trigger.enterActions : trigger.exitActions);
    }
    this.#active = active;
    const old = this.#placements;
    this.#placements = placements;
    if (old !== placements) untracked(() => this.#replace(old, placements));
    if (this.isPaused) this.suspend();
  }

  #replace(old: readonly Placement[], placements: readonly Placement[]): void {
    // Highest first, so that a value which is hidden anyway never shows.
    const fresh = placements.filter((placement) => !old.includes(placement)).sort((a, b) => b.rank - a.rank);
    const placed = fresh.filter((placement) =>
      this.#attempt(placement.setter, placement.target, () => this.#put(placement)),
    );
    const gone = old.filter((placement) => !placements.includes(placement)).sort((a, b) => a.rank - b.rank);
    for (const placement of gone) {
      if (!placed.some((other) => isSamePlace(other, placement)))
        setEntry(placement.target, placement.definition, placement.rank, undefined);
      placement.expression?.release();
    }
  }

  /** An animation starts from what shows, so it waits until the nodes are in the page. */
  #begin(storyboard: Storyboard | undefined): void {
    if (!storyboard) return;
    const { target, parts } = this;
    const begin = (): void => {
      const self = this.#find(undefined);
      if (self && !this.isPaused) storyboard.beginBeside(self, parts?.find.bind(parts));
    };
    enqueue({ queued: false, run: () => attemptStyle(storyboard, 'Trigger', target, begin) }, Phase.afterNames);
  }

  #put(placement: Placement): true {
    const { setter, target, definition, rank } = placement;
    const value = unbox(setter.value);
    if (value instanceof BindingBase) {
      const plan = new BindingPlan(value, definition, target, rank);
      placement.expression = createExpression(plan, target, this).attach();
    } else {
      const converted = value === UnsetValue ? value : convertLiteral(value, definition, target);
      setEntry(target, definition, rank, cellFor(converted));
    }
    return true;
  }

  /** Attaches itself to what is around the target now. Returns whether that is news. */
  #moveIn(): boolean {
    const old = this.#home;
    const home = nearestManaged(this.target);
    this.#home = home;
    if (old === home) return false;
    if (old) detachBehavior(old, this);
    const lifetime = attachBehavior(home, this);
    const instance = instanceOf(home);
    this.#homeLifetime = instance && !instance.presenter ? undefined : lifetime;
    return true;
  }

  moved(): void {
    if (this.#moveIn()) return this.isPaused ? this.suspend() : this.resume();
    for (const expression of this.#expressions) expression.moved();
    if (this.parts) this.delivered();
  }

  suspend(): void {
    for (const expression of this.#expressions) expression.suspend();
  }

  resume(): void {
    for (const expression of this.#expressions) expression.resume();
  }

  /** A style only pauses, since its element may be taken out of the instance and used again. */
  release(): void {
    this.#homeLifetime = undefined;
    if (!this.parts) return this.suspend();
    const { owner } = this.parts;
    // An instance's own nodes go with it, and keep what they show as they do for its bindings.
    if (!owner || this.#placements.some(({ target }) => instanceOf(target) !== owner)) return this.load(NONE, NONE);
    this.#effect?.stop();
    for (const test of this.#tests) test?.release();
    for (const { expression } of this.#placements) expression?.release();
  }
}
