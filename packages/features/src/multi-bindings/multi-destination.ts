import {
  EqualsConverter,
  isWriter,
  typeOfValue,
  type Destination,
  type Expression,
  type MultiValueConverter,
} from '@xamlet/binding';
import { CodedError, describe, DoNothing, UnsetValue } from '@xamlet/reactive';

/** What makes the inputs of EqualsConverter equal: the first that can be written takes the value of another. */
function equalize(isEqual: unknown, children: readonly Expression[]): unknown {
  const written = children.find(isWriter);
  const other = children.find((child) => child !== written);
  return isEqual && other ? children.map((child) => (child === written ? other.value : DoNothing)) : DoNothing;
}

/** The sources of a MultiBinding. Its values are lists, with `DoNothing` for each input that is not written. */
export class MultiDestination implements Destination {
  readonly value: readonly unknown[];
  readonly holders: readonly unknown[];
  readonly lineage: readonly unknown[];
  readonly type = Array;
  readonly #inputs: readonly (Destination | undefined)[];
  readonly #split: (value: unknown) => unknown;

  constructor({ plan, parameter, converterCulture }: Expression, children: readonly Expression[]) {
    const inputs = children.map((child) => (isWriter(child) ? child.destination() : undefined));
    const types = inputs.map((input, at) => input?.type ?? typeOfValue(children[at].value));
    this.#inputs = inputs;
    this.value = inputs.map((input) => (input ? input.value : DoNothing));
    this.holders = inputs.flatMap((input) => input?.holders ?? []);
    this.lineage = inputs.flatMap((input) => input?.lineage ?? []);
    this.#split = (value) => {
      const converter = plan.converter as MultiValueConverter | undefined;
      if (!converter?.convertBack)
        throw new TypeError('it needs a converter with convertBack: add one, or use Mode=OneWay.');
      if (converter === EqualsConverter && parameter === undefined) return equalize(value, children);
      const given = plan.definition.equals(value, plan.targetNull) ? null : value;
      return converter.convertBack(given, types, parameter, converterCulture);
    };
  }

  convertBack(value: unknown): unknown {
    const values = this.#split(value);
    if (values === DoNothing) return values;
    if (!Array.isArray(values) || values.includes(UnsetValue)) {
      throw new CodedError('conversion-error', `${describe(value)} can't be converted.`);
    }
    return this.#inputs.map((input, at) =>
      input && at < values.length && values[at] !== DoNothing ? input.convertBack(values[at]) : DoNothing,
    );
  }

  write(values: unknown): void {
    for (const [at, value] of (values as unknown[]).entries()) if (value !== DoNothing) this.#inputs[at]!.write(value);
  }
}
