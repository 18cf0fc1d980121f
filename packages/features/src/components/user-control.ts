import { PlainElement } from '@xamlet/dom';
import { INNER_SCOPE } from '@xamlet/names';
import {
  definitionOf,
  DependencyProperty,
  existingStore,
  getValue,
  MOVED,
  registerType,
  setValue,
} from '@xamlet/properties';
import { change, enqueue, Phase, schedule, untracked } from '@xamlet/reactive';
import {
  checkedTemplate,
  childTemplateOf,
  detachBehavior,
  instanceOf,
  isTemplate,
  PANEL,
  recoverySlot,
  type TemplateInstance,
} from '@xamlet/templates';
import { contentListenerSlot } from '../content/content-listener-slot.js';
import { addWpfAccessors } from '../elements/class-info.js';
import { withFrameworkMembers } from '../elements/element-mixin.js';
import { fillTemplates, showLightDom } from '../elements/rendered-host.js';
import type { FrameworkElementClass } from '../elements/framework-element-types.js';
import { whenLoaded } from '../imports/files.js';
import { awaitsFiles } from '../imports/resource-files.js';
import { childrenOf, existingChildrenOf, unwrapCopy, type ComponentChildren } from './component-children.js';
import { ComponentPresenter } from './component-presenter.js';
import { adoptComponentStyles, type ComponentStyle } from './component-styles.js';
import { componentPlan, existingComponentPlan } from './slot-markup.js';

/** A plain custom element with the members of a FrameworkElement. */
const ControlElement: typeof HTMLElement & FrameworkElementClass = withFrameworkMembers(PlainElement, {
  stampsWhenConnected: true,
});

const APPLY_TEMPLATE = Symbol('apply template');
const DONE = Promise.resolve(true);

const needsFiles = (template: unknown): boolean =>
  isTemplate(template) && !existingComponentPlan(template) && awaitsFiles(template);

/**
 * A component whose look is a template with bindings. It stamps that in light DOM, in a name scope of its own, with the
 * DataContext that it inherits. A `<slot>` in the template shows the component's children.
 */
export class UserControl extends ControlElement {
  /** What the component shows, unless it is given a `Template`. */
  static template: HTMLTemplateElement | undefined;
  /** Added once to each document or shadow root that the component is in. They apply there as any others do. */
  static styles: ComponentStyle | readonly ComponentStyle[] | undefined;

  /** A `<template>` that the component stamps in place of its own. */
  declare static readonly TemplateProperty: DependencyProperty<HTMLTemplateElement | null>;

  #presenter: ComponentPresenter | undefined;
  /** Set while the template waits for files. */
  #loading: Promise<void> | undefined;

  /** @internal It is read when the tag is defined, and so the class is complete. */
  static get observedAttributes(): string[] {
    const names = Reflect.get(ControlElement, 'observedAttributes', this) as string[];
    addWpfAccessors(this);
    return names;
  }

  /** Replaces the class's template, for this element. */
  get template(): HTMLTemplateElement | null {
    return getValue(this, TemplateProperty);
  }

  set template(value: HTMLTemplateElement | null) {
    setValue(this, TemplateProperty, value ?? null);
  }

  /** Resolves once the component has been in the page, no file is loading, and its template has been stamped. */
  get updateComplete(): Promise<boolean> {
    const waiting =
      this.#loading ??
      whenLoaded() ??
      (!this.isConnected &&
        !this.#presenter &&
        new Promise<unknown>((resolve) => this.addEventListener('loaded', resolve, { once: true })));
    return waiting ? waiting.then(() => this.updateComplete) : DONE;
  }

  /** Called after each stamping, when the template's named parts can be found. */
  onApplyTemplate(): void {}

  /** Sets the element up for its place in the page. An override must call `super.connectedCallback()`. */
  override connectedCallback(): void {
    adoptComponentStyles(this);
    // Its files are asked for first, so that `loaded` waits for them.
    needsFiles((this.constructor as typeof UserControl).template);
    change(() => {
      super.connectedCallback();
      this[APPLY_TEMPLATE]();
    });
  }

  // Other libraries take the children that they have made to be where they have put them.

