import { idOf } from '@xamlet/dom';
import { Adornment, asPart, ContentProperty, ContentTemplateProperty, focusedBelow } from '@xamlet/features';
import { setValue } from '@xamlet/properties';
import { batch, isA } from '@xamlet/reactive';
import { generatorOf, type TemplatePlan } from '@xamlet/templates';
import { ariaOf, setAria } from '../base/aria.js';
import { elementPlan, nameInstruction } from '../base/built-plans.js';
import { make } from '../base/make.js';
import type { FormInternals } from './internals.js';

/** What labels or describes the element that has the role. On the combo box itself, they would be of no use. */
const MOVED = ['aria-label', 'aria-labelledby'];
const COPIED = ['aria-describedby', 'aria-invalid', 'aria-errormessage'];

const fieldPlan = (isEditable: boolean): TemplatePlan =>
  elementPlan(
    isEditable ? 'input' : 'div',
    {
      class: 'xaml-field',
      role: 'combobox',
      'aria-haspopup': 'listbox',
      'aria-expanded': 'false',
      ...(isEditable && { 'aria-autocomplete': 'list', autocomplete: 'off', spellcheck: 'false' }),
    },
    [nameInstruction('Field')],
  );

/** The part of a combo box that has the focus and the role: a text field, or a box that shows the selected item. */
export class ComboField {
  readonly #combo: HTMLElement;
  readonly #list: HTMLElement;
  readonly #internals: FormInternals;
  readonly #labels = new Map<string, string>();
  readonly #observer = new MutationObserver(() => this.label());
  readonly #opener = asPart(make('span', { class: 'xaml-opener', 'aria-hidden': 'true' }));
  #adornment: Adornment | undefined;

  constructor(combo: HTMLElement, list: HTMLElement, internals: FormInternals) {
    this.#combo = combo;
    this.#list = asPart(list);
    this.#internals = internals;
    this.#observer.observe(combo, { attributeFilter: [...MOVED, ...COPIED] });
  }

  get element(): HTMLElement | undefined {
    return this.#adornment?.root;
  }

  get input(): HTMLInputElement | undefined {
    return isA(this.element, HTMLInputElement) ? this.element : undefined;
  }

  /** Whether a child of the combo box is one of its own parts. */
  isPart(node: Node): boolean {
    return [this.element, this.#opener, this.#list].includes(node as HTMLElement);
  }

  stamp(isEditable: boolean): void {
    const combo = this.#combo;
    if (this.element?.parentNode === combo && isEditable === !!this.input) return;
    const hadFocus = focusedBelow(combo);
    this.#adornment?.remove();
    this.#adornment = new Adornment(combo, fieldPlan(isEditable), combo, () => generatorOf(combo)!.names.listName());
    asPart(this.element!);
    combo.append(this.#opener, this.#list);
    this.element!.setAttribute('aria-controls', idOf(this.#list));
    if (!isEditable) this.element!.tabIndex = 0;
    if (hadFocus) this.element!.focus();
    this.label();
  }

  /** Passes on what the page says of the combo box. */
  label(): void {
    const combo = this.#combo;
    const { element } = this;
    if (!element) return;
    for (const name of MOVED) {
      if (combo.hasAttribute(name)) this.#labels.set(name, combo.getAttribute(name)!);
      combo.removeAttribute(name);
    }
    this.#observer.takeRecords();
    const set = (target: Element, name: string, value: string | null | undefined): void =>
      value ? target.setAttribute(name, value) : target.removeAttribute(name);
    const ownLabels = this.#labels.has('aria-label') ? [] : ([...this.#internals.labels] as Element[]);
    // Test tools that look for a label must not find a list that is closed.
    for (const name of MOVED) this.#list.removeAttribute(name);
    for (const target of ariaOf(element, 'expanded') === 'true' ? [element, this.#list] : [element]) {
      set(target, 'aria-label', this.#labels.get('aria-label'));
      set(target, 'aria-labelledby', this.#labels.get('aria-labelledby') ?? ownLabels.map(idOf).join(' '));
    }
    for (const name of COPIED) set(element, name, combo.getAttribute(name));
  }

  setExpanded(isExpanded: boolean): void {
    if (ariaOf(this.element!, 'expanded') === `${isExpanded}`) return;
    setAria(this.element!, 'expanded', `${isExpanded}`);
    this.label();
  }

  setState(state: { isDisabled: boolean; isReadOnly: boolean; isRequired: boolean; placeholder: string }): void {
    const { element, input } = this;
    const { isDisabled, isReadOnly, placeholder } = state;
    setAria(element!, 'required', state.isRequired ? 'true' : null);
    if (input) return void Object.assign(input, { disabled: isDisabled, readOnly: isReadOnly, placeholder });
    setAria(element!, 'disabled', isDisabled ? 'true' : null);
    setAria(element!, 'readonly', isReadOnly ? 'true' : null);
    element!.dataset.placeholder = placeholder;
    if (isDisabled) element!.removeAttribute('tabindex');
    else element!.tabIndex = 0;
  }

  /** Shows some text or, where none can be typed, an item in its template. */
  show(text: string, item: unknown, template: Element | undefined): void {
    const { element, input } = this;
    if (input && input.value !== text) input.value = text;
    if (input || !element) return;
    batch(() => {
      setValue(element, ContentTemplateProperty, (template ?? null) as HTMLTemplateElement);
      setValue(element, ContentProperty, item === null ? null : template ? item : text);
    });
  }
}
