import { BindingBase, convertTo, invariant, parseBoolean, typeOfValue } from '@xamlet/binding';
import { checkedList, findProperty, refreshTree, setValue, storeOf, typeName, type Owner } from '@xamlet/properties';
import {
  batch,
  CodedError,
  describe,
  isRetrying,
  MissingFeature,
  required,
  requiredOf,
  retryIfMissingFeature,
  Slot,
  type Feature,
} from '@xamlet/reactive';
import { isResources, isTemplate, parseValue, typeNamed, type TemplateInstance } from '@xamlet/templates';
import { dataTemplateKey, quietly, ResourceDictionary } from './resource-dictionary.js';
import { getResources, seedResources, setComponentResources, unshare } from './resource-lookup.js';
import { resourceTagSlots } from './resource-tag-slots.js';
import { childTags, contentOf, forEachTag, readAttribute, readType } from './tag-reading.js';

/** A style that is being read, in the steps that let the entries of a dictionary stand in any order. */
export interface StyleInMarkup {
  readonly style: { readonly targetType: unknown };
  /** Reads its setters, triggers and resources. */
  fill(): void;
  readBasedOn(): void;
  /** Reports a cycle of BasedOn. */
  check(): void;
}

export const styleReaderSlot = /* @__PURE__ */ new Slot<(tag: Element, target: object) => StyleInMarkup>('styles');

/** The feature that reads each tag of a resource that needs one. */
const RESOURCE_TAGS = new Map<string, Feature>([
  ['xaml-collection-view', 'collection-views'],
  ['xaml-storyboard', 'animation'],
]);

export const featureOfResource = (tag: string): Feature | undefined => RESOURCE_TAGS.get(tag);

/** Gives the dictionary of the file at an address, as `target` sees it. It is empty until the file has arrived. */
export const resourceFilesSlot = /* @__PURE__ */ new Slot<(address: string, target: object) => ResourceDictionary>(
  'imports',
);

/** A value such as `<xaml-number>` or `<sys:Double>`, an instance of a registered class, or a copy of an element. */
function readValue(tag: Element, target: object): unknown {
  const feature = featureOfResource(tag.localName);
  if (feature) return requiredOf(resourceTagSlots, feature, 'This')(tag, target);
  const name = /^(?:xaml-|\w+:)(.)(.*)/.exec(tag.localName);
  const type = name && typeNamed(name[1].toUpperCase() + name[2].replaceAll('-', ''));
  if (tag.localName.includes(':') && typeof type === 'string')
    throw new TypeError('no such type is known. Name it with registerType.');
  if (typeof type !== 'function' || customElements.get(tag.localName)) return document.importNode(tag, true);
  if (([String, Number, Boolean, BigInt, Date, Object] as unknown[]).includes(type)) {
    const text = tag.firstChild?.nodeValue?.trim() ?? '';
    return convertTo(tag.hasAttribute('value') ? readAttribute(tag, 'value', target) : text, type, invariant);
  }
  const made = new (type as new () => Record<string, unknown>)();
  for (const attribute of tag.getAttributeNames().filter((other) => !other.includes(':'))) {
    const loose = attribute.replaceAll('-', '');
    const value = readAttribute(tag, loose, target);
    const property = findProperty(type, loose);
    const field = Object.keys(made).find((key) => key.toLowerCase() === loose);
    if (property) setValue(made, property, convertTo(value, property.propertyType, invariant));
    else if (field) made[field] = convertTo(value, typeOfValue(made[field]), invariant);
    else throw new TypeError(`${typeName(type)} has no property "${attribute}".`);
  }
  return made;
}

/** Reads a dictionary that no element owns. Returns a place from which it is seen first, and then the target's. */
export function readNested(lists: Element[], dictionary: ResourceDictionary, target: object): object {
  const place = {};
  storeOf(place).holder = new WeakRef(target);
  seedResources(place, dictionary);
  readResources(lists, dictionary, place);
  return place;
}

function keyOf(tag: Element, style: StyleInMarkup | undefined, target: object): unknown {
  const type = style ? style.style.targetType : isTemplate(tag) && readType(tag, 'datatype', target);
  const key = readAttribute(tag, 'x:key', target);
  if (key !== undefined) return key;
  if (!type) throw new TypeError('a resource needs an x:Key, a TargetType or a DataType.');
  return style ? type : dataTemplateKey(typeof type === 'string' ? type : typeName(type as Owner));
}

