import { PathEnd, PathExpression, type BindingPlan, type Destination, type Writable } from '@xamlet/binding';
import { isCollection, ObservableCollection, toRaw } from '@xamlet/data';
import { customEditorsSlot, isTextContent } from '@xamlet/dom';
import {
  CodedError,
  describe,
  DoNothing,
  isA,
  isTemporal,
  MissingFeature,
  required,
  UnsetValue,
} from '@xamlet/reactive';
import { itemAround } from '@xamlet/templates';
import { sourceTypesSlot } from '../formats/source-types-slot.js';
import { convertBack, sourceTypeOf } from './convert-back.js';
import { dateReaderSlot } from './date-reader-slot.js';
import { listItemSlot } from './list-item-slot.js';
import { membershipSlot } from './membership-slot.js';
import { isWritable, writeAt } from './path-writing.js';
import { lineageOf } from './records.js';
import { isCustomEditor, sourceReplaced } from './take-edit.js';

const replacesItem = ({ steps, children, usesDataContext }: BindingPlan): boolean =>
  usesDataContext && !steps.length && !children;

/** The expression of a TwoWay or OneWayToSource Binding. */
export class WritingExpression extends PathExpression implements Writable {
  /** Set while `setBinding` attaches it, when a read-only source is a wrong call rather than a problem in the data. */
  #throwsAtOnce = false;
  readonly #pathEnd = new PathEnd();
  #item: unknown = UnsetValue;
  /** The last value other than null, which tells what to convert typed text to. */
  #lastValue: unknown;

  override attachFromCode(): this {
    // A DOM property that is TwoWay by default alone may well be meant to show a value only.
    this.#throwsAtOnce = !this.plan.editor || !!this.plan.options.mode;
    this.attach();
    this.#throwsAtOnce = false;
    return this;
  }

