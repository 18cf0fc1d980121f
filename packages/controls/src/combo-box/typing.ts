import { expressionOf, isWriter, type Expression } from '@xamlet/binding';
import { selectedIndex, selectedItem, selectedValue, TypedFor } from '@xamlet/features';
import { definitionOf, type DependencyProperty } from '@xamlet/properties';

const SELECTING: readonly DependencyProperty[] = [selectedItem, selectedValue, selectedIndex];

/** The bindings of a control's selection. */
export const selectionBindingsOn = (combo: Element): Expression[] =>
  SELECTING.flatMap((property) => expressionOf(combo, definitionOf(property)) ?? []);

/** One stretch of typing in a combo box: what was there before, and the record that it is for. */
export class Typing {
  /** The item that has the text as it is now, with its index and value. */
  match: { readonly item: unknown; readonly index: number; readonly value: unknown } | undefined;
  readonly #records: TypedFor[];

  constructor(
    combo: Element,
    readonly textBefore: string,
    readonly itemBefore: unknown,
  ) {
    this.#records = selectionBindingsOn(combo)
      .filter(isWriter)
      .map((writer) => new TypedFor(writer));
  }

  /** Whether the selection's bindings have gone on to another record, or have ended. */
  get isLeftBehind(): boolean {
    return this.#records.some(({ isLeft }) => isLeft);
  }

  /** Gives the record the item that was typed for it. Half a name clears nothing, since the user did not finish. */
  writeBehind(): void {
    const { match } = this;
    if (!match) return;
    const values = [match.item, match.value, match.index];
    for (const record of this.#records) record.write(values[SELECTING.indexOf(record.writer.targetProperty)]);
  }
}
