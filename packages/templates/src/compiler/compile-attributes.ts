import {
  awaitsDefinition,
  featureOfPlace,
  featurePlace,
  guarded,
  isBuiltIn,
  isControlProperty,
  isCustom,
  isOwnProperty,
  observes,
  resolveProperty,
} from '@xamlet/dom';
import { claimName, LiteralName, nameDefinition } from '@xamlet/names';
import { existingStore, looseName, setEntry } from '@xamlet/properties';
import { Effect, isA, reportOnce, Slot, untracked } from '@xamlet/reactive';
import { parseMarkupExtension, type MarkupExtensionValue } from '../extensions/extension-parser.js';
import { releasing } from '../instances/behavior.js';
import type { Instruction } from '../instances/template-instance.js';
import { markupHintsSlot } from '../slots.js';
import { isColumnBinding } from './declaring-tags.js';
import { ValueInstruction } from './value-instruction.js';

/** An instruction that only tells what is wrong with the template, the first time that it is stamped. */
export function failingInstruction(error: unknown, markup: string): Instruction {
  const instruction: Instruction = { apply: (node) => reportOnce(instruction, error, markup, node) };
  return instruction;
}

/** `{Word` opens an extension. JSON does not, nor does `{0}`. */
const OPENS_EXTENSION =
  /^\{\s*[\p{L}_][\p{L}\p{M}\p{N}_.-]*(?::[\p{L}_][\p{L}\p{N}_.-]*)?(?![\p{L}\p{M}\p{N}_.-]|\s*:)/u;

/** An attribute's value: an extension, or text without its leading `{}`. Throws for an extension that is malformed. */
export function parseValue(text: string): MarkupExtensionValue {
  if (OPENS_EXTENSION.test(text)) return parseMarkupExtension(text);
  return text.startsWith('{}') && text.length > 2 ? text.slice(2) : text;
}

function literalNameInstruction(text: string): Instruction {
  const name = new LiteralName(text);
  return {
    apply(node, instance): void {
      if (existingStore(node) || !instance.isScope) setEntry(node, nameDefinition, instance.rank, name);
      else claimName(node, text, 'literal');
    },
  };
}

/** Applies an instruction once its element has been upgraded, and so has its class. */
const onceDefined = (instruction: Instruction): Instruction => ({
  markup: instruction.markup,
  apply(node, instance): void {
    const element = node as Element;
    if (!awaitsDefinition(element)) return instruction.apply(node, instance);
    const later = (): unknown => awaitsDefinition(element) || untracked(() => instance.apply(instruction, node));
    // The instance keeps the effect alive, and the list of undefined tags does not.
    const effect = new Effect(later, { weak: true, target: node });
    instance.addBehavior(releasing(node, () => effect.stop()));
  },
});

/**
 * A plain attribute, which stays, also sets what it names if the element does not read it itself: a custom element's
 * property, or a feature's place.
 */
function plainAttributeInstruction(name: string, text: string, markup: string): Instruction {
  const instruction = new ValueInstruction(name, text, markup);
  let isNeeded: boolean | undefined;
  return {
    markup,
    apply(node, instance): void {
      const element = node as Element;
      if (isNeeded === undefined) {
        const { property } = resolveProperty(element, name);
        const isOwn = property.name in element && isOwnProperty(element, property.name);
        isNeeded = !observes(element, name) && !!(property.ownerType || isOwn || featurePlace(element, name));
      }
      if (isNeeded) instruction.apply(node, instance);
    },
  };
}

/** Whether plain text in this attribute is for Xamlet to set, rather than for the browser to read. */
function isOurs(element: Element, name: string, text: string): boolean {
  if (/^(x:[\w-]+|(class|style|attr|on|key|flag)\..+|(\w+:)?[a-z_]\w*\.[\w.-]+)$/.test(name)) return true;
  if (name === 'command' || name === 'style' || (name === 'content' && element.localName === 'meta')) return false;
  if (name === 'visibility' && !isA(element, HTMLElement) && /^(visible|hidden|collapse|inherit)$/.test(text))
    return false;
  return isBuiltIn(name) || isControlProperty(element, name);
}

/**
 * A DataContext comes before what reads it, a name before the lists that it qualifies,
 * and options, limits and editability before the value that they must admit.
 */
const ORDER = [
  'datacontext',
  'x:name',
  'contenteditable',
  '',
  'command',
  'itemssource',
  'content',
  'value',
  'checked',
  'selectedindex',
  'selectedvalue',
  'selecteditem',
];

const orderOf = (name: string): number => ORDER.indexOf(ORDER.includes(looseName(name)) ? looseName(name) : '');

/** Takes one attribute off an element, as the property `name`. A paired one must be able to give way to its twin. */
export type AttributeCompiler = (attribute: string, name: string, isPaired: boolean) => Instruction | undefined;

/** Compiles an attribute together with its `d:` twin. */
export const designModeSlot = /* @__PURE__ */ new Slot<(name: string, compile: AttributeCompiler) => Instruction[]>();

/** Takes the markup out of an element's attributes, and returns the instructions that stand for it. */
export function compileAttributes(element: Element): Instruction[] {
  const names = guarded(element).getAttributeNames();
  const plainNames = [...new Set(names.map((name) => name.replace(/^d:/, '')))].sort((a, b) => orderOf(a) - orderOf(b));
  const check = markupHintsSlot.value?.aliasCheck(element);
  const instructions = check ? [onceDefined(check)] : [];

  function compile(attribute: string, name: string, isPaired: boolean): Instruction | undefined {
    const text = guarded(element).getAttribute(attribute);
    if (text === null || isColumnBinding(element, name)) return undefined;
    if (/^(xmlns|mc:|x:(key|uid|class|fieldmodifier|literal|datatype)$)/.test(name)) return undefined;
    const markup = `${attribute}="${text.length > 200 ? `${text.slice(0, 200)}…` : text}"`;
    try {
      // A lone {} is more likely an empty JSON object than an escape, so parseValue leaves it.
      const value = parseValue(text);
      if (typeof value === 'string' && !isPaired && !isOurs(element, name, value)) {
        if (value !== text) guarded(element).setAttribute(attribute, value);
        const isPlain = /^[a-z][\w-]*$/.test(name) && !/^(data-|aria-|(class|style|id|slot|role|part)$)/.test(name);
        const maySet = (isCustom(element) && isPlain) || featureOfPlace(element, name);
        return maySet ? onceDefined(plainAttributeInstruction(name, value, markup)) : undefined;
      }
      guarded(element).removeAttribute(attribute);
      if (typeof value === 'string' && name === 'x:name' && !isPaired) return literalNameInstruction(value);
      return new ValueInstruction(name, value, markup);
    } catch (error) {
      guarded(element).removeAttribute(attribute);
      return failingInstruction(error, markup);
    }
  }

  for (const name of plainNames)
    instructions.push(...(designModeSlot.value?.(name, compile) ?? [compile(name, name, false) ?? []].flat()));
  return instructions;
}
