import { dataProperty, frameworkElementOwner } from '@xamlet/binding';
import {
  addBuiltIns,
  isCustom,
  isElement,
  itemAt,
  matchesType,
  nodesOf,
  type ElementType,
  type Instance,
} from '@xamlet/dom';
import {
  definitionOf,
  existingStore,
  followMoves,
  moveListenerSlots,
  parentOf,
  Rank,
  refreshTree,
  setEntry,
  subtreeOf,
  typeName,
  type Class,
  type DependencyProperty,
} from '@xamlet/properties';
import { describe, Phase, schedule } from '@xamlet/reactive';
import { AppliedSetters, attempt } from './applied-setters.js';
import { dictionariesFor, isEmpty, ResourceDictionary, resourceHooks, styleResources } from './resource-dictionary.js';
import { checkedList, MultiTrigger, Setter } from './setters.js';

/** What a {@link Style} is made of. */
export interface StyleOptions {
  /** A class or a tag name. A style is implicit when a dictionary has it under this type. */
  targetType?: ElementType;
  basedOn?: Style;
  setters?: Iterable<Setter>;
  triggers?: Iterable<MultiTrigger>;
  resources?: ConstructorParameters<typeof ResourceDictionary>[0];
}

/** Values, handlers and triggers that many elements share. It is frozen when it is first applied. */
export class Style {
  targetType: ElementType | undefined;
  basedOn: Style | undefined;
  readonly setters: Setter[];
  readonly triggers: MultiTrigger[];
  /** Found by a styled element and its descendants, after the element's own. */
  readonly resources: ResourceDictionary;

  constructor({ targetType, basedOn, setters, triggers, resources }: StyleOptions = {}) {
    resourceHooks.changed = resourcesChanged;
    this.targetType = targetType;
    this.basedOn = basedOn;
    this.setters = checkedList(setters, Setter, 'Setter');
    this.triggers = checkedList(triggers, MultiTrigger, 'MultiTrigger');
    this.resources = new ResourceDictionary(resources);
  }
}

/** The literal `x:Key` of a style. Such a style is never implicit, even if its key reads as its tag. */
export const styleKeys = new WeakMap<Style, string>();

/** A style and those that it is based on, the base first. A cycle is reported, and cut where it closes. */
export function styleChain(style: Style, target: object): Style[] {
  const chain: Style[] = [];
  attempt(style, 'BasedOn', target, () => {
    for (let at: Style | undefined = style; at; at = at.basedOn) {
      checkedList([at], Style, 'Style');
      if (chain.includes(at)) {
        const names = [...chain, at].map((link) => describe(styleKeys.get(link) ?? link.targetType ?? link));
        throw new TypeError(`the styles form a cycle: ${names.join(' → ')}.`);
      }
      chain.push(at);
    }
  });
  return chain.reverse();
}

function checkTargetType(target: object, type: ElementType | undefined): true {
  const name = typeof type === 'function' ? typeName(type) : type;
  // WPF's base classes and containers stand for whatever element plays their part.
  if (!type || matchesType(target, type) || /^(\w+Item|\w+Presenter|Control|(UI|Framework)Element)$/.test(name!))
    return true;
  throw new TypeError(`the style is for ${name}.`);
}

const applied = new WeakMap<object, AppliedSetters>();

function applyStyle(target: object, style: Style | null): void {
  const isLate = isElement(target) && isCustom(target) && !target.matches(':defined');
  const fits = style && (isLate || attempt(style, 'Style', target, () => checkTargetType(target, style.targetType)));
  const chain = fits ? styleChain(style, target) : [];
  for (const link of chain) [link, link.setters, link.triggers].forEach(Object.freeze);
  const dictionaries = chain.map(({ resources }) => resources).reverse();
  const matters = [...dictionaries, ...(styleResources.get(target) ?? [])].some((other) => !isEmpty(other));
  styleResources.set(target, dictionaries);
  if (!applied.has(target)) applied.set(target, new AppliedSetters(target));
  moveListenerSlots.fill('styles', restyle);
  applied.get(target)!.load(
    chain.flatMap(({ setters }) => setters),
    chain.flatMap(({ triggers }) => triggers),
  );
  if (matters) refreshTree(target);
}