  override get resolvedSource(): unknown {
    return (this.closed ? null : this.#pathEnd.object) ?? null;
  }

  protected override read(): unknown {
    const value = this.readField();
    if (value === undefined) {
      this.state.end = this.#pathEnd;
      return super.read();
    }
    this.#item = this.owner!.data;
    this.#lastValue = value;
    this.#pathEnd.object = this.#item;
    this.#pathEnd.member = this.plan.field;
    return value;
  }

  protected override readFrom(item: unknown, pathEnd: PathEnd): unknown {
    this.#item = item;
    const value = super.readFrom(item, pathEnd);
    if (value !== UnsetValue) this.#lastValue = value ?? this.#lastValue;
    return value;
  }

  /** Here it matters whether the source is a new one, even if its value is the same. */
  override evaluate(force: boolean): void {
    const pathEnd = this.#pathEnd;
    const { object, stream } = pathEnd;
    const item = this.#item;
    const raw = this.read();
    const isNew = !Object.is(item, this.#item) || object !== pathEnd.object || stream !== pathEnd.stream;
    const isReadOnly = isNew && (pathEnd.member || pathEnd.stream) && !isWritable(pathEnd);
    const isChanged = !Object.is(raw, this.raw);
    this.raw = raw;
    if (this.plan.mode === 'TwoWay') {
      if (force || isNew || isChanged) this.transfer(raw);
      // A control may hold something else, as after a reset, although the new record's value is the same.
      if (isNew && !isChanged && this.isAttached && !this.edit && 'form' in this.target) this.showEffective();
    } else {
      if (raw !== UnsetValue || pathEnd.stream) this.setStatus('Active');
      if (isNew && this.plan.isInput) this.deliver(UnsetValue);
      else if (isNew && !isReadOnly) sourceReplaced(this);
    }
    if (this.#editsMembers) this.#requireMembership();
    else if (isReadOnly) this.#reportReadOnly();
    else if (isNew && !dateReaderSlot.value) this.#requireDateReader(raw);
  }

  /** Whether the target is a check box, and the source a collection. */
  get #editsMembers(): boolean {
    const { editor, converter, isInput } = this.plan;
    return editor?.name === 'checked' && !converter && !isInput && isCollection(this.#lastValue);
  }

  #requireMembership(): void {
    if (membershipSlot.value) return;
    this.fail('UpdateSourceError', new MissingFeature('selection', 'A check box over a collection'), 'missing-feature');
  }

  /** The page's author should hear of this before a user has typed. */
  #requireDateReader(raw: unknown): void {
    const { definition, converter, options } = this.plan;
    const isDate = isA(raw, Date) || options.sourceType === Date || isTemporal(raw);
    if (!isDate || converter || definition.type !== String) return;
    this.fail('UpdateSourceError', new MissingFeature('date-editing', 'Editing a date'), 'missing-feature');
  }

  #reportReadOnly(): void {
    const { plan, target } = this;
    // A field that can't be edited is TwoWay by default alone, and will never write.
    const { readOnly, disabled, type, contentEditable } = target as HTMLInputElement;
    const isLocked =
      readOnly ||
      disabled ||
      type === 'hidden' ||
      (isTextContent(plan.editor?.name ?? '') && /false|inherit/.test(contentEditable));
    if (plan.isInput || (!plan.options.mode && isLocked)) return;
    const end = this.#pathEnd.stream ? 'a stream that is no Subject' : 'a read-only property';
    const message = `a ${plan.mode} binding can't end at ${end}: use Mode=OneWay.`;
    if (this.#throwsAtOnce) throw new TypeError(`${describe(target)} ${this}: ${message}`);
    this.fail('UpdateSourceError', undefined, 'invalid-binding', message);
  }

  destination(): Destination {
    const { plan, target, raw, parameter, culture, converterCulture } = this;
    const end = { ...this.#pathEnd } as PathEnd;
    const { member, stream } = end;
    const place = replacesItem(plan) ? listItemSlot.value!(target) : undefined;
    const holder = place?.collection ?? stream ?? (member && end.object);
    const conversion = {
      plan,
      target,
      member,
      parameter,
      culture,
      converterCulture,
      lastValue: this.#lastValue,
      origin: raw === UnsetValue ? undefined : raw,
    };
    // Others may be watching the collection that holds a multiple selection, so it is filled, not replaced.
    const selection = plan.editor && raw instanceof ObservableCollection ? raw : undefined;
    const record = { holders: holder ? [toRaw(holder)] : [], lineage: lineageOf(this) };
    if (this.#editsMembers && holder) {
      const membership = membershipSlot.value?.(target as HTMLInputElement, end, raw);
      const convertBack = (value: unknown): unknown => (membership ? value : DoNothing);
      return {
        ...record,
        value: membership?.isMember,
        type: Boolean,
        convertBack,
        write: (value) => membership!.write(value),
      };
    }
    return {
      ...record,
      value: raw === UnsetValue ? DoNothing : selection ? [...selection] : raw,
      type: sourceTypeOf(conversion),
      // A write through a path that leads nowhere is dropped.
      convertBack: (value) => (holder ? convertBack(value, conversion) : DoNothing),
      write(value): void {
        if (place) place.write(value);
        else if (!isWritable(end)) throw new CodedError('invalid-binding', 'its path ends at a read-only property.');
        else if (selection && Array.isArray(value)) selection.reset(value);
        else writeAt(end, value);
      },
    };
  }

  readBack(): void {
    const { mode, options } = this.plan;
    this.streams?.invalidateEnd();
    // Operators may answer later. Until then, their old output must not replace what was just written.
    if (mode === 'TwoWay') this.evaluate(!options.pipe);
    else this.raw = this.read();
  }
}

/** Throws if a binding that writes can't do so from this target. */
export function checkWritingTarget(plan: BindingPlan, target: object): void {
  if (isCustomEditor(plan, target))
    required(customEditorsSlot, "A binding that writes a custom element's property back");
  if (plan.options.wholeNumberType) required(sourceTypesSlot, 'A whole number type');
  if (!replacesItem(plan)) return;
  if (!itemAround(target)) throw new CodedError('invalid-binding', 'A TwoWay binding needs a path to write to.');
  required(listItemSlot, 'A TwoWay binding without a path');
}
