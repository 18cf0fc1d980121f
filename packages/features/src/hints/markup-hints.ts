import { BindingBase, Deferred, isDynamicResource } from '@xamlet/binding';
import { builtInNames, isCustom } from '@xamlet/dom';
import { findTypes, knownTypeNames, looseName, propertiesOf, type PropertyDefinition } from '@xamlet/properties';
import { CodedError, isA, suggest } from '@xamlet/reactive';
import { extensionSlots, failingInstruction, pascalCase, type Instruction } from '@xamlet/templates';

const UNSUPPORTED = /* @__PURE__ */ new Map([
  ['xpath', 'turn the XML into objects, and use Path'],
  ['bindinggroupname', "use commitEdits, a form's own validity, or a view model with getErrors"],
  ['updatesourceexceptionfilter', 'use ValidatesOnExceptions'],
]);

/** Throws, with what to do instead, for an option of WPF that has no meaning here. */
export function checkOption(name: string): void {
  const cure = UNSUPPORTED.get(name.toLowerCase());
  if (cure) throw new CodedError('unsupported-option', `${name} is not supported: ${cure}.`);
}

/** For a long name that is nearly a built-in property's, a sentence that says so. */
export const misspeltBuiltIn = (name: string): string =>
  /^[a-z]{7,}$/.test(name) ? suggest(name, builtInNames()) : '';

/** Throws for a bound attribute that the element does not know, and that is nearly a built-in property's name. */
export function checkAttribute(element: Node, name: string, { property }: PropertyDefinition): void {
  const isUnknown = !property.ownerType && isA(element, HTMLElement) && !(property.name in element);
  const hint = isUnknown && misspeltBuiltIn(name);
  if (hint) throw new TypeError(`there is no such property.${hint}`);
}

/** A class may have made one of its properties an alias of `x:Name`, and then only one of them can be given. */
export function aliasCheck(element: Element): Instruction | undefined {
  if (!isCustom(element) || !element.hasAttribute('x:name')) return undefined;
  const names = element.getAttributeNames().map(looseName);
  let check: Instruction | undefined;
  return {
    apply(node, instance): void {
      const alias = (node.constructor as { runtimeNameProperty?: string }).runtimeNameProperty;
      if (!alias || !names.includes(looseName(alias))) return;
      check ??= failingInstruction(
        new CodedError('invalid-name', `"${alias}" is its name too. Give only one of the two.`),
        'x:Name',
      );
      check.apply(node, instance);
    },
  };
}

/** The attributes of XAML's own namespace that are read, or passed over. */
export const DIRECTIVES = [
  'x:Name',
  'x:Key',
  'x:Load',
  'x:Style',
  'x:Literal',
  'x:DataType',
  'x:Shared',
  'x:Resources',
  'x:Uid',
  'x:Class',
  'x:FieldModifier',
];

/** The near match for the owner of an attached property or, if that is known, for its name. */
export function attachedHint(owner: string, name: string): string {
  if (owner === 'x:') return suggest(name, DIRECTIVES);
  const types = findTypes(owner);
  if (!types.length) return suggest(owner.replace(/.*:/, ''), knownTypeNames());
  return suggest(
    name,
    types.flatMap(propertiesOf).map((property) => property.name),
  );
}

/** An option is read once, so it can't be a value that changes. */
export function checkIsFixed(extension: string, option: string, value: unknown): void {
  const isLate = value instanceof Deferred && !/^(source|converterParameter)$/.test(option);
  if (!isLate && !(value instanceof BindingBase)) return;
  const [kind, cure] = isLate
    ? ['an x:Reference', 'StaticResource']
    : isDynamicResource(value)
      ? ['a DynamicResource', 'StaticResource']
      : ['a binding', 'a MultiBinding'];
  throw new TypeError(`${pascalCase(option)} of ${extension} can't be ${kind}: use ${cure}.`);
}

export const extensionHint = (name: string): string =>
  suggest(name, extensionSlots.names()) || ' Put {} before text that starts with a brace.';
