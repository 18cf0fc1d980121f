import { Binding, BindingBase, convertLiteral, createExpression, Deferred, Plan } from '@xamlet/binding';
import { Effect } from '@xamlet/data';
import {
  awaitsDefinition,
  builtInNames,
  DesignerProperties,
  environment,
  isCustom,
  resolveTarget,
  type Resident,
} from '@xamlet/dom';
import {
  cellFor,
  CodedError,
  getValue,
  reportError,
  setLayer,
  storeOf,
  suggest,
  UnsetValue,
  untracked,
  type Definition,
  type Layer,
} from '@xamlet/properties';
import type { MarkupExtensionValue } from './extension-parser.js';
import { evaluatorOf, isConstant, type Evaluator } from './extensions.js';
import type { Part, Stamping } from './template-plan.js';

/** Sets one target of a node to a literal, a binding or whatever else an extension gives. */
export class ValuePart implements Part {
  readonly #evaluate: Evaluator;
  readonly #isConstant: boolean;
  #definition: Definition | undefined;
  #plan: Plan | undefined;
  /** Set once it is known that every instance can use `#plan` as it is. */
  #isShared = false;
  #failure: string | undefined;

  /** `target` is as markup spells it, and `source` is the markup, for messages. */
  constructor(
    readonly target: string,
    value: MarkupExtensionValue,
    readonly source: string,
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
    return !this.#definition && node.nodeType === 1 && !this.target.includes('.') && awaitsDefinition(node as Element);
  }

  /** Returns where it has put what. */
  set(node: Node, instance: Stamping): [Definition, Layer] {
    const definition = this.#resolve(node);
    let value = this.#evaluate({ target: node, property: definition.property });
    if (value instanceof Deferred) value = new Binding({ source: value, mode: 'OneWay' });
    return untracked(() => {
      if (!(value instanceof BindingBase)) {
        const layer = cellFor(value === UnsetValue ? value : convertLiteral(value, definition, node));
        setLayer(node, definition, instance.rank, layer);
        // The element may start out with something else, although the store sees no change.
        if (layer.value === null) definition.sink?.write(node, null);
        return [definition, layer];
      }
      let plan = this.#plan;
      if (plan?.binding !== value || plan.definition !== definition || plan.rank !== instance.rank) {
        plan = this.#plan = new Plan(value, definition, node, environment, instance.rank);
      }
      this.#isShared = this.#isConstant && definition === this.#definition;
      return [definition, this.#bind(plan, node, instance)];
    });
  }

  #bind(plan: Plan, node: Node, instance: Stamping): Layer {
    const expression = createExpression(plan, node, instance);
    instance.keep(instance.site!.kind === 'view' ? expression.attach() : expression.attachToStamped());
    return expression;
  }

  #resolve(node: Node): Definition {
    if (this.#definition) return this.#definition;
    const { target } = this;
    const definition = resolveTarget(node, target);
    const element = node as Element;
    if (node.nodeType === 1 && isCustom(element) && !customElements.get(element.localName)) return definition;
    const isUnknown =
      /^[a-z]{7,}$/.test(target) &&
      !definition.property.ownerType &&
      element instanceof HTMLElement &&
      !(definition.property.name in element);
    const hint = isUnknown && suggest(target, builtInNames());
    if (hint) throw new TypeError(`there is no such property.${hint}`);
    return (this.#definition = definition);
  }

  /** A fault of the template is the same in every row, so it is reported once. */
  fail(error: unknown, node: Node): void {
    if (this.#failure === String(error)) return;
    this.#failure = String(error);
    reportError(error, this.source, node, 'markup-error');
  }
}

/** A part that is applied anew whenever something that it depended on changes. */
class RetriedPart implements Resident {
  #effect: Effect | undefined;
  #applied: [Definition, Layer] | undefined;
  #part: ValuePart | undefined;
  /** False while the part may yet come to mean something else. */
  #isFinal = false;

  constructor(
    readonly choose: () => ValuePart | undefined,
    readonly node: Node,
    readonly instance: Stamping,
  ) {}

  #run(): void {
    const { node, instance } = this;
    const part = this.choose();
    if (part === this.#part && this.#isFinal) return;
    const awaits = !!part?.awaits(node);
    const old = this.#applied;
    this.#part = part;
    this.#isFinal = false;
    const stands = old && storeOf(node).entry(old[0])?.layers[instance.rank] === old[1];
    if (stands && awaits) return;
    try {
      if (stands) untracked(() => setLayer(node, old[0], instance.rank, undefined));
      if (old) instance.drop(old[1] as Layer & Resident);
      this.#applied = part?.set(node, instance);
      this.#isFinal = !awaits;
    } catch (error) {
      untracked(() => part?.fail(error, node));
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

function retry(choose: () => ValuePart | undefined, node: Node, instance: Stamping): void {
  const resident = new RetriedPart(choose, node, instance);
  // With a store, what the part sets can be taken back.
  storeOf(node);
  instance.keep(resident);
  resident.resume();
}

const applyWhenReady = (part: ValuePart, node: Node, instance: Stamping): void => retry(() => part, node, instance);

/** A `d:` attribute, which takes the place of its plain twin while design mode is on. */
export const designPart = (design: ValuePart, plain: ValuePart | undefined): Part => ({
  apply: (node, instance) =>
    retry(() => (getValue(node, DesignerProperties.IsInDesignModeProperty) ? design : plain), node, instance),
});
