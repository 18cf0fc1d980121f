import type { Sink } from '@xamlet/properties';

/** A DOM property, which the element's side can change too. */
export interface Editor {
  /** The property's name. */
  readonly name: string;
  /** Whether this is something that the user edits, which makes bindings to it TwoWay. */
  isEditable(target: object): boolean;
  read(target: object): unknown;
  /** Whether the element holds its value in a fixed notation, as a number or date input does. */
  isInvariant?(target: object): boolean;
}

/** A sink that is a place in the DOM. */
export interface DomSink extends Sink {
  /** Takes the place of implicit conversion. */
  convert?(value: unknown, target: object, culture: () => string): unknown;
  /** The `typeof` of values that need neither conversion nor a check. */
  readonly takes?: 'string' | 'boolean';
  /** Whether plain text in markup is the name of a member, as that of a handler is. */
  readonly takesNames?: boolean;
  readonly editor?: Editor;
  /** Whether it shows a collection's contents, and so must hear of their changes. */
  readonly showsItems?: boolean;
  /** Whether it shows an object's members too. */
  readonly showsMembers?: boolean;
}
