import type { Expression, PathExpression } from '@xamlet/binding';
import { UnsetValue } from '@xamlet/reactive';
import { CompositeExpression } from './composite-expression.js';

/** The expression of a PriorityBinding. Each child converts and writes for itself. */
export class PriorityExpression extends CompositeExpression {
  #shown: PathExpression | undefined;

  get #active(): PathExpression | undefined {
    return this.children.find((child) => child.value !== UnsetValue);
  }

  get resolvedSource(): unknown {
    return this.#active?.resolvedSource ?? null;
  }

  override get writer(): Expression | undefined {
    return this.#active?.writer;
  }

  protected combine(): void {
    const active = this.#active;
    const last = this.#shown;
    this.#shown = active;
    // An edit that was never written goes, with its error, when another child takes over.
    if (last && last !== active && (last.isDirty || last.extras!.errors?.ruleError)) last.reread();
    const shown = active ?? this.children.find((child) => child.isWaiting) ?? this.children.at(-1);
    this.setStatus(shown?.status ?? 'Inactive', shown?.extras?.waitsFor);
    this.deliver(active ? active.value : this.plan.fallback);
  }
}
