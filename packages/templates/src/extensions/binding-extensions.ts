import { Binding, MODES, OPTION_NAMES, parseBoolean, RELATIVE_MODES, RelativeSource, TRIGGERS } from '@xamlet/binding';
import { findTypes, type PropertyType } from '@xamlet/properties';
import { suggest } from '@xamlet/reactive';
import { markupHintsSlot } from '../slots.js';

/** The evaluated arguments of a markup extension. */
export interface MarkupExtensionArguments {
  /** The arguments that have no name, in order. */
  readonly positional: readonly unknown[];
  /** The arguments that were written as `Name=value`. */
  readonly named: Readonly<Record<string, unknown>>;
}

/** WPF options that change nothing here: sources may always be asynchronous, and changes can always be observed. */
const HARMLESS = /^(IsAsync|AsyncState|NotifyOn(SourceUpdated|TargetUpdated|ValidationError)|BindsDirectlyToSource)$/i;

const TYPES: [RegExp, PropertyType][] = [
  [/^(string|char)$/i, String],
  [/^(number|double|single|decimal|byte|u?int(16|32|64)?)$/i, Number],
  [/^bool(ean)?$/i, Boolean],
  [/^bigint$/i, BigInt],
  [/^date(time)?$/i, Date],
  [/^object$/i, Object],
];

/** The class that a type name means or, for a tag and for what matches more than a class, the name itself. */
export function typeNamed(text: string): PropertyType | string {
  const name = text.slice(text.indexOf(':') + 1);
  const builtIn = /^[A-Z]/.test(name) ? TYPES.find(([pattern]) => pattern.test(name))?.[1] : undefined;
  const registered = name === 'ItemsControl' ? undefined : findTypes(name).find((type) => typeof type === 'function');
  return builtIn ?? (registered as PropertyType | undefined) ?? name;
}

const choose = (text: string, choices: readonly string[]): string =>
  choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ?? text;

function fromText(option: string, text: string): unknown {
  if (option === 'mode') return choose(text, [...MODES, ...RELATIVE_MODES]);
  if (option === 'updateSourceTrigger') return choose(text, TRIGGERS);
  if (option === 'delay' || option === 'ancestorLevel') return Number.isNaN(+text) ? text : +text;
  if (option.startsWith('validatesOn')) {
    const flag = parseBoolean(text);
    if (flag === undefined) throw new TypeError(`${pascalCase(option)} is True or False, not "${text}".`);
    return flag;
  }
  if (option === 'relativeSource') return choose(text, RELATIVE_MODES);
  if (option !== 'sourceType') return text;
  const type = typeNamed(text);
  if (typeof type === 'string') throw new TypeError(`SourceType "${text}" is no known type.`);
  return type;
}

export const pascalCase = (name: string): string => name[0].toUpperCase() + name.slice(1);

/** Turns an extension's arguments into options. `first` is the option that one positional argument gives. */
export function optionsOf(
  extension: string,
  { positional, named }: MarkupExtensionArguments,
  known: readonly string[],
  first?: string,
): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  if (first && positional.length > 1)
    throw new TypeError(`${extension} takes one argument without a name, not ${positional.length}.`);
  const given = [...(first && positional.length ? [[first, positional[0]] as const] : []), ...Object.entries(named)];
  for (const [key, value] of given) {
    const option = choose(key, known);
    if (HARMLESS.test(key)) continue;
    markupHintsSlot.value?.checkOption(key);
    if (!known.includes(option))
      throw new TypeError(`${extension} has no option "${key}".${suggest(key, known.map(pascalCase))}`);
    if (option in options) throw new TypeError(`${extension} is given ${pascalCase(option)} twice.`);
    markupHintsSlot.value?.checkIsFixed(extension, option, value);
    if (option === 'sourceType') options.wholeNumberType ??= /\b(Byte|U?Int\d\d)$/.exec(value as string)?.[0];
    options[option] =
      option === 'validationRules' ? [value].flat() : typeof value === 'string' ? fromText(option, value) : value;
  }
  return options;
}

export const provideBinding = (args: MarkupExtensionArguments): Binding =>
  new Binding(optionsOf('Binding', args, OPTION_NAMES.Binding, 'path'));

export const provideRelativeSource = (args: MarkupExtensionArguments): RelativeSource =>
  new RelativeSource(optionsOf('RelativeSource', args, ['mode', 'ancestorType', 'ancestorLevel'], 'mode'));
