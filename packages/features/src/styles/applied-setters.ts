import {
  Binding,
  BindingBase,
  BindingPlan,
  convertLiteral,
  createExpression,
  type BindingOwner,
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
  retryIfMissingFeature,
  UnsetValue,
  untracked,
} from '@xamlet/reactive';
import { attachBehavior, detachBehavior, instanceOf, type Behavior } from '@xamlet/templates';
import type { Storyboard } from '../animation/storyboard.js';
import { attemptStyle } from './attempt-style.js';
import { collectionPlace, hasValue, isMatch, setterProperty } from './setter-properties.js';
import type { Condition, MultiTrigger, Setter } from './setters.js';
import { watchBinding } from './watch-binding.js';

/** A setter, and where in the value store it goes. */
interface Placement {
  readonly setter: Setter;
  readonly target: object;
  readonly definition: PropertyDefinition;
  readonly rank: number;
}

const isSamePlace = (a: Placement, b: Placement): boolean =>
  a.target === b.target && a.definition === b.definition && a.rank === b.rank;

/** Each setter adds to a collection through a place of its own, so that none hides another. */
const adders = new WeakMap<Setter, PropertyDefinition>();

/** What a template's triggers act on. */
export interface TemplateParts {
  /** What a trigger means when it names no part; null while that is not loaded. */
  self(): object | null;
  readonly selfRank: number;
  /** The tracker hears when the answer changes. */
  find(name: string): object | null;
}

/** Keeps the entries of a style, or of a template's triggers, in the value store. */
export class AppliedSetters implements Behavior, BindingOwner, Lifetime {
  readonly isWeak = true;
  readonly sharesData = false;
  readonly data = undefined;
  readonly lifetime = this;
  #setters: readonly Setter[] = [];
  #triggers: readonly MultiTrigger[] = [];
  #placements: Placement[] = [];
  /** The bindings of setters, by placement, and those of conditions. */
  readonly #expressions = new Map<Placement | Condition, Expression>();
  /** Those of the triggers with actions whose conditions hold. */
  #active: readonly MultiTrigger[] = [];
  readonly #effect: Effect;
  #home: object | undefined;
  #homeLifetime: Lifetime | undefined;

  /** Conditions that are bindings are evaluated from `target`. */
  constructor(
    readonly target: object,
    readonly parts?: TemplateParts,
  ) {
    this.#effect = new Effect(() => this.#update(), { weak: true, target });
    followMoves(target);
    this.#moveIn();
  }

  get isPaused(): boolean {
    return this.#homeLifetime?.isPaused ?? true;
  }

  /** Takes the place of what was loaded before, in one step. Later ones win. */
  load(setters: readonly Setter[], triggers: readonly MultiTrigger[]): void {
    for (const condition of this.#triggers.flatMap(({ conditions }) => conditions)) this.#end(condition);
    this.#setters = setters;
    this.#triggers = triggers;
    change(() => this.#effect.run());
  }

  /** As `attemptStyle`. If a feature is missing, all is applied anew when it arrives. */
  #attempt<T>(declaration: object, what: string, target: object, action: () => T): T | undefined {
    return attemptStyle(declaration, what, target, () => {
      try {
        return action();
      } catch (error) {
        retryIfMissingFeature(error, this, () => this.#reload());
        throw error;
      }
    });
  }

  #reload(): void {
    const [setters, triggers] = [this.#setters, this.#triggers];
    this.load([], []);
    this.load(setters, triggers);
  }

  #end(key: Placement | Condition): void {
    this.#expressions.get(key)?.release();
    this.#expressions.delete(key);
  }

  #find(name: string | undefined): object | null {
    if (name && !this.parts) throw new TypeError(`only a template's trigger can name a part, such as "${name}".`);
    return name ? this.parts!.find(name) : this.parts ? this.parts.self() : this.target;
  }

