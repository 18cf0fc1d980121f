import { isWriter, type Writer } from '@xamlet/binding';
import { bindingsBelow, idOf } from '@xamlet/dom';
import {
  Adornment,
  asPopover,
  commitEdits,
  discardEdits,
  focusedBelow,
  showAnchored,
  takesText,
  Validation,
} from '@xamlet/features';
import { attempt, batch, Effect, messageOf, untracked } from '@xamlet/reactive';
import { make } from '../base/make.js';
import { widgetsIn } from './cell-content.js';
import { readerOfColumn } from './column-bindings.js';
import { Restorer } from './restorer.js';
import { editorPlan } from './row-plans.js';
import type { ShownColumn } from './shown-column.js';

/** One cell's editor, from when it opens until it is committed or cancelled. */
export class CellEditor {
  readonly #adornment: Adornment;
  readonly #restorers: Restorer[];
  readonly #message = asPopover(make('div', { class: 'xaml-cell-error', role: 'alert' }));
  readonly #errors: Effect;
  #hideMessage: (() => void) | undefined;
  #isClosing = false;
  #isCancelled = false;
  /** Whether it has been told to commit, and waits for a rule. */
  #isWaiting = false;

  /** `closed` is called when it ends, as it also does with its row. */
  constructor(
    readonly cell: HTMLElement,
    column: ShownColumn,
    item: unknown,
    closed: () => void,
  ) {
    const value = untracked(() => readerOfColumn(column.binding)?.(item));
    this.#adornment = new Adornment(cell, editorPlan(column, value), cell);
    this.#restorers = this.#writers.map((writer) => new Restorer(writer));
    this.#errors = new Effect(() => this.#showError(), { target: cell });
    this.#adornment.onRelease = (): void => {
      for (const dependent of [this.#errors, ...this.#restorers]) dependent.stop();
      closed();
    };
    // What is typed ahead, for the next cell, must not be added to this one's value.
    this.element.addEventListener('beforeinput', (event) => this.#isWaiting && event.preventDefault());
    this.element.addEventListener('focusout', () => queueMicrotask(() => this.#hearBlur()));
  }

  get element(): HTMLElement {
    return this.#adornment.root;
  }

  get #isOpen(): boolean {
    return !!this.#adornment.instance.presenter;
  }

  get #writers(): Writer[] {
    return bindingsBelow(this.element).filter(isWriter);
  }

  /** Focuses its first field. What is then typed replaces the text, unless the caret is put `atEnd`. */
  focus(atEnd?: boolean): void {
    const enter = (): void => {
      if (!this.#isOpen || focusedBelow(this.element)) return;
      widgetsIn(this.element)[0]?.focus({ preventScroll: true });
      const field = focusedBelow(this.element) as HTMLInputElement | undefined;
      if (!field || !takesText(field)) return;
      if (!atEnd) field.select?.();
      else if (typeof field.selectionStart === 'number')
        field.setSelectionRange(field.value.length, field.value.length);
    };
    enter();
    // A component has its field only once it has rendered.
    const renders = [...this.element.querySelectorAll('*')].map(
      (node) => Reflect.get(node, 'updateComplete') as unknown,
    );
    void Promise.allSettled(renders).then(() => focusedBelow(this.cell) === this.cell && enter());
  }

  /** The user has come back to its cell. */
  resume(): void {
    if (!this.#isClosing) this.focus(true);
  }

  /** A row that moves has the focus back by now, and a window that is left keeps it. */
  #hearBlur(): void {
    if (this.#isOpen && !focusedBelow(this.element)) void this.commit();
  }

  /** An error that the source had before the user changed anything does not hold the user here. */
  get #isValid(): boolean {
    const isChanged = (writer: Writer): boolean =>
      !!writer.edit || this.#restorers.some((restorer) => restorer.writer === writer && restorer.hasWritten);
    return this.#writers.every(
      (writer) => !writer.edit?.isUnwritten && !writer.edit?.isPending && !(writer.hasError && isChanged(writer)),
    );
  }

  /** Writes what is valid, and closes. It gives a promise only if a rule has yet to answer. */
  commit(): boolean | Promise<boolean> {
    const finish = (): boolean => {
      this.#isWaiting = false;
      if (this.#isOpen && this.#isValid) this.#close();
      return !this.#isOpen && !this.#isCancelled;
    };
    const written = commitEdits(this.element);
    this.#isWaiting = this.#isOpen && this.#writers.some(({ edit }) => edit?.isPending);
    return this.#isWaiting ? written.then(finish) : finish();
  }

  /** Closes, and leaves the source as it found it. */
  cancel(): void {
    this.#isCancelled = true;
    batch(() => {
      discardEdits(this.element);
      for (const restorer of this.#restorers)
        attempt(restorer, 'Escape', this.cell, () => restorer.restore(), 'source-error');
    });
    if (this.#isOpen) this.#close();
  }

  #close(): void {
    this.#isClosing = true;
    if (focusedBelow(this.element)) this.cell.focus({ preventScroll: true });
    this.#adornment.remove();
  }

  #showError(): void {
    const message = this.#message;
    const [error] = this.#restorers.flatMap(({ writer }) => Validation.getErrors(writer.target));
    this.#hideMessage?.();
    this.#hideMessage = undefined;
    message.remove();
    if (!error) return;
    message.textContent = typeof error.errorContent === 'string' ? error.errorContent : messageOf(error.errorContent);
    (error.bindingInError.target as Element).setAttribute?.('aria-errormessage', idOf(message));
    this.element.append(message);
    this.#hideMessage = showAnchored(message, this.element, 'below');
  }
}
