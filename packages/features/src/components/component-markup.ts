import { convertTo, invariant } from '@xamlet/binding';
import { toFlag } from '@xamlet/dom';
import { findProperty, looseName, lowerFirst, stateOf, storeOf, type PropertyType } from '@xamlet/properties';
import { messageOf, report, type CodedError } from '@xamlet/reactive';
import { inertCopy, isChildTemplate, isResources, parseValue, pascalCase, typeNamed } from '@xamlet/templates';
import { declareProperties, finalizeClass } from '../elements/declarations.js';
import { importError, ownAddress } from '../imports/addresses.js';
import { countAsLoading } from '../imports/files.js';
import { forEachTag } from '../resources/tag-reading.js';
import type { ComponentStyle } from './component-styles.js';
import { UserControl } from './user-control.js';

/** An attribute of a tag that loads or defines something. Throws if data has any say in the tag. */
export function literalAttribute(tag: Element, name: string): string | null {
  const isBound =
    stateOf(tag) && storeOf(tag).definitions.some(({ property }) => looseName(property.name) === name.toLowerCase());
  if (isBound) throw importError(`its ${name} must be written out. It can't come from data.`);
  return tag.getAttribute(name);
}

function typeOfProperty(tag: Element): PropertyType {
  const written = tag.getAttribute('type')?.replace(/^\{\s*x:Type\s+(\S+?)\s*\}$/, '$1') || 'Object';
  const type = typeNamed(written.replace(/(?<=^|:)[a-z](?=\w*$)/, (letter) => letter.toUpperCase()));
  if (typeof type !== 'string') return type;
  // These are told by what they can do, and not by a class.
  if (/^(Array|Function|I?Command|IEnumerable|DataTemplate)$/.test(type)) return Object;
  throw new TypeError(
    `no type "${written}" is known. Use String, Number, Boolean, Date or Object, or name it with registerType.`,
  );
}

const FLAGS = ['inherits', 'bindsTwoWayByDefault', 'reflect'] as const;

function declareProperty(tag: Element, owner: typeof UserControl): void {
  const name = tag.getAttribute('name') ?? '';
  if (!/^\p{L}[\p{L}\p{N}_]*$/u.test(name)) throw new TypeError('it needs a Name, of letters and digits.');
  if (/^(DataContext|Resources|Template)$/i.test(name)) throw new TypeError(`every component has a ${name} already.`);
  if (findProperty(owner, name)) throw new TypeError(`the component has a ${name} already.`);
  const type = typeOfProperty(tag);
  const text = tag.getAttribute('default');
  const given = text === null ? undefined : parseValue(text);
  if (typeof given === 'object' && given.name !== 'x:Null')
    throw new TypeError('a Default is plain text, or {x:Null}.');
  const defaultValue = typeof given === 'string' ? convertTo(given, type, invariant) : given && null;
  const flags = Object.fromEntries(
    FLAGS.map((flag) => [flag, tag.hasAttribute(flag) && toFlag(tag.getAttribute(flag) || true)]),
  );
  // An accessor named `remove` or `title` would hide the element's own.
  const accessor = lowerFirst(name) in owner.prototype ? pascalCase(name) : lowerFirst(name);
  declareProperties(owner, { [accessor]: { type, defaultValue, ...flags } }, finalizeClass(owner));
}

/** The classes that a `<xaml-component>` has made its own. */
const taken = new WeakSet<object>([UserControl]);

async function codeBehindAt(text: string): Promise<typeof UserControl> {
  const address = ownAddress(text);
  const module = (await import(/* @vite-ignore */ /* webpackIgnore: true */ address).catch((error: unknown) => {
    throw importError(`${address} could not be run: ${messageOf(error)}`);
  })) as { default?: typeof UserControl };
  if (module.default?.prototype instanceof UserControl) return module.default;
  throw importError(`${address} must have a class that extends UserControl as its default export.`);
}

/** The template in a `<xaml-component>`, with the resources that stand beside it. */
function templateOf(tag: Element): HTMLTemplateElement | undefined {
  const written = [...tag.querySelectorAll('template')].find(
    (other) => isChildTemplate(other) && !other.closest('xaml-resources'),
  );
  if (!written) return undefined;
  const lists = [...tag.querySelectorAll('*')].filter(
    (other) => isResources(other) && !other.parentElement!.closest('xaml-resources'),
  );
  const template = document.createElement('template');
  template.content.append(
    ...lists.map((list) => template.content.ownerDocument.importNode(list, true)),
    inertCopy(written),
  );
  return template;
}

function define(name: string, tag: Element, Base: typeof UserControl, styles: readonly ComponentStyle[]): void {
  const template = templateOf(tag) ?? Base.template;
  if (!template) throw new TypeError('it needs a <template>.');
  // A class can have only one tag.
  const isFree = !taken.has(Base) && !(customElements as { getName?(type: unknown): string | null }).getName?.(Base);
  const type = isFree ? Base : class extends Base {};
  if (!isFree)
    Object.defineProperty(type, 'name', {
      value: name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()),
    });
  taken.add(type);
  Object.assign(type, { template, styles: [Base.styles ?? [], styles].flat() });
  forEachTag([...tag.querySelectorAll('xaml-property')], tag, (property) => declareProperty(property, type));
  customElements.define(name, type);
}

/** The markup that each tag has been declared with. A template that holds a declaration may be stamped many times. */
const declared = new Map<string, string>();

/**
 * Defines the element that a `<xaml-component>` declares: at once or, with a CodeBehind, when that has loaded. `where`
 * names its file, if it is in one. A bundler has loaded the CodeBehind already, and gives its class as `Loaded`.
 */
export function declareComponent(
  tag: Element,
  where = '',
  styles: readonly ComponentStyle[] = [],
  Loaded?: typeof UserControl,
): void {
  const fail = (error: unknown): void => {
    const what = `<xaml-component tag="${tag.getAttribute('tag') ?? ''}">${where && ` in ${where}`}`;
    report(
      where || (error as CodedError).code === 'import-error' ? 'import-error' : 'markup-error',
      `${what}: ${messageOf(error)}`,
      tag,
    );
  };
  try {
    const name = literalAttribute(tag, 'tag') ?? '';
    const codeBehind = literalAttribute(tag, 'CodeBehind');
    if (!/^[a-z][^\sA-Z/>]*-[^\sA-Z/>]*$/.test(name))
      throw new TypeError('its tag must be in lower case and have a hyphen, as order-card has.');
    if (declared.get(name) === tag.innerHTML) return;
    if (declared.has(name) || customElements.get(name)) throw new TypeError('that tag is defined already.');
    declared.set(name, tag.innerHTML);
    if (Loaded && !(Loaded.prototype instanceof UserControl)) throw new TypeError('its class must extend UserControl.');
    if (Loaded || codeBehind === null) return define(name, tag, Loaded ?? UserControl, styles);
    countAsLoading(
      codeBehindAt(codeBehind)
        .then((Base) => define(name, tag, Base, styles))
        .catch((error: unknown) => queueMicrotask(() => fail(error))),
    );
  } catch (error) {
    fail(error);
  }
}