/** Adds the resources that some tags declare. Those that lack a feature are added when it arrives. */
function declareTags(tags: Element[], dictionary: ResourceDictionary, target: object): void {
  const declared = new Set<unknown>();
  const styles = new Map<Element, [key: unknown, style: StyleInMarkup]>();
  const waiting: Element[] = [];
  const declare = (tag: Element): void => {
    const style = tag.localName === 'xaml-style' ? required(styleReaderSlot, '<xaml-style>')(tag, target) : undefined;
    const isShared = parseBoolean(tag.getAttribute('x:shared') ?? '') !== false;
    let value: unknown = style?.style ?? tag;
    if (isResources(tag)) {
      const inner = new ResourceDictionary();
      value = inner;
      readNested([tag], inner, target);
      if (!tag.hasAttribute('x:key')) return dictionary.mergedDictionaries.add(inner);
    } else if (!style && !isTemplate(tag)) {
      value = readValue(tag, target);
      if (!isShared) unshare(value, () => readValue(tag, target));
    }
    const key = keyOf(tag, style, target);
    if (declared.has(key)) throw new TypeError(`the key ${describe(key)} is taken.`);
    declared.add(key);
    if (Map.prototype.has.call(dictionary, key)) return;
    dictionary.set(key, value);
    if (style) styles.set(tag, [key, style]);
  };
  // A style is frozen when it is first applied, so on a page that is listening nobody may hear of it before it is complete.
  (isRetrying() ? batch : quietly)(() => {
    forEachTag(tags, target, (tag) => {
      try {
        declare(tag);
      } catch (error) {
        if (error instanceof MissingFeature) waiting.push(tag);
        retryIfMissingFeature(error, dictionary, () => declareTags(waiting, dictionary, target), waiting);
        throw error;
      }
    });
    forEachTag([...styles.keys()], target, (tag) => {
      const [key, style] = styles.get(tag)!;
      style.fill();
      // A style can be based on the one that it hides.
      Map.prototype.delete.call(dictionary, key);
      try {
        style.readBasedOn();
      } finally {
        Map.prototype.set.call(dictionary, key, style.style);
      }
    });
  });
  for (const [, style] of styles.values()) style.check();
}

/** The dictionary that a `Source` means: that of a file, or one that an extension gives. */
function sourceOf(list: Element, target: object): ResourceDictionary {
  const text = list.getAttribute('source')!;
  if (typeof parseValue(text) === 'string') return required(resourceFilesSlot, 'A file of resources')(text, target);
  const source = readAttribute(list, 'source', target) as ResourceDictionary;
  if (typeof source === 'string' || source instanceof BindingBase)
    throw new CodedError('import-error', "a file's address must be written out. It can't come from data.");
  return checkedList([source], ResourceDictionary, 'ResourceDictionary')[0];
}

function mergeSources(lists: Element[], dictionary: ResourceDictionary, target: object): void {
  forEachTag(
    lists.filter((list) => list.hasAttribute('source')),
    target,
    (list) => {
      try {
        dictionary.mergedDictionaries.add(sourceOf(list, target));
      } catch (error) {
        retryIfMissingFeature(error, dictionary, () => mergeSources([list], dictionary, target), list);
        throw error;
      }
    },
  );
}

/**
 * Adds what `<xaml-resources>` tags declare to a dictionary that `target` sees. Keys that code has set stay. Nobody is
 * told: the target is new, or the caller refreshes it.
 */
function readResources(lists: Element[], dictionary: ResourceDictionary, target: object): void {
  const named = lists.flatMap((list) => [...contentOf(list).querySelectorAll('[x\\:name]')]);
  forEachTag(named, target, () => {
    throw new CodedError('invalid-name', 'nothing in a resource dictionary can have a name. Use x:Key.');
  });
  quietly(() => mergeSources(lists, dictionary, target));
  declareTags(lists.flatMap(childTags), dictionary, target);
}

/** Reads resources into an element's own dictionary, and tells what is below it if it is not new. */
export function declareResources(host: object, lists: Element[], isNew: boolean): void {
  readResources(lists, getResources(host), host);
  if (!isNew) refreshTree(host);
}

/**
 * The resources at the top of a template are its view's or component's, or else seen by all the roots of an instance.
 */
export function declareInstanceResources(instance: TemplateInstance, lists: Element[]): void {
  const { host, isSelfContained } = instance.presenter!;
  // A view may have had children all along.
  if (isSelfContained && !instance.isScope) return declareResources(host, lists, false);
  const dictionary = new ResourceDictionary();
  if (isSelfContained) setComponentResources(host, dictionary);
  else seedResources(instance, dictionary);
  readResources(lists, dictionary, instance.firstRoot);
  if (!instance.isNew) instance.roots.forEach(refreshTree);
}
