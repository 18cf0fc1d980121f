import { convertLiteral } from '@xamlet/binding';
import { refreshMoved, toToken } from '@xamlet/dom';
import { holdClashReports, nameDefinition, setLiteralName } from '@xamlet/names';
import {
  CHANGED,
  existingStore,
  MOVED,
  propertyOf,
  readValue,
  retype,
  setValue,
  withPropertyMethods,
  type Class,
  type PropertyDefinition,
  type PropertyMetadata,
  type PropertyMethods,
} from '@xamlet/properties';
import { ANY_KEY, change, CodedError, describe, report, reportError, UnsetValue } from '@xamlet/reactive';
import { existingHostLifetime, instanceOf } from '@xamlet/templates';
import { hasLayout } from '../platform/layout.js';
import { classInfo, type ClassInfo } from './class-info.js';
import { addRootClass } from './declarations.js';
import { addElementMembers } from './element-members.js';
import type { FrameworkElementClass } from './framework-element-types.js';

/** What the mixin uses of its base. All that is Lit's may be missing. */
interface BaseElement extends HTMLElement, PropertyMethods {
  readonly updateComplete?: Promise<unknown>;
  requestUpdate?(name: string, oldValue: unknown, options: object): void;
  connectedCallback?(): void;
  disconnectedCallback?(): void;
  attributeChangedCallback?(name: string, old: string | null, value: string | null): void;
  [CHANGED](definition: PropertyDefinition, oldValue: unknown, newValue: unknown): boolean;
}

type AnyBase = (new () => BaseElement) & { observedAttributes?: string[] };

