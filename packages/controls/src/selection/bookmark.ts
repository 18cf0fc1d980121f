import { SelectionModel, type Selectable } from '@xamlet/data';

/** The place of one item, which follows it as a selection does. */
export class Bookmark {
  readonly #model: SelectionModel;

  constructor(source: Selectable) {
    this.#model = new SelectionModel(source);
  }

  /** -1 while the item is not listed. */
  get index(): number {
    this.#model.refresh();
    return this.#model.choices[0]?.index ?? -1;
  }

  set index(index: number) {
    this.#model.choices = [];
    this.#model.refresh();
    this.#model.select([index]);
  }
}
