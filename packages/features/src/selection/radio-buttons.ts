import { expressionOf } from '@xamlet/binding';
import { ItemFinder } from '@xamlet/data';
import { guarded, listenTo, memberWritten } from '@xamlet/dom';
import { definitionOf, getValue, setCurrentValue } from '@xamlet/properties';
import { change, untracked } from '@xamlet/reactive';
import { keysAround } from '../forms/item-keys.js';
import { escapeCss } from '../platform/css.js';
import { CONTROL_EVENTS } from '../user-input/change-events.js';
import { isRadio } from '../user-input/radio-groups.js';
import { watchRoots } from '../user-input/roots.js';
import { setChoice } from './channels.js';
import { onlyShows, valueFor, valueOfInput } from './choice-values.js';
import { selectedValue, setSelectionListener, type Invalidated } from './selection-properties.js';

/** Keeps a radio button checked while its value is its SelectedValue. */
export class RadioChoice implements Invalidated {
  readonly #radio: HTMLInputElement;
  /** The last value other than null, which tells of what type the source's values are. */
  #sample: unknown;

  constructor(radio: HTMLInputElement) {
    this.#radio = radio;
    setSelectionListener(radio, this);
    // The source is written before the element's own handlers run.
    listenTo(radio, CONTROL_EVENTS, () => this.takeChoice(), true);
    watchRoots(radio);
  }

  get #isChosen(): boolean {
    const radio = this.#radio;
    const wanted = untracked(() => getValue(radio, selectedValue));
    const value = valueOfInput(radio);
    this.#sample = wanted ?? this.#sample;
    return new ItemFinder([wanted], keysAround(radio)).has(value) || (value === '' && wanted === null);
  }

  invalidate(): void {
    const radio = this.#radio;
    if (!isRadio(radio)) return;
    radio.checked = this.#isChosen;
    memberWritten(radio, 'checked');
  }

  /** The user has checked this button or another of its group. With `isReset`, it was their form. */
  takeChoice(isReset?: boolean): void {
    const radio = this.#radio;
    const expression = expressionOf(radio, definitionOf(selectedValue));
    if (!isRadio(radio) || radio.checked === this.#isChosen) return;
    if (isReset && onlyShows(radio, [selectedValue])) return this.invalidate();
    change(() => {
      if (radio.checked) setChoice(radio, definitionOf(selectedValue), this.#written());
      // A choice that was refused, or that waits for its trigger, is withdrawn.
      else if (expression?.edit) expression.reread();
      else if (isReset && !guarded(radio.form)?.querySelector(`input[name="${escapeCss(radio.name)}"]:checked`))
        setCurrentValue(radio, selectedValue, null);
      if (radio.checked) this.invalidate();
    });
  }

  #written(): unknown {
    const value = valueFor(this.#radio, this.#sample);
    return value === '' && this.#sample !== undefined && typeof this.#sample !== 'string' ? null : value;
  }
}
