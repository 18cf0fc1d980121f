import { convertTo, PathEnd, PathExpression, typeOfValue, type Writable } from '@xamlet/binding';
import { ObservableCollection } from '@xamlet/data';
import { isNumericFormat } from '@xamlet/format';
import { definitionOf, DependencyProperty, type PropertyType } from '@xamlet/properties';
import { CodedError, describe, DoNothing, UnsetValue } from '@xamlet/reactive';
import { isWritable, writeAt } from './path-writing.js';
import { readText } from './read-text.js';
import { textEditorOf } from './text-editors.js';

/** The expression of a TwoWay or OneWayToSource Binding. */
export class WritingExpression extends PathExpression implements Writable {
  /** Set while `setBinding` attaches it, when a read-only source is a wrong call rather than a problem in the data. */
  #throwsAtOnce = false;
  readonly #pathEnd = (this.state.end ??= new PathEnd());
  #item: unknown = UnsetValue;
  /** The last value other than null, which tells what to convert typed text to. */
  #lastValue: unknown;
  /** The source's value that the target was last given. Text that is being typed started from it. */
  #origin: unknown;

  override attachFromCode(): this {
    // A DOM property that is TwoWay by default alone may well be meant to show a value only.
    this.#throwsAtOnce = !this.plan.editor || !!this.plan.options.mode;
    this.attach();
    this.#throwsAtOnce = false;
    return this;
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
    if (this.plan.mode === 'TwoWay') {
      if (isNew) {
        this.writer?.discard();
        this.#origin = undefined;
      }
      if (force || isNew || !Object.is(raw, this.raw)) {
        this.raw = raw;
        this.transfer(raw);
      }
    } else {
      if (raw !== UnsetValue || pathEnd.stream) this.setStatus('Active');
      if (isNew && this.plan.isInput) this.deliver(UnsetValue);
      else if (isNew && !isReadOnly) this.writer!.sourceReplaced();
    }
    if (isReadOnly) this.#reportReadOnly();
  }

  override deliver(value: unknown): void {
    super.deliver(value);
    // A box that is emptied on the way to other text still has the origin that it had.
    if (Object.is(this.value, value)) this.#origin = this.raw ?? this.#origin;
  }

  #reportReadOnly(): void {
    const { plan, target } = this;
    // A field that can't be edited is TwoWay by default alone, and will never write.
    const { readOnly, disabled } = target as { readOnly?: boolean; disabled?: boolean };
    if (plan.isInput || (!plan.options.mode && (readOnly || disabled))) return;
    const end = this.#pathEnd.stream ? 'a stream that is no Subject' : 'a read-only property';
    const message = `a ${plan.mode} binding can't end at ${end}: use Mode=OneWay.`;
    if (this.#throwsAtOnce) throw new TypeError(`${describe(target)} ${this}: ${message}`);
    this.fail('UpdateSourceError', undefined, 'invalid-binding', message);
  }

  /** The type that the source is taken to have. */
  get sourceType(): PropertyType {
    const { options, format, converter, isInput } = this.plan;
    const { member } = this.#pathEnd;
    if (options.sourceType) return options.sourceType;
    if (member instanceof DependencyProperty && member.propertyType !== Object) return member.propertyType;
    const known = typeOfValue(this.#lastValue);
    // With a converter in between, what the target looks like says nothing of the source.
    if (converter || isInput || known === BigInt) return known;
    return (
      textEditorOf(this.plan)?.sourceType?.(this.target, this.#lastValue) ??
      (known === Object && format && isNumericFormat(format) ? Number : known)
    );
  }

  convertBack(proposed: unknown): unknown {
    const { converter, definition, targetNull } = this.plan;
    // A write through a path that leads nowhere is dropped.
    if (!this.#pathEnd.member && !this.#pathEnd.stream) return DoNothing;
    let value = definition.equals(proposed, targetNull) ? null : proposed;
    if (converter) {
      if (!converter.convertBack) throw new TypeError('its converter has no convertBack: add one, or use Mode=OneWay.');
      value = converter.convertBack(value, this.sourceType, this.parameter, this.converterCulture);
      if (value === DoNothing) return value;
      if (value === UnsetValue) throw new CodedError('conversion-error', `${describe(proposed)} can't be converted.`);
    }
    return this.#toSourceType(value);
  }

  #toSourceType(given: unknown): unknown {
    const { plan, sourceType } = this;
    const { editor, definition } = plan;
    const { member } = this.#pathEnd;
    const isProperty = member instanceof DependencyProperty;
    let value = given;
    // What a target of no particular type holds, such as a selected item, is the value itself and not a spelling of it.
    const isSpelling = typeof value === 'string' ? !!editor || definition.type === String : definition.type === Number;
    if (!isSpelling && !plan.options.sourceType && !isProperty) return value;
    if (typeof value === 'string' && sourceType !== String && sourceType !== Object) {
      const date =
        sourceType === Date ? textEditorOf(plan)?.parseDate?.(this.target, value, this.#lastValue) : undefined;
      value = date ?? readText(value, sourceType, { culture: this.culture, format: plan.format, origin: this.#origin });
    } else value = convertTo(value, sourceType, () => this.culture);
    // An empty box is null, which a dependency property of a value type does not take.
    if (value === null && isProperty && !definitionOf(member).fitsType(null)) {
      throw new CodedError('conversion-error', 'A value is needed.');
    }
    return value;
  }

  commit(value: unknown): void {
    if (!isWritable(this.#pathEnd)) throw new CodedError('invalid-binding', 'its path ends at a read-only property.');
    // Others may be watching the collection that holds a multiple selection, so it is filled, not replaced.
    if (this.raw instanceof ObservableCollection && Array.isArray(value) && this.plan.editor) this.raw.reset(value);
    else writeAt(this.#pathEnd, value);
  }

  readBack(): void {
    const { mode, options } = this.plan;
    this.streams?.invalidateEnd();
    // Operators may answer later. Until then, their old output must not replace what was just written.
    if (mode === 'TwoWay') this.evaluate(!options.pipe);
    else this.read();
  }
}