  /** As the DOM's, but `child` may be one that a slot shows. */
  override insertBefore<T extends Node>(node: T, child: Node | null): T {
    const place = existingChildrenOf(this)?.placeOf(child);
    if (!place) return super.insertBefore(node, child);
    place.before(node);
    return node;
  }

  /** As the DOM's, but `child` may be one that a slot shows. */
  override replaceChild<T extends Node>(node: Node, child: T): T {
    if (!existingChildrenOf(this)?.placeOf(child)) return super.replaceChild(node, child);
    if (node === child) return child;
    this.insertBefore(node, child);
    return this.removeChild(child);
  }

  /** As the DOM's, but `child` may be one that a slot shows. */
  override removeChild<T extends Node>(child: T): T {
    return existingChildrenOf(this)?.placeOf(child) ? child.parentNode!.removeChild(child) : super.removeChild(child);
  }

  /** @internal */
  get [INNER_SCOPE](): TemplateInstance | undefined {
    return this.#presenter?.instance;
  }

  /** @internal The rows of its own ItemsSource, and its own Content, are children like any others. */
  get [PANEL](): Element {
    const children = this.#children();
    if (!this.#presenter) children.collect();
    return children.outlet();
  }

  /** @internal */
  [MOVED](): void {
    this.#presenter?.moved();
  }

  /** @internal It is a task, so that components inside components, however deep, can't overflow the stack. */
  [APPLY_TEMPLATE](): void {
    if (this.isConnected) schedule({ queued: false, target: this, run: () => untracked(() => this.#applyTemplate()) });
  }

  #children(): ComponentChildren {
    return Object.assign(childrenOf(this), { roots: (): readonly Node[] => this.#presenter?.instance?.roots ?? [] });
  }

  #applyTemplate(): void {
    const given = existingStore(this) && getValue(this, TemplateProperty);
    const template = given ?? (this.constructor as typeof UserControl).template;
    const old = this.#presenter;
    if (template === old?.template || this.#loading || (instanceOf(this) && !instanceOf(this)!.presenter)) return;
    if (needsFiles(template)) {
      this.#loading = whenLoaded()!.then(() => {
        this.#loading = undefined;
        this[APPLY_TEMPLATE]();
      });
      return;
    }
    if (old) this.#discard(old);
    if (template) this.#stamp(template, !given);
  }

  #discard(presenter: ComponentPresenter): void {
    contentListenerSlot.value?.(this);
    detachBehavior(this, presenter);
    presenter.release();
    presenter.instance?.remove();
    this.#presenter = undefined;
  }

  #stamp(template: Element, isOwn: boolean): void {
    const { plan, hasSlots } = componentPlan(checkedTemplate(template));
    const isStamped = !!instanceOf(this);
    if (!isStamped) {
      showLightDom(this);
      fillTemplates(this);
      recoverySlot.value?.dropCopies(this);
      unwrapCopy(this);
      // This takes up the resources that were written in it.
      childTemplateOf(this);
    }
    // Most rows have no children, and need no one to look after them.
    if (hasSlots || !isStamped || this.firstChild) enqueue(this.#children(), Phase.afterBindings);
    this.#presenter = new ComponentPresenter(this, template, isOwn);
    this.#presenter.stamp(plan);
    const { instance } = this.#presenter;
    if (this.onApplyTemplate === UserControl.prototype.onApplyTemplate) return;
    enqueue(
      { queued: false, target: this, run: () => instance?.presenter && this.onApplyTemplate() },
      Phase.afterNames,
    );
  }
}

registerType('UserControl', UserControl);

/** A `<template>` that a component stamps in place of its own. A style can set it. */
export const TemplateProperty: DependencyProperty<HTMLTemplateElement | null> =
  DependencyProperty.register<HTMLTemplateElement | null>(
    'Template',
    Object,
    UserControl,
    { changed: (control) => (control as UserControl)[APPLY_TEMPLATE]?.() },
    (value) => value === null || isTemplate(value),
  );
definitionOf(TemplateProperty).holdsValues = false;
Object.assign(UserControl, { TemplateProperty });
