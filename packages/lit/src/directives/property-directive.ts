import '@xamlet/features/all';
import {
  BindingBase,
  BindingPlan,
  createExpression,
  isDynamicResource,
  type BindingOwner,
  type Expression,
  type Lifetime,
} from '@xamlet/binding';
import { refreshMoved } from '@xamlet/dom';
import {
  cellFor,
  followMoves,
  Rank,
  setEntry,
  storeOf,
  unbox,
  type PropertyDefinition,
  type ValueEntry,
} from '@xamlet/properties';
import { batch, change, reportError, UnsetValue } from '@xamlet/reactive';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { AsyncDirective, type Part } from 'lit/async-directive.js';

/** Nodes that Lit has made but not yet inserted, so that their bindings could not see their ancestors. */
const uninserted = new Set<object>();

function flush(): void {
  const nodes = new Set(uninserted);
  uninserted.clear();
  // Each node is in the set for its own sake, so none has to walk what is below another.
  change(() => nodes.forEach((node) => refreshMoved(node, nodes)));
}

const flusher: ReactiveController = { hostUpdated: flush };

function afterInsertion(node: object, part: Part): void {
  if (!uninserted.size) queueMicrotask(flush);
  uninserted.add(node);
  // A component is served sooner, so that its `firstUpdated` finds names and values in place.
  (part.options?.host as Partial<ReactiveControllerHost> | undefined)?.addController?.(flusher);
}

/** A template makes its bindings anew on each render, and equal ones must not start over. */
function isAlike(a: unknown, b: unknown, isOption?: boolean): boolean {
  if (Object.is(a, b)) return true;
  const isDeclaration = a instanceof BindingBase || (isOption && typeof a === 'object' && !!a);
  if (!isDeclaration || (b as object | null | undefined)?.constructor !== a.constructor) return false;
  const [first, second] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(first);
  const isNested = (key: string): boolean =>
    /^(bindings|relativeSource|validationRules|pathParameters|pipe)$/.test(key);
  const isSkipped = (key: string): boolean => key === 'source' && isDynamicResource(a);
  return (
    keys.length === Object.keys(second).length &&
    keys.every((key) => isSkipped(key) || isAlike(first[key], second[key], isNested(key)))
  );
}

/**
 * Lit tells a directive the same for being replaced as for leaving the page, but its part knows the difference. `_$AU`
 * is the name in Lit's production build, which it keeps from version to version.
 */
const isConnected = (part: Part): boolean => (part as { _$AU?: boolean })._$AU ?? part._$isConnected;

interface Applied {
  readonly part: Part;
  readonly node: Node;
  readonly definition: PropertyDefinition;
  readonly rank: number;
  readonly given: unknown;
  entry?: ValueEntry;
}

/** A directive that gives one property of one node a value or a binding, for as long as its part is connected. */
export abstract class PropertyDirective extends AsyncDirective implements BindingOwner, Lifetime {
  readonly lifetime: Lifetime = this;
  /** A container that Lit renders into can be dropped without a word. */
  readonly isWeak = true;
  isPaused = false;
  readonly sharesData = false;
  readonly data = undefined;
  #applied: Applied | undefined;

  /** Called when the directive has been replaced. */
  protected withdrawn?(): void;

  protected apply(part: Part, node: Node, definition: PropertyDefinition, given: unknown): void {
    const old = this.#applied;
    if (old?.definition === definition && isAlike(old.given, given)) return;
    // A component's shadow root is its control template.
    const rank = part.options?.host ? Rank.parentTemplate : Rank.local;
    if (old?.definition !== definition) this.#withdraw();
    this.#applied = { part, node, definition, rank, given };
    this.#set(this.#applied, old?.entry);
    followMoves(node);
    if (!old && !node.isConnected) afterInsertion(node, part);
  }

  #set(applied: Applied, previous?: ValueEntry): void {
    const { node, definition, rank, given } = applied;
    change(() => {
      try {
        if (given instanceof BindingBase) {
          applied.entry = createExpression(new BindingPlan(given, definition, node, rank), node, this).attach();
        } else {
          const value = unbox(given ?? null);
          if (value !== UnsetValue) definition.check(value);
          applied.entry = value === UnsetValue ? undefined : cellFor(value);
          setEntry(node, definition, rank, applied.entry);
        }
      } catch (error) {
        applied.entry = previous;
        reportError(error, definition, node, 'markup-error');
      }
    });
  }

  #withdraw(): void {
    if (!this.#applied) return;
    const { node, definition, rank, entry } = this.#applied;
    this.#applied.entry = undefined;
    if (entry && storeOf(node).entryAt(definition, rank) === entry) setEntry(node, definition, rank, undefined);
  }

  protected override disconnected(): void {
    this.isPaused = true;
    if (!this.#applied) return;
    // A part that is still connected has dropped this directive for good, and is about to show something else.
    if (isConnected(this.#applied.part)) {
      change(() => this.#withdraw());
      return this.withdrawn?.();
    }
    // Sources are let go of a moment later, so that a move costs nothing.
    queueMicrotask(() => {
      if (!this.isConnected) this.#expression?.suspend?.();
    });
  }

  protected override reconnected(): void {
    this.isPaused = false;
    if (this.#applied && !this.#applied.entry) this.#set(this.#applied);
    else batch(() => this.#expression?.resume?.());
  }

  get #expression(): Partial<Expression> | undefined {
    return this.#applied?.entry;
  }
}
