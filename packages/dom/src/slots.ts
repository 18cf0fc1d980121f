import type { DomSink, Expression } from '@xamlet/binding';
import type { DependencyProperty, PropertyDefinition, PropertyType } from '@xamlet/properties';
import { Slot, SlotTable } from '@xamlet/reactive';

/** What places need to know of names. */
export interface Names {
  /** What `x:Name` sets. */
  readonly nameDefinition: PropertyDefinition;
  testIdAttribute(): string;
  /** The test id on an element, unless it comes from a name. */
  authoredTestId(target: object): string | undefined;
  /** An explicit test id has been written or removed. */
  testIdAuthored(target: object): void;
}

export const namesSlot = /* @__PURE__ */ new Slot<Names>();

/** Following what the user, the browser and an element itself do to the element. */
export interface ElementState {
  /** Tracks a DOM property that a path reads. */
  trackMember(element: Element, name: string): void;
  /** Writes a member of a node that is a binding's source. */
  writeMember(node: object, name: string, value: unknown): void;
  /** Writes a number, and does so again later if the element can't take it yet. */
  writeNumber(element: Element, name: string, value: unknown, write: () => void): void;
  /** Starts an element's `loaded` and `unloaded` events. */
  followLoaded(element: Element): void;
}

export const elementStateSlot = /* @__PURE__ */ new Slot<ElementState>('element-state');

/** Hear that Xamlet has written a DOM property. */
export const writeListenerSlots = /* @__PURE__ */ new SlotTable<(element: Element, name: string) => void>();

export function memberWritten(element: object, name: string): void {
  for (const hear of writeListenerSlots.values()) hear(element as Element, name);
}

/** What selects, check boxes and radio buttons have beyond HTML. */
export interface Choices {
  /** The dependency property that such a control has under this name. */
  propertyOf(control: Element, name: string): DependencyProperty;
  /** An input is being given a `value`, of which the DOM keeps only the text. */
  valueGiven(input: HTMLInputElement, value: unknown): void;
  /** Whether a value checks an input, or `undefined` if it is a plain flag. */
  isChecked(input: HTMLInputElement, value: unknown): boolean | undefined;
}

export const choicesSlot = /* @__PURE__ */ new Slot<Choices>('selection');

/** A DOM property as a place. */
export interface PropertySink extends DomSink {
  readonly type: PropertyType;
}

/** What the core needs to know of form controls. */
export interface FormControls {
  readonly selectSink: PropertySink;
  readonly filesSink: PropertySink;
}

export const formControlsSlot = /* @__PURE__ */ new Slot<FormControls>('forms');

/** Gives a value in the notation of a date or time input. */
export const dateInputsSlot = /* @__PURE__ */ new Slot<(value: unknown, input: Element) => string | null>('formats');

/** The properties of other people's elements that the user edits. */
export interface CustomEditors {
  /** The value as such an element takes it, or `undefined` if it takes values as they are. */
  convert(value: unknown, element: Element, name: string, culture: () => string): unknown;
  write(element: Element & Record<string, unknown>, name: string, value: unknown): void;
  /** Starts to follow the element's side of a binding that writes. */
  listen(expression: Expression): void;
  /** The culture of text that an element has spelled for itself, if that is not the binding's. */
  cultureOfText(text: string, element: object): string | undefined;
  /** Whether a new value from a target is one more round of a loop, and must not be written. */
  isLooping(writer: Expression, value: unknown): boolean;
  /** The value that the element's property stands for. */
  read(element: Element, name: string): unknown;
}

export const customEditorsSlot = /* @__PURE__ */ new Slot<CustomEditors>('custom-editors');

/** Gives the id by which `referrer` can name an element in an attribute. */
export const referenceSlot = /* @__PURE__ */ new Slot<(element: Element, referrer: object) => string>('attributes');

/** Spell an object as the whole `class` or `style` attribute. */
export const objectTextsSlot = /* @__PURE__ */ new Slot<Record<'class' | 'style', (value: object) => string>>(
  'attributes',
);

/** Hears that a bound text is about to change, which foreign code may have replaced or split. */
export const textListenerSlot = /* @__PURE__ */ new Slot<(text: Text) => void>('recovery');