  #holds(condition: Condition): boolean {
    if ('property' in condition) {
      const source = this.#find(condition.sourceName);
      return !!source && hasValue(source, condition.property, unbox(condition.value));
    }
    let expression = this.#expressions.get(condition);
    if (!expression) {
      const binding = typeof condition.binding === 'string' ? new Binding(condition.binding) : condition.binding;
      const changed = (): void => change(() => expression && this.#effect.changed());
      expression = untracked(() => watchBinding(this.target, binding, changed, this));
      this.#expressions.set(condition, expression);
    }
    return isMatch(expression.value, unbox(condition.value));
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

  #update(): void {
    const { target } = this;
    const old = this.#placements;
    let placements: Placement[] = [];
    const add = (setters: readonly Setter[], rank: number, isOn: boolean): void => {
      // Those of a trigger that is off are resolved too, so that a mistake in them shows at once.
      for (const setter of setters) {
        const placement = this.#attempt(setter, `Setter ${setter.property}`, target, () =>
          this.#placementFor(setter, rank),
        );
        if (!placement || !isOn) continue;
        const kept = old.find((other) => other.setter === setter && isSamePlace(other, placement));
        placements = [...placements.filter((other) => !isSamePlace(other, placement)), kept ?? placement];
      }
    };
    add(this.#setters, Rank.style, true);
    const active: MultiTrigger[] = [];
    for (const trigger of this.#triggers) {
      const held = trigger.conditions.map((condition) =>
        this.#attempt(condition, 'Trigger', target, () => this.#holds(condition)),
      );
      const isOn = held.every(Boolean);
      add(trigger.setters, this.parts?.selfRank ?? Rank.styleTrigger, isOn);
      if (isOn && (trigger.enterActions || trigger.exitActions)) active.push(trigger);
      if (isOn !== this.#active.includes(trigger)) this.#begin(isOn ? trigger.enterActions : trigger.exitActions);
    }
    this.#active = active;
    this.#placements = placements;
    untracked(() => {
      // Highest first, so that a value which is hidden anyway never shows.
      const fresh = placements.filter((placement) => !old.includes(placement)).sort((a, b) => b.rank - a.rank);
      const placed = fresh.filter((placement) =>
        this.#attempt(placement.setter, `Setter ${placement.setter.property}`, placement.target, () =>
          this.#put(placement),
        ),
      );
      const gone = old.filter((placement) => !placements.includes(placement)).sort((a, b) => a.rank - b.rank);
      for (const placement of gone) {
        if (!placed.some((other) => isSamePlace(other, placement)))
          setEntry(placement.target, placement.definition, placement.rank, undefined);
        this.#end(placement);
      }
    });
    if (this.isPaused) this.suspend();
  }

  /** An animation starts from what shows, so it waits until the nodes are in the page. */
  #begin(storyboard: Storyboard | undefined): void {
    if (!storyboard) return;
    const { target, parts } = this;
    const begin = (): void => {
      const self = this.#find(undefined);
      if (self && !this.isPaused) storyboard.beginBeside(self, parts?.find);
    };
    enqueue({ queued: false, run: () => attemptStyle(storyboard, 'Trigger', target, begin) }, Phase.afterNames);
  }

  #put(placement: Placement): true {
    const { setter, target, definition, rank } = placement;
    const value = unbox(setter.value);
    if (value instanceof BindingBase) {
      const plan = new BindingPlan(value, definition, target, rank);
      this.#expressions.set(placement, createExpression(plan, target, this).attach());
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
    for (const expression of [...this.#expressions.values()]) expression.moved();
    if (this.parts) change(() => this.#effect.changed());
  }

  suspend(): void {
    for (const expression of this.#expressions.values()) expression.suspend();
  }

  resume(): void {
    for (const expression of [...this.#expressions.values()]) expression.resume();
  }

  /** A style only pauses, since its element may be taken out of the instance and used again. */
  release(): void {
    this.#homeLifetime = undefined;
    this.suspend();
    if (this.parts) this.load([], []);
  }
}
