import { UnsetValue } from '@xamlet/reactive';
import { box } from './boolean-boxes.js';

/** Where a base value comes from, lowest precedence first. */
export const SOURCES = [
  'Default',
  'Inherited',
  'Style',
  'TemplateTrigger',
  'StyleTrigger',
  'ImplicitStyleReference',
  'ParentTemplate',
  'ParentTemplateTrigger',
  'Local',
] as const;

/** Where a base value comes from. */
export type BaseValueSource = (typeof SOURCES)[number];

/** Indexes into `SOURCES`. */
export const Rank = {
  default: 0,
  inherited: 1,
  style: 2,
  templateTrigger: 3,
  styleTrigger: 4,
  implicitStyle: 5,
  parentTemplate: 6,
  parentTemplateTrigger: 7,
  local: 8,
} as const;

/** What one source gives a property: a plain cell, or an expression. */
export interface ValueEntry {
  /** Whether it works its value out, as a binding does. Only such an entry has the methods below. */
  readonly isExpression?: true;
  /** `UnsetValue` stands for the metadata's default. */
  readonly value: unknown;
  /** Offers a value that is being set. A writing binding takes it, and stays. */
  accept?(value: unknown): boolean;
  /** The entry has left the store. */
  release?(): void;
  /** The target has new ancestors. */
  moved?(): void;
}

export const isExpression = (entry: ValueEntry | undefined): boolean => entry?.isExpression === true;

export const cellFor = (value: unknown): ValueEntry => (typeof value === 'boolean' ? box(value) : { value });

/** All that is known of a property on one object, when that is more than a plain local value. */
export class EffectiveValue {
  /** By rank. An array that has grown would have three times the room. */
  readonly entries = new Array<ValueEntry | undefined>(Rank.local + 1);
  rank: number = Rank.default;
  /** What the ancestors last handed down. */
  inherited: unknown = UnsetValue;
  animated: unknown = UnsetValue;
  current: unknown = UnsetValue;
  /** The default that `createDefault` made for this object. */
  ownDefault: unknown = UnsetValue;
  coerced = false;
  /** Whether the store is among the property's inheritors. */
  listed = false;
  /** The property's and the tree's versions, added, when the value was last found to follow from the ancestors'. */
  settledAt = -1;

  constructor(public value: unknown) {}

  get isModified(): boolean {
    return this.coerced || this.current !== UnsetValue || this.animated !== UnsetValue;
  }

  /** Whether descendants get anything from here other than what came from above. */
  get matters(): boolean {
    return this.rank > Rank.inherited || this.isModified;
  }

  /** Plain defaults do not flow. */
  get handedDown(): unknown {
    return this.rank > Rank.default || this.isModified ? this.value : UnsetValue;
  }
}
