import { MissingMember, parsePath, PathEnd, readMember, readPath, type PathStep } from '@xamlet/binding';
import { getValue } from '@xamlet/properties';
import { reportOnce } from '@xamlet/reactive';
import { selectedValuePath } from './selection-properties.js';

/** Why a path can't be read from an item, if a member that it names is not there. */
function missingMember(item: unknown, steps: readonly PathStep[]): MissingMember | undefined {
  let value = item;
  try {
    for (const step of steps) {
      if (step.kind !== 'property' || value === null || value === undefined) break;
      value = readMember(value, step.name, new PathEnd());
    }
  } catch (error) {
    if (error instanceof MissingMember) return error;
  }
  return undefined;
}

/** A control's SelectedValuePath. */
export class ValuePath {
  readonly #target: object;
  /** The path that some item has been seen to have. */
  #checked: string | null = null;

  constructor(target: object) {
    this.#target = target;
  }

  /** Reads an item's value. There is none without a path. */
  get reader(): ((item: unknown) => unknown) | undefined {
    const path = getValue(this.#target, selectedValuePath);
    const steps = path ? parsePath(path) : undefined;
    return steps && ((item): unknown => readPath(item, steps));
  }

  /** Reports a path that none of the items has. */
  check(items: () => readonly unknown[]): void {
    const path = getValue(this.#target, selectedValuePath);
    if (!path || path === this.#checked) return;
    const steps = parsePath(path);
    const present = items().filter((item) => item !== null && item !== undefined);
    if (present.some((item) => !missingMember(item, steps))) this.#checked = path;
    else if (present.length)
      reportOnce(this, missingMember(present[0], steps), `SelectedValuePath="${path}"`, this.#target);
  }
}