/** An element's Style, which markup spells `x:Style`. Any value, null too, takes the place of the implicit style. */
export const StyleProperty: DependencyProperty<Style | null> = dataProperty<Style | null>(
  'Style',
  Style,
  frameworkElementOwner,
  { changed: (target, { newValue }) => applyStyle(target, newValue) },
);

addBuiltIns(StyleProperty);

/** The keys that some dictionary has had an implicit style under, each with what it matches. */
const implicitKeys = new Map<unknown, unknown>();

const isImplicit = (key: unknown, style: unknown): style is Style =>
  style instanceof Style && !styleKeys.has(style) && (typeof key === 'function' || key === style.targetType);

/** The native elements that are Controls in WPF. Other tags inside a template don't get the styles from around it. */
const CONTROL = /^(a|button|input|select|textarea|option|label|li|t[rdh]|details|summary|dialog|fieldset|progress)$/;

function implicitStyle(element: Element): Style | undefined {
  const { constructor, localName } = element;
  const names: unknown[] = [constructor, localName, typeName(constructor).toLowerCase()];
  // A container type, such as ListBoxItem, is no element's class: it says itself what it stands for.
  const playsPart = (key: Class): boolean => Object.hasOwn(key, Symbol.hasInstance) && element instanceof key;
  const keys = [...implicitKeys.keys()].filter(
    (key) => names.includes(implicitKeys.get(key)) || playsPart(key as Class),
  );
  if (!keys.length) return undefined;
  const isControl = isCustom(element) || CONTROL.test(localName) || !!itemAt(element);
  for (const dictionary of dictionariesFor(element, !isControl)) {
    // A style that held its element's implicit style would keep replacing itself.
    if (styleResources.get(element)?.includes(dictionary as ResourceDictionary)) continue;
    for (const key of keys) if (isImplicit(key, dictionary.get(key))) return dictionary.get(key) as Style;
  }
  return undefined;
}

function updateImplicit(node: object): void {
  if (!isElement(node)) return;
  const definition = definitionOf(StyleProperty);
  const value = implicitStyle(node);
  if (value !== existingStore(node)?.entryAt(definition, Rank.implicitStyle)?.value)
    setEntry(node, definition, Rank.implicitStyle, value && { value });
}

function restyle(node: object): void {
  applied.get(node)?.moved();
  if (implicitKeys.size) updateImplicit(node);
}

/** Gives implicit styles to what an instance has stamped. The instances inside it have seen to their own. */
export function styleStamped(instance: Instance): void {
  if (implicitKeys.size) nodesOf(instance).forEach(updateImplicit);
}

const stale = new Set<object>();
const restyleAll = {
  queued: false,
  run(): void {
    const roots = [...stale];
    stale.clear();
    for (const root of roots) subtreeOf(root).forEach(updateImplicit);
  },
};

/** Without a key, anything in the dictionary may have changed. A quiet change is followed up by whoever made it. */
function resourcesChanged(dictionary: object, isQuiet: boolean, key?: unknown, value?: unknown): void {
  const isPage = typeof document !== 'undefined';
  if (isImplicit(key, value) && isPage) {
    implicitKeys.set(key, typeof key === 'string' ? key.toLowerCase() : key);
    moveListenerSlots.fill('styles', restyle);
    // Elements that other code adds to the page get their styles too.
    followMoves(document.documentElement);
  }
  if (isQuiet || !(key === undefined ? implicitKeys.size : implicitKeys.has(key))) return;
  // Any number of elements may have merged the dictionary, and its own may be outside the page.
  let root = dictionary;
  for (let parent; (parent = parentOf(root));) root = parent;
  stale.add(document).add(root);
  schedule(restyleAll, Phase.afterBindings);
}
