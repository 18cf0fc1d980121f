import {
  awaitsDefinition,
  claimName,
  findBuiltIn,
  isCustom,
  LiteralName,
  nameDefinition,
  resolveTarget,
} from '@xamlet/dom';
import { Effect } from '@xamlet/data';
import { CodedError, existingStore, looseName, reportError, setLayer, untracked } from '@xamlet/properties';
import { parseMarkupExtension, type MarkupExtensionValue } from './extension-parser.js';
import type { Part } from './template-plan.js';
import { designPart, ValuePart } from './value-part.js';

/** A part that only tells what is wrong with the template, the first time that it is stamped. */
export function failingPart(error: unknown, source: string): Part {
  let isReported = false;
  return {
    apply(node): void {
      if (!isReported) reportError(error, source, node, 'markup-error');
      isReported = true;
    },
  };
}

/** `{Word` opens an extension. JSON does not, nor does `{0}`. */
const OPENS_EXTENSION =
  /^\{\s*[\p{L}_][\p{L}\p{M}\p{N}_.-]*(?::[\p{L}_][\p{L}\p{N}_.-]*)?(?![\p{L}\p{M}\p{N}_.-]|\s*:)/u;

/** An attribute's value: an extension, or text without its leading `{}`. Throws for an extension that is malformed. */
export function parseValue(text: string): MarkupExtensionValue {
  if (OPENS_EXTENSION.test(text)) return parseMarkupExtension(text);
  return text.startsWith('{}') && text.length > 2 ? text.slice(2) : text;
}

function literalNamePart(text: string): Part {
  const name = new LiteralName(text);
  return {
    apply(node, instance): void {
      if (existingStore(node) || instance.site!.kind === 'view') setLayer(node, nameDefinition, instance.rank, name);
      else claimName(node, text, 'literal');
    },
  };
}

/** Applies a part once its element has been upgraded, and so has its class. */
const onceDefined = (part: Part): Part => ({
  apply(node, instance): void {
    const element = node as Element;
    if (!awaitsDefinition(element)) return part.apply(node, instance);
    const later = (): unknown =>
      awaitsDefinition(element) || untracked(() => instance.site && part.apply(node, instance));
    // The instance keeps the effect alive, and the list of undefined tags does not.
    const effect = new Effect(later, { weak: true, target: node });
    instance.keep({ suspend() {}, resume() {}, moved() {}, release: () => effect.stop() });
  },
});

/** A class may have made one of its properties an alias of `x:Name`, and then only one of them can be given. */
function aliasCheck(names: readonly string[]): Part {
  let check: Part | undefined;
  return {
    apply(node, instance): void {
      const alias = (node.constructor as { runtimeNameProperty?: string }).runtimeNameProperty;
      if (!alias || !names.includes(looseName(alias))) return;
      check ??= failingPart(
        new CodedError('invalid-name', `"${alias}" is its name too. Give only one of the two.`),
        'x:Name',
      );
      check.apply(node, instance);
    },
  };
}

/** A plain attribute of a custom element also sets a property of that name, if the element does not read it itself. */
function customLiteralPart(name: string, text: string, source: string): Part {
  const part = new ValuePart(name, text, source);
  let isNeeded: boolean | undefined;
  return {
    apply(node, instance): void {
      const element = node as Element;
      if (isNeeded === undefined) {
        const { observedAttributes = [] } = element.constructor as { observedAttributes?: string[] };
        const { property } = resolveTarget(element, name);
        isNeeded =
          !observedAttributes.includes(name) &&
          (!!property.ownerType || (property.name in element && !(property.name in HTMLElement.prototype)));
      }
      if (isNeeded) part.apply(node, instance);
    },
  };
}

/** Whether plain text in this attribute is for Xamlet to set, rather than for the browser to read. */
function isOurs(element: Element, name: string, text: string): boolean {
  if (/^(x:[\w-]+|(class|style|attr|on)\..+|(\w+:)?[a-z_]\w*\.[\w.-]+)$/.test(name)) return true;
  if (name === 'command' || name === 'style' || (name === 'content' && element.localName === 'meta')) return false;
  if (name === 'visibility' && !(element instanceof HTMLElement) && /^(visible|hidden|collapse|inherit)$/.test(text))
    return false;
  return !!findBuiltIn(name);
}

/**
 * A DataContext comes before what reads it, a name before the lists that it qualifies,
 * and options and limits before the value that they must admit.
 */
const ORDER = [
  'datacontext',
  'x:name',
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

/** Takes the markup out of an element's attributes, and returns the parts that stand for it. */
export function compileAttributes(element: Element): Part[] {
  const names = element.getAttributeNames();
  const plainNames = [...new Set(names.map((name) => name.replace(/^d:/, '')))].sort((a, b) => orderOf(a) - orderOf(b));
  const parts = isCustom(element) && names.includes('x:name') ? [onceDefined(aliasCheck(names.map(looseName)))] : [];

  function compile(attribute: string, name: string, isPaired: boolean): Part | undefined {
    const text = element.getAttribute(attribute);
    if (text === null || /^(xmlns|mc:|x:(key|uid|class|fieldmodifier|literal)$)/.test(name)) return undefined;
    const source = `${attribute}="${text.length > 200 ? `${text.slice(0, 200)}…` : text}"`;
    try {
      // A lone {} is more likely an empty JSON object than an escape, so parseValue leaves it.
      let value = parseValue(text);
      if (typeof value === 'string' && !isPaired && !isOurs(element, name, value)) {
        if (value !== text) element.setAttribute(attribute, value);
        const isPlain = /^[a-z][\w-]*$/.test(name) && !/^(data-|aria-|(class|style|id|slot|role|part)$)/.test(name);
        return isCustom(element) && isPlain ? onceDefined(customLiteralPart(name, value, source)) : undefined;
      }
      element.removeAttribute(attribute);
      if (typeof value === 'string' && name === 'x:name' && !isPaired) return literalNamePart(value);
      // As in XAML, a handler may be given by its bare name.
      if (typeof value === 'string' && name.startsWith('on.'))
        value = { name: 'Binding', positional: [value], named: {} };
      return new ValuePart(name, value, source);
    } catch (error) {
      element.removeAttribute(attribute);
      return failingPart(error, source);
    }
  }

  for (const name of plainNames) {
    const design = /^design(width|height)$/.test(name) ? undefined : compile(`d:${name}`, name, true);
    const plain = compile(name, name, design instanceof ValuePart);
    if (design instanceof ValuePart && (!plain || plain instanceof ValuePart)) parts.push(designPart(design, plain));
    else parts.push(...[design instanceof ValuePart ? undefined : design, plain].filter((part) => !!part));
  }
  return parts;
}
