import type { DependencyProperty } from '@xamlet/properties';
import { Slot, type Notifier } from '@xamlet/reactive';
import type { RelativeSource } from './declarations/relative-source.js';
import type { SharedReads } from './expressions/shared-reads.js';

/** What bindings need to know of the page. Reads that can change call `track`. */
export interface Page {
  /** Announces, under any key, that some element's culture may have changed. */
  readonly cultures: Notifier;
  /** With `shared`, the culture at its host is looked up once. */
  cultureOf(target: object, shared?: SharedReads): string;
  /** Differs whenever a `lang` has changed or something has moved, even if `cultures` has not announced it yet. */
  cultureVersion(): number;
  findElement(target: object, name: string): object | undefined;
  /** `UnsetValue` if there is none. */
  findRelative(target: object, source: RelativeSource): unknown;
  /**
   * The property that an element has under this name, such as `DataContext`, or the member that it stands for. Throws
   * if its feature is absent.
   */
  builtInProperty(element: object, name: string, owner?: string): DependencyProperty | string | undefined;
  /** Whether only an element's place in a list gives this property a value. */
  isPositional(property: DependencyProperty): boolean;
  /**
   * Tracks a member of an object that announces changes in a way of its own, as a form control does.
   * Returns true for an element that is still to be upgraded, and so may yet get the member.
   */
  trackMember(source: object, name: string): boolean;
  isInPage(target: object): boolean;
}

export const pageSlot = /* @__PURE__ */ new Slot<Page>();

/** Every public module through which a binding can be made fills the slot. */
export const thePage = (): Page => pageSlot.value!;
