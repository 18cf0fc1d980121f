import type { DataNotifier } from '@xamlet/data';
import type { DependencyProperty, PropertyType, Sink } from '@xamlet/properties';
import type { Notifier } from '@xamlet/reactive';
import type { SchedulerLike } from 'rxjs';
import type { RelativeSource } from './declarations/relative-source.js';

export const bindingSettings: { scheduler?: SchedulerLike } = {};

/** Targets whose data may lack the bound member, as a tree's leaves lack children. Only a likely typo is reported. */
export const optionalTargets = /* @__PURE__ */ new WeakSet<object>();

/** What bindings need to know of the page. Reads that can change call `track`. */
export interface Environment {
  /** Announces, under the key `CULTURE`, that some element's culture may have changed. */
  readonly cultures: Notifier;
  cultureOf(target: object): string;
  findElement(target: object, name: string): object | undefined;
  /** `UnsetValue` if there is none. */
  findRelative(target: object, source: RelativeSource): unknown;
  /** The property that any element has under this name, such as `DataContext`. */
  builtInProperty(name: string): DependencyProperty | undefined;
  /** Whether only an element's place in a list gives this property a value. */
  isPositional(property: DependencyProperty): boolean;
  /**
   * Tracks a member of an object that announces changes in a way of its own, as a form control does.
   * Returns true for an element that is still to be upgraded, and so may yet get the member.
   */
  trackMember(source: object, name: string): boolean;
  /** Writes a member of a node, with the checks that a binding's target gets. */
  writeMember(node: object, name: string, value: unknown): void;
  /** Listens for edits and loss of focus. Returns what undoes that. */
  listen(target: object, editor: Editor | undefined, events: EditEvents, changeEvent?: string): () => void;
  showValidity(target: object, message: string | undefined): void;
  isInPage(target: object): boolean;
}

export const CULTURE = Symbol('culture');

export interface EditEvents {
  edited(): void;
  left(): void;
}

/** How a DOM property is changed from the element's side. */
export interface Editor {
  /** The property's name. */
  readonly name: string;
  /** Whether this is something that the user edits, which makes bindings to it TwoWay. */
  isEditable(target: object): boolean;
  read(target: object): unknown;
  /** Whether the value is text that the user types, which must not be reformatted under the caret. */
  isText?(target: object): boolean;
  hasFocus?(target: object): boolean;
  /** Whether the element holds its value in a fixed notation, as a number or date input does. */
  isInvariant?(target: object): boolean;
  /** What is wrong with input that the element can't even express as a value. */
  problem?(target: object): string | undefined;
  /** The source type that the kind of element implies, given the source's last value. */
  sourceType?(target: object, last: unknown): PropertyType | undefined;
  /** Reads a date in the element's own notation. */
  parseDate?(target: object, text: string, last: unknown): Date | undefined;
}

/** A sink that is a place in the DOM. */
export interface DomSink extends Sink {
  /** Takes the place of implicit conversion. */
  convert?(value: unknown, target: object, culture: () => string): unknown;
  /** The `typeof` of values that need neither conversion nor a check. */
  readonly takes?: 'string' | 'boolean';
  readonly editor?: Editor;
  /** Whether it shows a collection's contents, and so must hear of their changes. */
  readonly showsItems?: boolean;
}

/** Whether the bindings of a view or component are running. */
export interface Lifetime {
  /** True if nothing would announce that the content has been dropped, so that sources must hold it weakly. */
  readonly isWeak: boolean;
  readonly isPaused: boolean;
}

/** What made a binding, and will suspend, resume and close it. */
export interface BindingOwner {
  readonly lifetime: Lifetime;
  /** While true, `data` is the DataContext of all its bindings, and the owner reports changes of it. */
  readonly sharesData: boolean;
  readonly data: unknown;
  /** Where its bindings note the notifier of `data`, which takes a proxy trap to find. Cleared when `data` changes. */
  dataNotifier?: DataNotifier;
}

/** An option's value that can only be found from the target, such as a named element. `UnsetValue` means not yet. */
export class Deferred {
  constructor(
    readonly name: string,
    readonly resolve: (target: object) => unknown,
  ) {}
}
