import { dataProperty, frameworkElementOwner } from '@xamlet/binding';
import { isCustom, isElement, matchesType, type ElementType } from '@xamlet/dom';
import { checkedList, moveListenerSlots, refreshTree, typeName, type DependencyProperty } from '@xamlet/properties';
import { describe } from '@xamlet/reactive';
import { isEmpty, ResourceDictionary } from '../resources/resource-dictionary.js';
import { setStyleResources, styleResourcesOf } from '../resources/resource-lookup.js';
import { AppliedSetters } from './applied-setters.js';
import { attemptStyle } from './attempt-style.js';
import { MultiTrigger, Setter } from './setters.js';

/** What a {@link Style} is made of. */
export interface StyleOptions {
  /** A class or a tag name. A style is implicit when a dictionary has it under this type. */
  targetType?: ElementType;
  /** A style whose setters and triggers come before its own. */
  basedOn?: Style;
  /** What it sets. Of two for one property, the later wins. */
  setters?: Iterable<Setter>;
  /** What it sets only while some conditions hold. */
  triggers?: Iterable<MultiTrigger>;
  /** Resources that the styled element and its descendants can find. */
  resources?: ConstructorParameters<typeof ResourceDictionary>[0];
}

/** Values, handlers and triggers that many elements share. It is frozen when it is first applied. */
export class Style {
  /** The class or the tag of the elements that it is for. */
  targetType: ElementType | undefined;
  /** A style whose setters and triggers come before its own. */
  basedOn: Style | undefined;
  /** What it sets. Of two for one property, the later wins. */
  readonly setters: Setter[];
  /** What it sets only while some conditions hold. */
  readonly triggers: MultiTrigger[];
  /** Found by a styled element and its descendants, after the element's own. */
  readonly resources: ResourceDictionary;

  constructor({ targetType, basedOn, setters, triggers, resources }: StyleOptions = {}) {
    this.targetType = targetType;
    this.basedOn = basedOn;
    this.setters = checkedList(setters, Setter, 'Setter');
    this.triggers = checkedList(triggers, MultiTrigger, 'MultiTrigger');
    this.resources = new ResourceDictionary(resources);
  }
}

/** The literal `x:Key` of a style. Such a style is never implicit, even if its key reads as its tag. */
const styleKeys = new WeakMap<Style, string>();

export function setStyleKey(style: Style, key: string): void {
  styleKeys.set(style, key);
}

export const hasStyleKey = (style: Style): boolean => styleKeys.has(style);

/** A style and those that it is based on, the base first. A cycle is reported, and cut where it closes. */
export function styleChain(style: Style, target: object): Style[] {
  const chain: Style[] = [];
  attemptStyle(style, 'BasedOn', target, () => {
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

const styledNodeMoved = (node: object): void => applied.get(node)?.moved();

function applyStyle(target: object, style: Style | null): void {
  const isLate = isElement(target) && isCustom(target) && !target.matches(':defined');
  const fits =
    style && (isLate || attemptStyle(style, 'Style', target, () => checkTargetType(target, style.targetType)));
  const chain = fits ? styleChain(style, target) : [];
  for (const link of chain) [link, link.setters, link.triggers].forEach(Object.freeze);
  const dictionaries = chain.map(({ resources }) => resources).reverse();
  const matters = [...dictionaries, ...styleResourcesOf(target)].some((other) => !isEmpty(other));
  setStyleResources(target, dictionaries);
  if (!applied.has(target)) applied.set(target, new AppliedSetters(target));
  moveListenerSlots.fill('styles', styledNodeMoved);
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
