import { Binding, convertTo, type BindingBase, type DomSink } from '@xamlet/binding';
import {
  acceptAll,
  checkFor,
  defineTarget,
  dependencyTarget,
  domPropertyTarget,
  resolveTarget,
  toFlag,
} from '@xamlet/dom';
import type { Definition } from '@xamlet/properties';
import { noChange, nothing, type AttributePart, type ChildPart } from 'lit';
import { directive, PartType, type DirectiveResult, type Part } from 'lit/async-directive.js';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { LayerDirective } from './layer-directive.js';

const isRenderable = (value: unknown): boolean =>
  value instanceof Node || isTemplateResult(value) || Array.isArray(value);

class BindDirective extends LayerDirective {
  #definition: Definition | undefined;
  /** What Lit is to show, where it writes the value itself. */
  #shown: unknown = noChange;
  #isUpdating = false;

  render(_pathOrBinding: string | BindingBase): unknown {
    return this.#shown;
  }

  override update(part: Part, [given]: [string | BindingBase]): unknown {
    const node = part.type === PartType.CHILD ? part.startNode! : part.element;
    this.#isUpdating = true;
    try {
      this.apply(
        part,
        node,
        (this.#definition ??= this.#resolve(part)),
        typeof given === 'string' ? new Binding(given) : given,
      );
    } finally {
      this.#isUpdating = false;
    }
    return this.#shown;
  }

  /** A whole attribute, property or event is bound as in markup. In other places, Lit is handed each value. */
  #resolve(part: Part): Definition {
    if (part.type === PartType.ELEMENT) return resolveTarget(part.element, 'DataContext');
    const { element, name, strings } = part as AttributePart;
    if (part.type === PartType.EVENT) return resolveTarget(element, `on.${name}`);
    if (part.type === PartType.PROPERTY && !strings)
      return dependencyTarget(element, name) ?? domPropertyTarget(element, name);
    if (part.type === PartType.ATTRIBUTE && !strings) return resolveTarget(element, name);
    const isFlag = part.type === PartType.BOOLEAN_ATTRIBUTE;
    const empty = isFlag ? false : strings ? '' : nothing;
    const parent = element ?? ((part as ChildPart).parentNode as Element);
    const check = strings
      ? checkFor(element.localName, name, true)
      : parent.localName === 'script'
        ? checkFor('script', 'text', false)
        : acceptAll;
    const sink: DomSink = {
      check: (value) => check(strings && value ? strings[0] + String(value) : value),
      convert: (value, _target, culture) =>
        isFlag ? toFlag(value) : !element && isRenderable(value) ? value : convertTo(value, String, culture),
      write: (_target, value) => {
        this.#shown = value ?? empty;
        if (!this.#isUpdating && this.isConnected) this.setValue(this.#shown);
      },
    };
    this.#shown = empty;
    return defineTarget(name ?? 'text', isFlag ? Boolean : String, sink, !!strings && /^(style|class)$/.test(name));
  }
}

/**
 * Binds a place in a Lit template: text, an attribute or part of one, a property, a boolean attribute or an event. On
 * an element itself, it binds the DataContext.
 */
export const bind: (pathOrBinding: string | BindingBase) => DirectiveResult = /* @__PURE__ */ directive(BindDirective);