const HAS_EXTENSION = /\{\s*[a-z]/i;

const ALWAYS_CHANGED = { hasChanged: (): boolean => true };

/** The elements that anyone has listened to for `loaded` or `unloaded`. A base's constructor may, before any field exists. */
const heard = /* @__PURE__ */ new WeakSet<object>();

interface MixinOptions {
  /**
   * Whether all that is inside such an element comes from templates. One that a template has made has then seen its
   * ancestors before it enters the page, as a native element has, and need not look again. Like a native one, it
   * sends `loaded` only if it has a listener.
   */
  readonly stampsWhenConnected?: boolean;
}

/** A subclass that is a framework element. It needs no Lit, but works with Lit's members where the base has them. */
export function withFrameworkMembers<Base extends Class<HTMLElement>>(
  Base: Base,
  options: MixinOptions = {},
): Base & FrameworkElementClass {
  const isToldByTemplate = (element: object): boolean => !!options.stampsWhenConnected && !!instanceOf(element);

  class Mixed extends (withPropertyMethods(Base) as unknown as AnyBase) {
    readonly #info: ClassInfo = classInfo(this.constructor as Class);
    /** Values that were set before the upgrade. */
    #early: [string, unknown][] | undefined;
    /** Properties that the store knew of before the upgrade. */
    #untyped = existingStore(this)?.definitions;
    #hasConnected = false;
    #isLoaded = false;
    /** The attribute that is being written. */
    #reflecting: string | undefined;
    /** Attributes that it does not take until it is in the page. */
    #postponed: Set<string> | undefined;

    static override get observedAttributes(): string[] {
      return [...(super.observedAttributes ?? []), ...classInfo(this).byAttribute.keys()];
    }

    constructor(...args: []) {
      super(...args);
      for (const name of this.#ownAccessors()) {
        (this.#early ??= []).push([name, Reflect.get(this, name)]);
        Reflect.deleteProperty(this, name);
      }
      // happy-dom does not tell an element that it upgrades of the attributes which that has.
      if (!hasLayout())
        for (const name of this.#info.byAttribute.keys()) if (this.hasAttribute?.(name)) this.#postpone(name);
      if (this.#early || this.#untyped) queueMicrotask(() => change(() => this.#replay()));
    }

    get isLoaded(): boolean {
      return this.#isLoaded;
    }

    override connectedCallback(): void {
      super.connectedCallback?.();
      change(() => {
        const hasNews = this.#hasConnected || !isToldByTemplate(this);
        this.#replay();
        this.#takePostponed();
        if (hasNews) refreshMoved(this);
        existingHostLifetime(this)?.resume();
        if (!this.#hasConnected) this.#firstConnected();
      });
      // As in WPF, an element is loaded once its template has been applied.
      const announce = (): void => this.#setLoaded(this.isConnected);
      void (this.updateComplete ?? Promise.resolve()).then(announce, announce);
    }

    override addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void {
      if (args[0] === 'loaded' || args[0] === 'unloaded') heard.add(this);
      super.addEventListener(...args);
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback?.();
      // After a move it is in the page again already, and connectedCallback comes next.
      if (this.isConnected) return;
      existingHostLifetime(this)?.pause();
      this.#setLoaded(false);
      if (!isToldByTemplate(this)) refreshMoved(this);
    }

    override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
      super.attributeChangedCallback?.(name, old, text);
      const definition = this.#info.byAttribute.get(name);
      if (!definition || name === this.#reflecting) return;
      this.#postponed?.delete(name);
      // It may be part of a template, and never meant to work: React, Vue and happy-dom make those of live elements.
      const mayBeMarkup = !this.isConnected && HAS_EXTENSION.test(text ?? '');
      if (mayBeMarkup && definition.type === Object) return this.#postpone(name);
      try {
        if (definition === nameDefinition) this.#setLiteralName(name, text);
        else {
          const literal = definition.type === Boolean && (text === '' || text === name) ? true : text;
          setValue(
            this,
            propertyOf(definition),
            text === null ? UnsetValue : convertLiteral(literal, definition, this),
          );
        }
      } catch (error) {
        if (mayBeMarkup) return this.#postpone(name);
        reportError(error, `${name}="${text}"`, this, 'conversion-error');
      }
      // The text may have been refused, or coerced to the value that there was.
      if (this.#hasConnected && definition.metadataFor(this).reflect) {
        this.#reflect(definition, readValue(this, definition));
      }
    }

    override [CHANGED](
      definition: PropertyDefinition,
      oldValue: unknown,
      newValue: unknown,
      metadata?: PropertyMetadata,
    ): boolean {
      // Lit runs initializers in its own constructor, before the fields here exist. The first connection catches up.
      if (!(#info in (this as object))) return super[CHANGED](definition, oldValue, newValue);
      if (metadata!.affectsRender) this.requestUpdate?.(this.#info.nameOf(definition), oldValue, ALWAYS_CHANGED);
      // A constructor may not add attributes.
      if (metadata!.reflect && this.#hasConnected) this.#reflect(definition, newValue);
      return super[CHANGED](definition, oldValue, newValue);
    }

    #postpone(attribute: string): void {
      (this.#postponed ??= new Set()).add(attribute);
    }

    #takePostponed(): void {
      const names = this.#postponed;
      if (!names || !this.isConnected) return;
      this.#postponed = undefined;
      for (const name of names) {
        const text = this.getAttribute(name);
        if (text !== null) this.attributeChangedCallback(name, text, text);
      }
    }

    #ownAccessors(): string[] {
      return this.#info.accessors.filter((name) => Object.hasOwn(this, name));
    }

    #replay(): void {
      const [untyped, early] = [this.#untyped, this.#early];
      if (!untyped && !early) return;
      this.#untyped = undefined;
      this.#early = undefined;
      // Even a property that was never set may have another default now.
      if (untyped) existingStore(this)!.notifier?.signal(ANY_KEY);
      for (const definition of untyped ?? []) {
        try {
          retype(this, definition, HTMLElement.prototype);
        } catch (error) {
          reportError(error, definition, this);
        }
      }
      for (const [name, value] of early ?? []) {
        try {
          Reflect.set(this, name, value);
        } catch (error) {
          reportError(error, name, this, 'conversion-error');
        }
      }
    }

    #firstConnected(): void {
      this.#hasConnected = true;
      for (const name of this.#ownAccessors()) {
        const cure = 'Use `accessor` or `declare`, or set it in the constructor.';
        report(
          'hidden-property',
          `${describe(this)}: the class field "${name}" hides its property's accessor. ${cure}`,
          this,
        );
        const value: unknown = Reflect.get(this, name);
        Reflect.deleteProperty(this, name);
        if (value !== undefined) (this.#early ??= []).push([name, value]);
      }
      this.#replay();
      for (const definition of this.#info.definitions) {
        const { affectsRender, reflect } = definition.metadataFor(this);
        if (reflect) this.#reflect(definition, readValue(this, definition));
        // Lit's first update lists every property, with no old value.
        if (affectsRender) this.requestUpdate?.(this.#info.nameOf(definition), undefined, ALWAYS_CHANGED);
      }
    }

    #setLiteralName(attribute: string, text: string | null): void {
      const other = [...this.#info.byAttribute].find(
        ([name, definition]) => definition === nameDefinition && name !== attribute,
      );
      if (text !== null && other && this.hasAttribute(other[0])) {
        if (attribute !== 'x:name')
          throw new CodedError('invalid-name', 'x:Name is its name too. Give only one of the two.');
      }
      // After `innerHTML = …`, it is upgraded before the element that it replaces hears of having left.
      if (this.isConnected && !this.#hasConnected && !instanceOf(this)) holdClashReports();
      setLiteralName(this, text);
    }

    #reflect(definition: PropertyDefinition, value: unknown): void {
      const name = this.#info.attributeOf.get(definition);
      if (!name) return;
      this.#reflecting = name;
      try {
        const text = value === true ? '' : value === false ? null : (toToken(value) as string | null);
        if (text === null) this.removeAttribute(name);
        else if (text !== this.getAttribute(name)) this.setAttribute(name, text);
      } finally {
        this.#reflecting = undefined;
      }
    }

    #setLoaded(isLoaded: boolean): void {
      if (isLoaded === this.#isLoaded) return;
      this.#isLoaded = isLoaded;
      if (heard.has(this) || !isToldByTemplate(this)) this.dispatchEvent(new Event(isLoaded ? 'loaded' : 'unloaded'));
    }
  }
  // This tells the tree that the element announces its own moves.
  Object.defineProperty(Mixed.prototype, MOVED, { value: undefined });
  addElementMembers(Mixed.prototype);
  addRootClass(Mixed);
  return Mixed as never;
}
