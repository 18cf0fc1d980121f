import { PathEnd, readPath, type Expression, type PathStep } from '@xamlet/binding';
import { isWritable, writeAt } from '@xamlet/features';

/** A member of the item that a container's property is bound to, which can be reached where there is no container. */
export class ItemMember {
  constructor(
    readonly steps: readonly PathStep[],
    readonly writes: boolean,
  ) {}

  /** That of a plain binding to the DataContext; else none. */
  static boundBy(expression: Expression | undefined): ItemMember | undefined {
    if (!expression) return undefined;
    const { usesDataContext, converter, children, steps, writes } = expression.plan;
    const isPlain = usesDataContext && !converter && !children && steps.every(({ kind }) => kind === 'property');
    return isPlain ? new ItemMember(steps, writes && steps.length > 0) : undefined;
  }

  read(item: unknown): unknown {
    return readPath(item, this.steps);
  }

  /** An item that lacks the member is left alone. */
  write(item: unknown, value: unknown): void {
    if (!this.writes || this.read(item) === value) return;
    const end = new PathEnd();
    end.object = readPath(item, this.steps.slice(0, -1));
    end.member = (this.steps.at(-1) as { name: string }).name;
    if (isWritable(end)) writeAt(end, value);
  }
}
