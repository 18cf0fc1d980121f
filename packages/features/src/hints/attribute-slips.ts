import { builtInNames, guarded, tagOf } from '@xamlet/dom';
import { propertiesOf, type Class } from '@xamlet/properties';
import { isA } from '@xamlet/reactive';
import { pascalCase } from '@xamlet/templates';
import { misspeltBuiltIn } from './markup-hints.js';
import { editDistance } from './near-match.js';
import { counterpartOfAttribute } from './wpf-names.js';

/** The places that features add, which are no dependency properties. */
const PLACES = ['ContextMenu', 'HasFocus', 'IsChecked', 'IsEnabled', 'IsModal', 'IsReadOnly', 'ToolTip'];
const OF_SELECTS = ['SelectedIndex', 'SelectedItem', 'SelectedItems', 'SelectedValue', 'SelectedValuePath'];
const OF_INPUTS = ['GroupName', 'IsThreeState', 'SelectedValue'];

/** Attributes of HTML that no DOM property spells. */
const UNREFLECTED =
  /^(class|for|is|item(id|prop|ref|scope|type)|command|commandfor|context|exportparts|popovertarget)$/;

/** The elements to which HTML's own `name` means something. */
export const TAKES_NAME =
  /^(a|button|details|embed|fieldset|form|iframe|img|input|map|meta|object|output|param|select|slot|textarea)$/;

function domNamesOf(element: Element): string[] {
  const names: string[] = [];
  for (const name in element) if (!/^(on|[A-Z])/.test(name)) names.push(name);
  return names;
}

/** The names that Xamlet reads on an element, given the class of one of its own. */
export function namesReadOn(tag: string, type: Class | undefined): string[] {
  const own = type
    ? propertiesOf(type).map(({ name }) => pascalCase(name))
    : tag === 'select'
      ? OF_SELECTS
      : tag === 'input'
        ? OF_INPUTS
        : [];
  return [...own, ...builtInNames(), ...PLACES];
}

/** One wrong letter, or two in a long name. */
const isSlipFor = (name: string, known: string): boolean =>
  editDistance(name, known.toLowerCase()) <= (name.length > 8 ? 2 : 1);

/** Whether a name has the form of a property's, and is none of HTML's that no DOM property spells. */
export const couldBeProperty = (name: string): boolean => /^[a-z]{4,}$/.test(name) && !UNREFLECTED.test(name);

/** What is wrong with an attribute that is among neither Xamlet's `own` names nor the DOM's, if it is nearly one. */
export function slipAmong(
  name: string,
  isBound: boolean,
  own: readonly string[],
  dom: readonly string[],
): string | undefined {
  const [wpfName, instead] = counterpartOfAttribute(name) ?? [];
  const isAmong = (names: readonly string[]): boolean => names.some((known) => known.toLowerCase() === name);
  if (!couldBeProperty(name) || isAmong(own)) return undefined;
  if (wpfName) return `WPF's ${wpfName} means nothing here. Use ${instead}.`;
  const near = isAmong(dom)
    ? undefined
    : [...(name.length > 4 ? own : []), ...(isBound ? dom : [])].find((known) => isSlipFor(name, known));
  return near && `there is no such property. Did you mean "${near}"?`;
}

/** The same for an element of the page. For other libraries' elements there is no telling what they take. */
export function slipInAttribute(element: Element, name: string, isBound: boolean): string | undefined {
  const tag = tagOf(element);
  const type = tag.startsWith('xaml-') ? customElements.get(tag) : undefined;
  const isKnown = isA(element, HTMLElement) && tag !== 'template' && (type || !tag.includes('-'));
  // A long one that is bound is an error already.
  if (!isKnown || !couldBeProperty(name) || (isBound && misspeltBuiltIn(name))) return undefined;
  if (name in element && !counterpartOfAttribute(name)) return undefined;
  return slipAmong(name, isBound, namesReadOn(tag, type), domNamesOf(element));
}

/** Whether a `name` stands where `x:Name` was meant. `isReferred` says that the template refers to it as to an x:Name. */
export function isNameForXName(element: Element, isReferred: boolean): boolean {
  const tag = tagOf(element);
  if (guarded(element).hasAttribute('x:name') || !isA(element, HTMLElement)) return false;
  if (/^xaml-(column|property)$/.test(tag)) return false;
  if (isReferred) return true;
  if (tag.includes('-')) return tag.startsWith('xaml-') && tag !== 'xaml-combo-box' && !!customElements.get(tag);
  // A button that has a command or a handler sends no name to a server.
  const isHandled =
    tag === 'button' &&
    !guarded(element).hasAttribute('value') &&
    guarded(element).matches('[command^="{"],[on\\.click]');
  return isHandled || !TAKES_NAME.test(tag);
}
