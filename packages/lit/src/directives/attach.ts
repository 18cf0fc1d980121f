import type { BindingBase } from '@xamlet/binding';
import { holdClashReports, NameProperty } from '@xamlet/names';
import { writableDefinition, type Boxable, type WritableDependencyProperty } from '@xamlet/properties';
import { noChange } from 'lit';
import { directive, PartType, type DirectiveResult, type ElementPart, type PartInfo } from 'lit/async-directive.js';
import { PropertyDirective } from './property-directive.js';

class AttachDirective extends PropertyDirective {
  constructor(info: PartInfo) {
    super(info);
    if (info.type !== PartType.ELEMENT)
      throw new TypeError('attach() and xName() go on an element: <button ${xName("Save")}>.');
  }

  render(_property: WritableDependencyProperty, _value: unknown): unknown {
    return noChange;
  }

  override update(part: ElementPart, [property, value]: [WritableDependencyProperty, unknown]): unknown {
    holdClashReports();
    this.apply(part, part.element, writableDefinition(property), value);
    return noChange;
  }
}

/** Sets or binds a dependency property of the element that it stands on, in a Lit template. */
export const attach: <T>(
  property: WritableDependencyProperty<T>,
  valueOrBinding: NoInfer<Boxable<T>> | BindingBase,
) => DirectiveResult = /* @__PURE__ */ directive(AttachDirective);

/** Names the element that it stands on, in a Lit template. */
export const xName = (nameOrBinding: string | null | BindingBase): DirectiveResult =>
  attach(NameProperty, nameOrBinding);
