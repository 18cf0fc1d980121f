import type { PropertyType } from '@xamlet/properties';
import type { Expression } from './expression.js';

/** Where an expression would write at one moment. It stays valid when the expression has gone on to another source. */
export interface Destination {
  /** What the source held, as `write` takes it; `DoNothing` if it had no value. */
  readonly value: unknown;
  /** The type that the source is taken to have. */
  readonly type: PropertyType;
  /** The objects, collections or Subjects that are written to. */
  readonly holders: readonly unknown[];
  /**
   * The objects that lead to the value, from the nearest outwards. They tell a new object for a record from another
   * record.
   */
  readonly lineage: readonly unknown[];
  /** Converts a target's value into what `write` takes. Throws if it can't; `DoNothing` skips the write. */
  convertBack(value: unknown): unknown;
  write(converted: unknown): void;
}

/** What an expression that writes can do. */
export interface Writable {
  destination(): Destination;
  /** Reads the sources after a write, whether or not they announced it. */
  readBack(): void;
}

export type Writer = Expression & Writable;

export const isWriter = (expression: Expression): expression is Writer => expression.writer === expression;
