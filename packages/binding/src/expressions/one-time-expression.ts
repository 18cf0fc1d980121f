import { UnsetValue, untracked } from '@xamlet/reactive';
import type { PathEnd } from '../paths/path-end.js';
import { PathExpression } from './path-expression.js';

/** The expression of a OneTime Binding. It follows its source, and reads the path once for each. */
export class OneTimeExpression extends PathExpression {
  /** The source that `#value` was read from; `UnsetValue` while the path still waits for something. */
  #item: unknown = UnsetValue;
  #value: unknown;
  #object: unknown;

  override get resolvedSource(): unknown {
    return (this.closed ? null : this.#object) ?? null;
  }

  protected override readFrom(item: unknown, end: PathEnd): unknown {
    if (item !== UnsetValue && Object.is(item, this.#item)) return this.#value;
    this.#value = untracked(() => super.readFrom(item, end));
    this.#object = end.object;
    const isRead = this.#value !== UnsetValue || !this.isWaiting;
    this.#item = isRead ? item : UnsetValue;
    if (isRead) this.streams?.suspend();
    // A DataContext further down the path announces itself only to those who watch the steps.
    else if (item !== UnsetValue && this.status === 'Inactive') super.readFrom(item, end);
    return this.#value;
  }

  override reread(): void {
    this.#item = UnsetValue;
    super.reread();
  }
}
