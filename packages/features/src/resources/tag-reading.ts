import { Binding, DataContextProperty, Deferred } from '@xamlet/binding';
import { findBuiltIn, type ElementType } from '@xamlet/dom';
import { looseName } from '@xamlet/properties';
import { attempt, suggest } from '@xamlet/reactive';
import { evaluatorOf, isConstant, isTemplate, parseValue, typeNamed, type Evaluator } from '@xamlet/templates';

export const isSetter = (node: Element): boolean => /^xaml-(event-)?setter$/.test(node.localName);

export const contentOf = (tag: Element): ParentNode => (tag as HTMLTemplateElement).content ?? tag;

/** Whether a tag takes no children, and so may be written self-closed. */
export const isLeafTag = (tag: string): boolean =>
  /:|^xaml-((event-)?setter|condition|string|number|boolean|date|object|collection-view)$/.test(tag);

/** The children of a tag. HTML ignores `/>`, so what follows a tag that takes no children arrives inside it. */
export function childTags(parent: Element): Element[] {
  return [...contentOf(parent).children].flatMap((child) => {
    return isLeafTag(child.localName)
      ? [child, ...childTags(child).filter((inner) => !isSetter(child) || !isTemplate(inner))]
      : child;
  });
}

const evaluators = new WeakMap<Attr, { readonly evaluate: Evaluator; readonly isConstant: boolean }>();

/** The values that a reading has got from extensions which may give another target something else. */
type Inputs = Map<Evaluator, unknown>;

/** Those of the reading that is under way. */
let inputs: Inputs | undefined;

/** Stands for the value of an extension that has thrown. */
const FAILED = Symbol();

// An extension is told of a property, but these values are for none.
const valueFor = (evaluate: Evaluator, target: object): unknown =>
  evaluate({ target, property: findBuiltIn('Style') ?? DataContextProperty });

/** The value of an attribute, for the element that the markup belongs to; undefined without it. */
export function readAttribute(tag: Element, name: string, target: object): unknown {
  const attribute = [...tag.attributes].find((other) => other.name.replaceAll('-', '') === name);
  if (!attribute) return undefined;
  if (!evaluators.has(attribute)) {
    const parsed = parseValue(attribute.value);
    evaluators.set(attribute, { evaluate: evaluatorOf(parsed), isConstant: isConstant(parsed) });
  }
  const known = evaluators.get(attribute)!;
  inputs?.set(known.evaluate, FAILED);
  const value = valueFor(known.evaluate, target);
  if (known.isConstant) inputs?.delete(known.evaluate);
  else inputs?.set(known.evaluate, value);
  return value instanceof Deferred ? new Binding({ source: value, mode: 'OneWay' }) : value;
}

function givesSame(last: Inputs, target: object): boolean {
  try {
    for (const [evaluate, value] of last) if (valueFor(evaluate, target) !== value) return false;
    return true;
  } catch {
    return false;
  }
}

/** Makes a reader of some tags give its last result again, for each target to which their attributes mean the same. */
export function sharedReading<T>(read: (target: object) => T): (target: object) => T {
  let last: { readonly inputs: Inputs; readonly result: T } | undefined;
  return (target) => {
    if (last && givesSame(last.inputs, target)) return last.result;
    const outer = inputs;
    inputs = new Map();
    try {
      last = { inputs, result: read(target) };
    } finally {
      inputs = outer;
    }
    return last.result;
  };
}

export function needAttribute<T>(tag: Element, name: string, target: object): T {
  const value = readAttribute(tag, name.toLowerCase(), target) ?? (tag.hasAttribute(name) ? null : undefined);
  if (value === undefined) throw new TypeError(`it needs a ${name}.`);
  return value as T;
}

/** Runs `action` for each tag. One that fails is reported, and the others go on. */
export function forEachTag<T>(tags: Element[], target: object, action: (tag: Element) => T): T[] {
  return tags.flatMap((tag) => {
    const markup = `<${[tag.localName, ...[...tag.attributes].map(({ name, value }) => `${name}="${value}"`)].join(' ')}>`;
    const code = /^xaml-.*(style|setter|trigger)$/.test(tag.localName) ? 'invalid-style' : 'markup-error';
    return attempt(tag, markup.slice(0, 200), target, () => [action(tag)], code) ?? [];
  });
}

export function readType(tag: Element, name: string, target: object): ElementType | undefined {
  const type = readAttribute(tag, name, target) as ElementType | undefined;
  return typeof type === 'string' && /[A-Z:]/.test(type) ? (typeNamed(type) as ElementType) : type;
}

/** Throws for an attribute that is none of these, and has no prefix as `x:Key` has. */
export function checkAttributes(tag: Element, known: readonly string[]): void {
  const unknown = tag
    .getAttributeNames()
    .find((name) => !name.includes(':') && !known.map(looseName).includes(looseName(name)));
  if (unknown) throw new TypeError(`it has no attribute "${unknown}".${suggest(unknown, [...known])}`);
}
