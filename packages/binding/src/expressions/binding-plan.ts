import { compileFormat, type CompositeFormat } from '@xamlet/format';
import { unbox, type PropertyDefinition, type UpdateSourceTrigger } from '@xamlet/properties';
import { CodedError, describe, required, Slot, UnsetValue } from '@xamlet/reactive';
import { convertLiteral } from '../conversion/conversion.js';
import type { ValueConverter } from '../conversion/converters.js';
import type { DomSink, Editor } from '../conversion/dom-sink.js';
import { dataContext } from '../data-context.js';
import { checkOptions, withoutNegation, type BindingMode } from '../declarations/binding-options.js';
import { BindingBase, NameBinding, TemplateBinding, type Binding } from '../declarations/binding.js';
import { ItemSource } from '../declarations/deferred.js';
import { parsePath, type PathStep } from '../paths/path-parser.js';
import { isSubject } from '../paths/stream.js';

/** Puts the negations at the start of a path before a converter. */
export const negationSlot = /* @__PURE__ */ new Slot<(path: string, next?: ValueConverter) => ValueConverter>('paths');

const invalid = (message: string): Error => new CodedError('invalid-binding', message);

/** What the plan of a MultiBinding or PriorityBinding needs of its feature. */
export interface CompositePlans {
  /** The plans of its children. `sample` is a target of the kind that it is for. */
  childrenOf(plan: BindingPlan, sample: object): readonly BindingPlan[];
  modeOfInput(own: BindingMode, parent: BindingMode): BindingMode;
}

export const compositePlansSlot = /* @__PURE__ */ new Slot<CompositePlans>('multi-bindings');

/** All that can be worked out about a binding on a property before there is a source. Every row shares one. */
export class BindingPlan {
  /** The binding, seen as the kind that has the most options. */
  readonly options: Binding;
  readonly steps: readonly PathStep[];
  readonly mode: BindingMode;
  readonly writes: boolean;
  readonly validates: boolean;
  readonly trigger: UpdateSourceTrigger;
  readonly converter: ValueConverter | undefined;
  readonly format: CompositeFormat | undefined;
  readonly fallback: unknown;
  readonly targetNull: unknown;
  readonly editor: Editor | undefined;
  /** The culture, if it does not depend on where the target is. */
  readonly culture: string | undefined;
  readonly children: readonly BindingPlan[] | undefined;
  /** Whether the result is an input of a MultiBinding, which the target's type has no say in. */
  readonly isInput: boolean;
  readonly convertsImplicitly: boolean;
  /** The `typeof` of source values that reach the target as they are. */
  readonly passes: DomSink['takes'];
  readonly watchesItems: boolean;
  /** Whether the value goes, as it is, to a target that may want any object. A list wants a collection. */
  readonly takesObjects: boolean;
  readonly usesDataContext: boolean;
  /** Whether the path's first step may be found elsewhere, if the DataContext lacks it. */
  readonly looksOutward: boolean;
  /** Whether its source may be outside the row, and so the same for all rows, and it needs no operators. */
  readonly mayLeaveRow: boolean;
  /** Whether the path starts with `!`. The converter sees to that. */
  readonly isNegated: boolean;
  /** The member, if all that the binding watches is one member of the DataContext. */
  readonly field: string | undefined;

