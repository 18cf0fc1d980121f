import { guarded, isElement, tagOf } from '@xamlet/dom';
import { parentOf, type PropertyDefinition } from '@xamlet/properties';
import { reportOnce } from '@xamlet/reactive';
import {
  failingInstruction,
  parseValue,
  ValueInstruction,
  type Instruction,
  type TemplateInstance,
} from '@xamlet/templates';

const instructions = /* @__PURE__ */ new WeakMap<Attr, Map<PropertyDefinition, Instruction>>();

/** What puts the value of a declaring tag's attribute in a place. Without the attribute, it reports that. */
export function attributeInstruction(tag: Element, name: string, place: PropertyDefinition): Instruction {
  const attribute = guarded(tag).getAttributeNode(name.toLowerCase());
  if (!attribute)
    return { apply: (node) => reportOnce(tag, new TypeError(`it needs a ${name}.`), `<${tagOf(tag)}>`, node) };
  const byPlace = instructions.get(attribute) ?? new Map<PropertyDefinition, Instruction>();
  instructions.set(attribute, byPlace);
  if (!byPlace.has(place)) {
    const markup = `${name}="${attribute.value}"`;
    try {
      byPlace.set(place, new ValueInstruction(name, parseValue(attribute.value), markup, place));
    } catch (error) {
      byPlace.set(place, failingInstruction(error, markup));
    }
  }
  return byPlace.get(place)!;
}

/** The element that a declaring tag is for: its parent or, at the top of an item's template, the item's root. */
export function declaredFor(anchor: Node, instance: TemplateInstance): Element {
  let node = instance.presenter!.isList && instance.isRoot(anchor) ? instance.container : parentOf(anchor);
  while (node && !isElement(node)) node = parentOf(node);
  return node!;
}
