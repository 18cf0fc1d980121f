import { Binding, BindingBase, BindingPlan, convertLiteral, createExpression, Deferred } from '@xamlet/binding';
import {
  awaitsDefinition,
  builtInNames,
  DesignerProperties,
  environment,
  isCustom,
  resolveProperty,
  type Behavior,
} from '@xamlet/dom';
import {
  cellFor,
  getValue,
  propertyOf,
  setEntry,
  storeOf,
  type PropertyDefinition,
  type ValueEntry,
} from '@xamlet/properties';
import { CodedError, Effect, reportError, suggest, UnsetValue, untracked } from '@xamlet/reactive';
import type { MarkupExtensionValue } from '../extensions/extension-parser.js';
import { evaluatorOf, isConstant, type Evaluator } from '../extensions/extensions.js';
import type { Instruction, Stamping } from './template-plan.js';

/** Sets one property of a node to a literal, a binding or whatever else an extension gives. */
export class ValueInstruction implements Instruction {
  readonly #evaluate: Evaluator;
  readonly #isConstant: boolean;
  #definition: PropertyDefinition | undefined;
  #plan: BindingPlan | undefined;
  /** Set once it is known that every instance can use `#plan` as it is. */
  #isShared = false;
  #failure: string | undefined;

  /** `name` is the property as markup spells it, and `markup` is all that was written, for messages. */
  constructor(
    readonly name: string,
    value: MarkupExtensionValue,
    readonly markup: string,
  ) {
    this.#evaluate = evaluatorOf(value);
    this.#isConstant = isConstant(value);
  }

  apply(node: Node, instance: Stamping): void {
    try {
      if (this.#isShared && this.#plan!.rank === instance.rank) this.#bind(this.#plan!, node, instance);
      else if (this.awaits(node)) applyWhenReady(this, node, instance);
      else this.set(node, instance);
    } catch (error) {
      if (error instanceof CodedError && error.code === 'missing-resource') applyWhenReady(this, node, instance);
      else this.fail(error, node);
    }
  }

  /** Whether what the name means will be known only when the element is upgraded. */
  awaits(node: Node): boolean {
    return !this.#definition && node.nodeType === 1 && !this.name.includes('.') && awaitsDefinition(node as Element);
  }

  /** Returns where it has put what. */
  set(node: Node, instance: Stamping): [PropertyDefinition, ValueEntry] {
    const definition = this.#resolve(node);
    let value = this.#evaluate({ target: node, property: propertyOf(definition) });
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
        plan = this.#plan = new BindingPlan(value, definition, node, environment, instance.rank);
      }
      this.#isShared = this.#isConstant && definition === this.#definition;
      return [definition, this.#bind(plan, node, instance)];
    });
  }

  #bind(plan: BindingPlan, node: Node, instance: Stamping): ValueEntry {
    const expression = createExpression(plan, node, instance);
    instance.addBehavior(instance.presenter!.kind === 'view' ? expression.attach() : expression.attachToStamped());
    return expression;
  }

  #resolve(node: Node): PropertyDefinition {
    if (this.#definition) return this.#definition;
    const { name } = this;
    const definition = resolveProperty(node, name);
    const element = node as Element;
    if (node.nodeType === 1 && isCustom(element) && !customElements.get(element.localName)) return definition;
    const isUnknown =
      /^[a-z]{7,}$/.test(name) &&
      !definition.property.ownerType &&
      element instanceof HTMLElement &&
      !(definition.property.name in element);
    const hint = isUnknown && suggest(name, builtInNames());
    if (hint) throw new TypeError(`there is no such property.${hint}`);
    return (this.#definition = definition);
  }

  /** A fault of the template is the same in every row, so it is reported once. */
  fail(error: unknown, node: Node): void {
    if (this.#failure === String(error)) return;
    this.#failure = String(error);
    reportError(error, this.markup, node, 'markup-error');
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
    readonly node: Node,
    readonly instance: Stamping,
  ) {}

  #run(): void {
    const { node, instance } = this;
    const instruction = this.choose();
    if (instruction === this.#instruction && this.#isFinal) return;
    const awaits = !!instruction?.awaits(node);
    const old = this.#applied;
    this.#instruction = instruction;
    this.#isFinal = false;
    const stands = old && storeOf(node).entryAt(old[0], instance.rank) === old[1];
    if (stands && awaits) return;
    try {
      if (stands) untracked(() => setEntry(node, old[0], instance.rank, undefined));
      if (old) instance.removeBehavior(old[1] as ValueEntry & Behavior);
      this.#applied = instruction?.set(node, instance);
      this.#isFinal = !awaits;
    } catch (error) {
      untracked(() => instruction?.fail(error, node));
    }
  }

  resume(): void {
    this.suspend();
    this.#effect = new Effect(() => this.#run(), { weak: this.instance.lifetime.isWeak, target: this.node });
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

function retry(choose: () => ValueInstruction | undefined, node: Node, instance: Stamping): void {
  const behavior = new RetriedInstruction(choose, node, instance);
  // With a store, what the instruction sets can be taken back.
  storeOf(node);
  instance.addBehavior(behavior);
  behavior.resume();
}

const applyWhenReady = (instruction: ValueInstruction, node: Node, instance: Stamping): void =>
  retry(() => instruction, node, instance);

/** A `d:` attribute, which takes the place of its plain twin while design mode is on. */
export const designInstruction = (design: ValueInstruction, plain: ValueInstruction | undefined): Instruction => ({
  apply: (node, instance) =>
    retry(() => (getValue(node, DesignerProperties.IsInDesignModeProperty) ? design : plain), node, instance),
});
