import type { Writer } from '@xamlet/binding';
import { change } from '@xamlet/reactive';
import { Edit } from './edit.js';
import { isAtOrBelow } from './open-edits.js';
import { isSameRecord } from './records.js';

/** What the user has typed in a control that has not yet made a value of it, as in a combo box. */
export interface PendingInput {
  readonly target: object;
  commit(): void;
  discard(): unknown;
}

/** Only the control that has the focus has any. */
let pending: WeakRef<PendingInput> | undefined;

/** Lets `commitEdits` and `discardEdits` reach a control's input. */
export function notePendingInput(input: PendingInput): void {
  pending = new WeakRef(input);
}

export function pendingInputBelow(root: object): PendingInput | undefined {
  const input = pending?.deref();
  return input && isAtOrBelow(input.target, root) ? input : undefined;
}

/** The record that a binding is at now, for a value that may be known only after the binding has gone on. */
export class TypedFor {
  readonly #edit: Edit;

  constructor(readonly writer: Writer) {
    const open = writer.ensureExtras().edit;
    this.#edit = new Edit(writer);
    writer.extras!.edit = open;
  }

  get isLeft(): boolean {
    const { writer } = this;
    return writer.closed || !isSameRecord(this.#edit.destination, writer.destination(), writer.target);
  }

  /** Takes a value there, through the binding's rules and converter. */
  write(value: unknown): void {
    this.#edit.hold(value);
    change(() => this.#edit.leaveBehind());
  }
}
