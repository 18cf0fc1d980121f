import type { Class } from '@xamlet/properties';
import { describe } from '@xamlet/reactive';

/** How a source is found from the target. */
export type RelativeSourceMode = 'Self' | 'TemplatedParent' | 'PreviousData' | 'FindAncestor';

/** A {@link RelativeSource} as plain data. */
export interface RelativeSourceOptions {
  /** `FindAncestor` if there is an `ancestorType`. */
  readonly mode?: RelativeSourceMode;
  /** A class, a registered type's name or a tag name. */
  readonly ancestorType?: Class | string;
  /** Which matching ancestor, counting from 1. */
  readonly ancestorLevel?: number;
}

export const RELATIVE_MODES: readonly RelativeSourceMode[] = [
  'Self',
  'TemplatedParent',
  'PreviousData',
  'FindAncestor',
];

export function checkChoice(option: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  throw new TypeError(`${option} is one of ${choices.join(', ')}, not ${describe(value)}.`);
}

/** Describes a binding's source by where it stands from the target. */
export class RelativeSource implements RelativeSourceOptions {
  /** The target itself. */
  static readonly Self: RelativeSource = new RelativeSource('Self');
  /** The element whose template made the target. */
  static readonly TemplatedParent: RelativeSource = new RelativeSource('TemplatedParent');
  /** The item before the target's own; null for the first. */
  static readonly PreviousData: RelativeSource = new RelativeSource('PreviousData');

  /** How the source is found from the target. */
  readonly mode: RelativeSourceMode;
  /** The class or the tag of the ancestor to find. */
  readonly ancestorType: Class | string | undefined;
  /** Which of the matching ancestors is meant. The nearest is 1. */
  readonly ancestorLevel: number;

  constructor(mode: RelativeSourceMode | RelativeSourceOptions, ancestorType?: Class | string, ancestorLevel?: number) {
    const options = typeof mode === 'string' ? { mode, ancestorType, ancestorLevel } : mode;
    this.mode = options.mode ?? 'FindAncestor';
    this.ancestorType = options.ancestorType;
    this.ancestorLevel = options.ancestorLevel ?? 1;
    checkChoice("A RelativeSource's mode", this.mode, RELATIVE_MODES);
    if ((this.mode === 'FindAncestor') !== !!this.ancestorType) {
      throw new TypeError('A RelativeSource needs an AncestorType in FindAncestor mode, and takes none in any other.');
    }
    if (!Number.isInteger(this.ancestorLevel) || this.ancestorLevel < 1) {
      throw new RangeError(`AncestorLevel counts from 1, so it can't be ${describe(this.ancestorLevel)}.`);
    }
    Object.freeze(this);
  }
}
