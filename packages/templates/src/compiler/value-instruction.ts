import {
  Binding,
  BindingBase,
  BindingPlan,
  convertLiteral,
  createExpression,
  Deferred,
  NameBinding,
  type DomSink,
} from '@xamlet/binding';
import { awaitsDefinition, isElement, isUndefined, resolveProperty } from '@xamlet/dom';
import { cellFor, propertyOf, setEntry, storeOf, type PropertyDefinition, type ValueEntry } from '@xamlet/properties';
import {
  CodedError,
  Effect,
  MissingFeature,
  reportOnce,
  retryIfMissingFeature,
  UnsetValue,
  untracked,
} from '@xamlet/reactive';
import type { MarkupExtensionValue } from '../extensions/extension-parser.js';
import { evaluatorOf, isConstant, type Evaluator } from '../extensions/extensions.js';
import type { Behavior } from '../instances/behavior.js';
import type { Instruction, TemplateInstance } from '../instances/template-instance.js';
import { markupHintsSlot } from '../slots.js';

/** Sets one property of a node to a literal, a binding or whatever else an extension gives. */
export class ValueInstruction implements Instruction {
  readonly #evaluate: Evaluator;
  readonly #isConstant: boolean;
  #definition: PropertyDefinition | undefined;
  #plan: BindingPlan | undefined;
  /** Set once it is known that every instance can use `#plan` as it is. */
  #isShared = false;

  /**
   * `name` is the property as markup spells it, and `markup` is all that was written, for messages. With a
   * `definition`, the name is not looked up.
   */
  constructor(
    readonly name: string,
    value: MarkupExtensionValue,
    readonly markup: string,
    definition?: PropertyDefinition,
  ) {
    this.#definition = definition;
    this.#evaluate = evaluatorOf(value);
    this.#isConstant = isConstant(value);
  }

  apply(node: Node, instance: TemplateInstance): void {
    try {
      if (this.#isShared && this.#plan!.rank === instance.rank) this.#bind(this.#plan!, node, instance);
      else if (this.awaits(node)) applyWhenReady(this, node, instance);
      else this.set(node, instance);
    } catch (error) {
      if (error instanceof CodedError && error.code === 'missing-resource') applyWhenReady(this, node, instance);
      else if (error instanceof MissingFeature) throw error;
      else reportOnce(this, error, this.markup, node);
    }
  }

  /** Whether what the name means will be known only when the element is upgraded. */
  awaits(node: Node): boolean {
    return !this.#definition && isElement(node) && !this.name.includes('.') && awaitsDefinition(node);
  }

  /**
   * Whether an upgraded element has the dependency property that the name meant before, with no metadata of its own.
   */
  stillMeans(definition: PropertyDefinition, node: Node): boolean {
    return !!definition.property.ownerType && !definition.overrides && this.#resolve(node) === definition;
  }

  /** Returns where it has put what. */
  set(node: Node, instance: TemplateInstance): [PropertyDefinition, ValueEntry] {
    const definition = this.#resolve(node);
    const sink: DomSink | undefined = definition.sink;
    let value = this.#evaluate({ target: node, property: propertyOf(definition) });
    // As in XAML, a handler may be given by its bare name.
    if (typeof value === 'string' && this.#isConstant && sink?.takesNames) value = new NameBinding(value);
    if (value instanceof Deferred) value = new Binding({ source: value, mode: 'OneWay' });
    return untracked(() => {
      if (!(value instanceof BindingBase)) {
        const entry = cellFor(value === UnsetValue ? value : convertLiteral(value, definition, node));
        setEntry(node, definition, instance.rank, entry);
        // The element may start out with something else, although the store sees no change.
        if (entry.value === null) definition.sink?.write(node, null);
        return [definition, entry];
      }
      let plan = this.#plan;
      if (plan?.binding !== value || plan.definition !== definition || plan.rank !== instance.rank) {
        plan = new BindingPlan(value, definition, node, instance.rank);
        this.#plan = plan;
      }
      this.#isShared = this.#isConstant && definition === this.#definition;
      return [definition, this.#bind(plan, node, instance)];
    });
  }

  #bind(plan: BindingPlan, node: Node, instance: TemplateInstance): ValueEntry {
    const expression = createExpression(plan, node, instance);
    instance.addBehavior(instance.isScope ? expression.attachToStamped() : expression.attach());
    return expression;
  }

  #resolve(node: Node): PropertyDefinition {
    if (this.#definition) return this.#definition;
    const { name } = this;
    const definition = resolveProperty(node, name);
    if (isElement(node) && isUndefined(node)) return definition;
    markupHintsSlot.value?.checkAttribute(node, name, definition);
    this.#definition = definition;
    return definition;
  }
}

/** An instruction that is applied anew whenever something that it depended on changes. */
class RetriedInstruction implements Behavior {
  #effect: Effect | undefined;
  #applied: [PropertyDefinition, ValueEntry] | undefined;
  #instruction: ValueInstruction | undefined;
  /** False while the instruction may yet come to mean something else. */
  #isFinal = false;

  constructor(
    readonly choose: () => ValueInstruction | undefined,
    readonly target: Node,
    readonly instance: TemplateInstance,
  ) {}

  #run(): void {
    const { target: node, instance } = this;
    const instruction = this.choose();
    const isSame = instruction === this.#instruction;
    if (isSame && this.#isFinal) return;
    const awaits = !!instruction?.awaits(node);
    const old = this.#applied;
    this.#instruction = instruction;
    this.#isFinal = false;
    const stands = old && storeOf(node).entryAt(old[0], instance.rank) === old[1];
    if (stands && awaits) return;
    try {
      // An upgrade that changes nothing about the property must not start a list or its content over.
      this.#isFinal = !!stands && isSame && instruction!.stillMeans(old[0], node);
      if (this.#isFinal) return;
      if (stands) untracked(() => setEntry(node, old[0], instance.rank, undefined));
      if (old) instance.removeBehavior(old[1] as ValueEntry & Behavior);
      this.#applied = instruction?.set(node, instance);
      this.#isFinal = !awaits;
    } catch (error) {
      if (instruction) reportOnce(instruction, error, instruction.markup, node);
      retryIfMissingFeature(error, this, () => instance.presenter && this.moved());
    }
  }

  resume(): void {
    this.suspend();
    this.#effect = new Effect(() => this.#run(), { weak: this.instance.lifetime.isWeak, target: this.target });
  }

  moved(): void {
    if (!this.#isFinal && !this.instance.lifetime.isPaused) this.resume();
  }

  suspend(): void {
    this.#effect?.stop();
  }

  release(): void {
    this.suspend();
  }
}

/** Applies the instruction that `choose` gives, and another whenever that gives another. */
export function applyChosen(choose: () => ValueInstruction | undefined, node: Node, instance: TemplateInstance): void {
  const behavior = new RetriedInstruction(choose, node, instance);
  // With a store, what the instruction sets can be taken back.
  storeOf(node);
  instance.addBehavior(behavior);
  behavior.resume();
}

const applyWhenReady = (instruction: ValueInstruction, node: Node, instance: TemplateInstance): void =>
  applyChosen(() => instruction, node, instance);
