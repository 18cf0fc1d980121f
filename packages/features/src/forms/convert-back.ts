import { convertTo, typeOfValue, type BindingPlan, type PathEnd } from '@xamlet/binding';
import { customEditorsSlot, inputType, isCustom } from '@xamlet/dom';
import { isNumericFormat } from '@xamlet/format';
import { definitionOf, DependencyProperty, type PropertyType } from '@xamlet/properties';
import { CodedError, describe, DoNothing, UnsetValue } from '@xamlet/reactive';
import { isDecimalText, sourceTypesSlot, type Reading } from '../formats/source-types-slot.js';
import { formatIn, inputKindOf } from '../formats/target-formats.js';
import { dateReader } from './date-reader-slot.js';
import { readText } from './read-text.js';

/** All that turning a target's value into the source's depends on, as it was at one moment. */
export interface BackConversion {
  readonly plan: BindingPlan;
  readonly target: object;
  readonly member: PathEnd['member'];
  readonly parameter: unknown;
  readonly culture: string;
  readonly converterCulture: string;
  /** The source's last value other than null, which tells what to convert to. */
  readonly lastValue: unknown;
  /** The source's value. Text that is typed starts from it. */
  readonly origin: unknown;
}

/** The type that a source is taken to have. */
export function sourceTypeOf({ plan, target, member, lastValue }: BackConversion): PropertyType {
  const { options, format, converter, isInput } = plan;
  const known = typeOfValue(lastValue);
  if (options.wholeNumberType) return known === BigInt ? BigInt : Number;
  if (options.sourceType) return options.sourceType;
  if (member instanceof DependencyProperty && member.propertyType !== Object) return member.propertyType;
  // With a converter in between, what the target looks like says nothing of the source.
  if (converter || isInput || known === BigInt) return known;
  const kind = inputKindOf(plan, target);
  if (kind === 'number') return Number;
  // Text stays text, and a time of day or a week alone is no Date.
  if (kind === 'date' && known !== String && (known !== Object || !/time$|week/.test(inputType(target)))) return Date;
  return known === Object && format && isNumericFormat(format) ? Number : known;
}

function readingOf(text: string, { plan, target, origin, culture }: BackConversion): Reading {
  const ownCulture = inputKindOf(plan, target) ? '' : customEditorsSlot.value?.cultureOfText(text, target);
  return {
    culture: ownCulture ?? culture,
    format: formatIn(plan, target),
    origin: plan.converter ? undefined : origin,
  };
}

function readTyped(text: string, type: PropertyType, conversion: BackConversion): unknown {
  const { plan, target, lastValue, origin } = conversion;
  const kind = inputKindOf(plan, target);
  const reading = readingOf(text, conversion);
  const readDate = (from: unknown): Date =>
    (kind === 'date'
      ? dateReader().readDateInput(text, target as Element, from)
      : readText(text, Date, { ...reading, origin: from })) as Date;
  // Emptied, a date input leaves text as text.
  const sourceTypes = plan.converter || (type === String && !text) ? undefined : sourceTypesSlot.value;
  const packed = sourceTypes?.read(text, kind === 'date' ? Date : type, { ...reading, lastValue, readDate });
  if (packed !== undefined) return packed;
  if (type === String || type === Object) return text;
  return type === Date ? readDate(origin) : readText(text, type, reading);
}

function toSourceType(given: unknown, conversion: BackConversion): unknown {
  const { plan, target, member, culture, lastValue } = conversion;
  const { editor, definition, options } = plan;
  const type = sourceTypeOf(conversion);
  const isProperty = member instanceof DependencyProperty;
  // What a target of no particular type holds, such as a selected item, is the value itself and not a spelling of it.
  const isSpelling = typeof given === 'string' ? !!editor || definition.type === String : definition.type === Number;
  const isDigitsWanted = typeof given === 'number' && !plan.converter && isDecimalText(lastValue);
  if (isDigitsWanted && (type === Number || (editor && isCustom(target as Element)))) return String(given);
  if (!isSpelling && !options.sourceType && !options.wholeNumberType && !isProperty) return given;
  const value = typeof given === 'string' ? readTyped(given, type, conversion) : convertTo(given, type, () => culture);
  // An empty box is null, which a dependency property of a value type does not take.
  if (value === null && isProperty && !definitionOf(member).fitsType(null)) {
    throw new CodedError('conversion-error', 'A value is needed.');
  }
  if (value !== null && options.wholeNumberType) sourceTypesSlot.value!.checkWhole(value, options.wholeNumberType);
  return value;
}

/** Takes a target's value through TargetNullValue, the converter and the source's type. Throws if it can't. */
export function convertBack(proposed: unknown, conversion: BackConversion): unknown {
  const { converter, definition, targetNull } = conversion.plan;
  let value = definition.equals(proposed, targetNull) ? null : proposed;
  if (converter) {
    if (!converter.convertBack) throw new TypeError('its converter has no convertBack: add one, or use Mode=OneWay.');
    const { parameter, converterCulture } = conversion;
    const convert = (given: unknown): unknown =>
      converter.convertBack!(given, sourceTypeOf(conversion), parameter, converterCulture);
    const text = value;
    value = convert(text);
    // As in WPF, it is given the text. Arithmetic makes nothing of "13,50" or "$5", and gets the number instead.
    if (Number.isNaN(value) && typeof text === 'string')
      value = convert(readText(text, Number, readingOf(text, conversion)));
    if (value === DoNothing) return value;
    if (value === UnsetValue) throw new CodedError('conversion-error', `${describe(proposed)} can't be converted.`);
  }
  return toSourceType(value, conversion);
}
