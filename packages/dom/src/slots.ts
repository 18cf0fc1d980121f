import type { DomSink } from '@xamlet/binding';
import type { PropertyDefinition, PropertyType } from '@xamlet/properties';
import { Slot } from '@xamlet/reactive';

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
  /** Xamlet has written a DOM property. */
  memberWritten(element: object, name: string): void;
  /** Xamlet has checked or unchecked a radio button. */
  radioWritten(radio: HTMLInputElement): void;
  /** Starts an element's `loaded` and `unloaded` events. */
  followLoaded(element: Element): void;
}

export const elementStateSlot = /* @__PURE__ */ new Slot<ElementState>('element-state');

/** A DOM property as a place. */
export interface PropertySink extends DomSink {
  readonly type: PropertyType;
}

/** The form controls whose value is no text. */
export interface FormControls {
  readonly selectSink: PropertySink;
  readonly filesSink: PropertySink;
  /** Options in or below this element have changed. */
  optionsChanged(element: Element): void;
}

export const formControlsSlot = /* @__PURE__ */ new Slot<FormControls>('forms');