  /** `sample` is a target of the kind that the plan is for. */
  constructor(
    readonly binding: BindingBase,
    readonly definition: PropertyDefinition,
    sample: object,

    readonly rank: number,
    readonly parent?: BindingPlan,
  ) {
    if (!(binding instanceof BindingBase)) throw new TypeError(`${describe(binding)} is not a binding.`);
    const options = binding as Binding;
    const metadata = definition.metadataFor(sample);
    const sink: DomSink | undefined = definition.sink;
    const isMulti = binding.bindingKind === 'MultiBinding';
    const hasChildren = binding.bindingKind !== 'Binding';
    const isInput = parent?.binding.bindingKind === 'MultiBinding';
    this.options = options;
    this.isInput = isInput;
    checkOptions(options);
    if (definition.property.readOnly || metadata.notDataBindable) {
      throw invalid(
        `${definition} is ${metadata.notDataBindable ? 'not bindable' : 'read-only'}, so it can't be a binding's target.`,
      );
    }

    const { path = '' } = options;
    this.steps = parsePath(withoutNegation(path));
    this.usesDataContext = options.source === undefined && options.elementName === undefined && !options.relativeSource;
    this.editor = sink?.editor;
    const { mode = 'Default', updateSourceTrigger = 'Default' } = options;
    const replacesItem = mode === 'TwoWay' && this.usesDataContext && !parent;
    const canWrite = hasChildren || this.steps.length > 0 || isSubject(options.source) || replacesItem;
    const isTwoWay = metadata.bindsTwoWayByDefault || options.changeEvent || this.editor?.isEditable(sample);
    // A MultiBinding that merely formats has no way back.
    const hasWayBack = !isMulti || !this.editor || typeof options.converter === 'object';
    this.mode = mode !== 'Default' ? mode : isTwoWay && canWrite && hasWayBack ? 'TwoWay' : 'OneWay';
    if (isInput) this.mode = compositePlansSlot.value!.modeOfInput(this.mode, parent.mode);
    this.writes = this.mode === 'TwoWay' || this.mode === 'OneWayToSource';
    if (this.writes && !canWrite) throw invalid(`A ${this.mode} binding needs a path to write to.`);
    this.validates = !!(options.validationRules || options.validatesOnDataErrors);
    const trigger = updateSourceTrigger === 'Default' ? metadata.defaultUpdateSourceTrigger : updateSourceTrigger;
    this.trigger = !trigger || trigger === 'Default' ? 'PropertyChanged' : trigger;

    let converter = typeof options.converter === 'function' ? { convert: options.converter } : options.converter;
    this.isNegated = path[0] === '!';
    if (this.isNegated) converter = required(negationSlot, '"!" in a path')(path, converter);
    this.converter = converter;
    this.looksOutward =
      this.usesDataContext && (binding instanceof NameBinding || /^!*(\$(parent|root)\b|\()/.test(path));
    const readsItem = options.source instanceof ItemSource;
    this.mayLeaveRow = (this.usesDataContext ? this.looksOutward : !readsItem) && !options.pipe;
    const format = options.stringFormat ?? parent?.options.stringFormat;

    if (format !== undefined && !isInput && (definition.type === String || definition.takesFormat)) {
      this.format = lazyFormat(format);
    }
    this.convertsImplicitly = !isInput && (!!sink?.convert || !(isMulti || binding instanceof TemplateBinding));
    if (!converter && !this.format && !options.sourceType) this.passes = sink?.takes;
    this.watchesItems =
      this.mode !== 'OneTime' && !!(converter || options.pipe || sink?.showsItems || (isInput && parent.converter));
    const isWorkedOn = converter || options.pipe || format !== undefined || isInput;
    this.takesObjects = !isWorkedOn && definition.type === Object && !definition.takesStreams;
    const [step] = this.steps;
    const isDirect =
      (this.usesDataContext || readsItem) &&
      definition !== dataContext &&
      (this.mode === 'OneWay' || this.mode === 'TwoWay') &&
      this.steps.length === 1;
    const watchesMore = options.pipe || options.validatesOnDataErrors || typeof options.converterParameter === 'object';
    if (isDirect && !watchesMore && !this.looksOutward && step.kind === 'property') this.field = step.name;
    this.culture = metadata.invariantCulture ? '' : (options.converterCulture ?? parent?.culture);
    this.fallback = this.#constant(options.fallbackValue, sample);
    this.targetNull = this.#constant(options.targetNullValue, sample);
    if (this.targetNull === UnsetValue && parent && !isInput) this.targetNull = parent.targetNull;

    if (hasChildren) {
      this.children = required(compositePlansSlot, `A ${binding.bindingKind}`).childrenOf(this, sample);
      if (!isMulti) this.writes = this.children.some((child) => child.writes);
    }
    Object.freeze(binding);
  }

  /** FallbackValue or TargetNullValue as the target takes it. One that does not convert is ignored. */
  #constant(value: unknown, sample: object): unknown {
    if (value === undefined) return UnsetValue;
    try {
      return this.isInput ? unbox(value) : convertLiteral(unbox(value), this.definition, sample);
    } catch {
      return UnsetValue;
    }
  }

  toString(): string {
    const { children, options } = this;

    const { path, elementName, relativeSource } = options;
    const from = elementName ? `ElementName=${elementName}` : relativeSource && `RelativeSource=${relativeSource.mode}`;
    const body = (children ?? [path, from].filter(Boolean)).join(', ');
    return `{${this.binding.bindingKind} ${body}`.trim() + '}';
  }
}

/** A StringFormat as a composite format. It may be bare, such as `F2`, or open with XAML's `{}`. */
export const asComposite = (text: string): string => (text.includes('{') ? text.replace(/^\{\}/, '') : `{0:${text}}`);

/** A malformed format makes the binding fall back, as any other format error does, so it throws on use. */
function lazyFormat(text: string): CompositeFormat {
  try {
    return compileFormat(asComposite(text));
  } catch (error) {
    const fail = (): never => {
      throw error;
    };
    return { format: fail, formatOne: fail, holes: [] } as unknown as CompositeFormat;
  }
}
