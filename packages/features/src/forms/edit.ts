import { afterDelay, type Destination, type OpenEdit, type Writer } from '@xamlet/binding';
import { sameItems } from '@xamlet/data';
import { storeOf } from '@xamlet/properties';
import {
  assertInChange,
  change,
  DoNothing,
  enqueue,
  messageOf,
  schedule,
  UnsetValue,
  type Task,
} from '@xamlet/reactive';
import { focusedBelow } from '../user-input/focused.js';
import { isComposingIn } from '../user-input/gestures.js';
import { showVerdict } from './expression-errors.js';
import { forgetEdit, openEdits, rememberEdit } from './open-edits.js';
import { PendingWork } from './pending-work.js';
import { checksAfterWrite, checksBeforeWrite, runChecks, type Checks, type Refusal } from './rules.js';
import { sameValue } from './same-value.js';
import { problemIn, textFieldOf } from './text-fields.js';

/** How far an edit's value has got on its way to the source. */
export type EditState =
  /** An IME has not finished the text. */
  | 'composing'
  /** For its trigger: a Delay, the loss of the focus, or code. */
  | 'waiting'
  /** The rules and the conversion are at work. */
  | 'checking'
  /** They have passed. */
  | 'valid'
  | 'writing'
  /** The source has the value, and the rules that follow a write are at work. */
  | 'verifying'
  /** The edit stays open only for its text, which is not reformatted under the caret. */
  | 'written'
  | 'refused'
  | 'discarded';

/** Where the user is: at the text; doing something else, although the field may still have the focus; or gone. */
type Attention = 'typing' | 'elsewhere' | 'left';

/** A write that so many others have led to is queued, so that a long chain of bindings can't overflow the stack. */
const DEPTH_LIMIT = 50;
let depth = 0;

/**
 * A change of a binding's target, from the first input until it is committed or discarded. It keeps the destination
 * that it was typed for, so it can still be written when its expression has gone on to another record, or has ended.
 */
export class Edit implements OpenEdit, Task {
  queued = false;
  state: EditState = 'waiting';
  attention: Attention = 'typing';
  /** What the target holds. */
  value: unknown;
  /** The field in which it was typed, if it is text. */
  field: Element | undefined;
  /** What the field said was wrong with it. */
  problem: string | undefined;
  /** The source as the edit found it. Text is read against this, and refused text gives it back. */
  found: Destination;
  /** The source as it was last seen, which is where the value goes. */
  destination: Destination;
  /** What the target would show, were the text not the user's. */
  withheld: unknown = UnsetValue;
  /** What the source's value looked like in the target, when it was last seen. */
  lastShown: unknown;
  /** What has been written to a source that did not show it at once, and may yet echo it. */
  readonly unechoed: unknown[] = [];
  /** Whether its binding has gone on to another record, or has ended, without waiting for it. */
  isLeftBehind = false;
  #converted: unknown;
  #pending: PendingWork | undefined;

  constructor(readonly expression: Writer) {
    this.found = expression.destination();
    this.destination = this.found;
    this.lastShown = expression.value;
    expression.ensureExtras().edit = this;
  }

  get target(): object {
    return this.expression.target;
  }

  /** False once it has been closed, or left behind with its record. */
  get isOpen(): boolean {
    return this.expression.extras!.edit === this;
  }

  get isDirty(): boolean {
    return this.state === 'composing' || this.state === 'waiting' || this.state === 'valid';
  }

  get isUnwritten(): boolean {
    return this.isDirty || this.state === 'checking';
  }

  get isWriting(): boolean {
    return this.state === 'writing';
  }

  get isPending(): boolean {
    return this.#pending?.closed === false;
  }

  /** Resolves when the rules that are at work have answered, or have been cancelled. */
  async answered(): Promise<void> {
    while (this.isPending && !this.isDirty) await new Promise<void>((resolve) => this.#pending!.add(resolve));
  }

  /** Goes to a state, and cancels what the last one was waiting for. */
  enter(state: EditState): void {
    this.#pending?.close();
    this.queued = false;
    this.state = state;
  }

  /** Takes the target's value. */
  hold(value: unknown): void {
    this.value = value;
    this.field = textFieldOf(this.expression, value);
    this.problem = problemIn(this.field);
  }

  /** The target has a new value, which goes on as its binding's trigger says. */
  input(value: unknown): void {
    const { trigger, options } = this.expression.plan;
    this.hold(value);
    this.#overtake();
    this.attention = 'typing';
    this.enter(this.field && isComposingIn(this.target) ? 'composing' : 'waiting');
    if (this.state === 'waiting' && trigger === 'PropertyChanged') {
      if (options.delay) this.#wait(options.delay);
      else if (depth < DEPTH_LIMIT) this.run();
      else enqueue(this);
    }
    // An error that stood was about other text, and must not stop a form that will wait for this.
    if (this.isUnwritten) this.#show();
  }

  /** A value that was left behind for the same place, and still waits for a rule, must not land after this one. */
  #overtake(): void {
    for (const earlier of openEdits<Edit>()) {
      const isForSamePlace =
        earlier.expression.plan === this.expression.plan &&
        sameItems(earlier.destination.holders, this.destination.holders);
      if (earlier.isLeftBehind && isForSamePlace) earlier.enter('discarded');
    }
  }

  /** Takes the value all the way to the source. */
  run(): void {
    this.check(() => this.write() && this.verify(() => this.settle()));
  }

  #wait(delay: number): void {
    const pending = new PendingWork();
    this.#pending = pending;
    pending.add(
      afterDelay(delay, () => {
        schedule(this);
        pending.close();
      }),
    );
  }

  #runChecks(state: EditState, checks: Checks, done: (refusal?: Refusal) => void): void {
    this.enter(state);
    this.#pending = new PendingWork();
    runChecks(this.expression, checks, this.#pending, done);
  }

  /** Validates and converts the value. */
  check(ifValid?: () => void): void {
    assertInChange();
    if (this.problem) return this.refuse({ content: this.problem });
    const checks = checksBeforeWrite(this.expression, this.found, this.value, (value) => (this.#converted = value));
    this.#runChecks('checking', checks, (refusal) => {
      if (refusal) return this.refuse(refusal);
      this.enter('valid');
      ifValid?.();
    });
  }

  /**
   * Converts the value again if another edit has changed the source, whose hidden parts it must keep. Returns whether
   * it is still valid.
   */
  rebase(): boolean {
    this.enter('writing');
    this.expression.readBack();
    this.enter('valid');
    try {
      if (!sameValue(this.destination.value, this.found.value))
        this.#converted = this.destination.convertBack(this.value);
    } catch (exception) {
      this.refuse({ content: messageOf(exception), exception });
    }
    return this.state === 'valid';
  }

  /** Writes a value that has been checked. Returns whether the source has taken it. */
  write(): boolean {
    const converted = this.#converted;
    const failure = this.store(converted, 'verifying');
    if (!failure) {
      this.#show();
      if (this.field && !sameValue(converted, this.destination.value)) this.unechoed.push(converted);
    } else if (this.expression.plan.options.validatesOnExceptions) this.refuse(failure);
    else {
      this.enter('refused');
      this.#show();
      this.expression.fail('UpdateSourceError', failure.exception, 'source-error');
    }
    return !failure;
  }

  /** Puts a value in the source, reads back what the source has made of it, and goes to the `next` state. */
  store(value: unknown, next: EditState): Refusal | undefined {
    const { expression } = this;
    this.enter('writing');
    depth++;
    try {
      if (value === DoNothing) return undefined;
      this.destination.write(value);
      if (this.isOpen) expression.readBack();
      if (this.isOpen) this.destination = expression.destination();
      return undefined;
    } catch (exception) {
      return { content: messageOf(exception), exception };
    } finally {
      depth--;
      this.enter(next);
    }
  }

  /** Runs the rules that follow a write. What they refuse stays written, as in WPF. */
  verify(done?: () => void): void {
    const hasWritten = this.isOpen && this.#converted !== DoNothing;
    this.#runChecks('verifying', checksAfterWrite(this.expression, hasWritten ? undefined : []), (refusal) => {
      this.enter('written');
      if (refusal) this.#show(refusal);
      done?.();
    });
  }

  refuse(refusal: Refusal): void {
    this.enter('refused');
    this.#show(refusal);
    this.settle();
  }

  #show(refusal?: Refusal): void {
    if (this.isOpen) showVerdict(this.expression, refusal);
  }

  /** Does what is left to do for a value that has been written or refused, given where the user is. */
  settle(): void {
    if (this.state === 'refused' && this.attention !== 'typing') this.restore();
    if (this.state !== 'written' || !this.isOpen) return;
    // Text that a script put in may never be left, so it stays only if the source took it as it was.
    const isTaken = this.attention === 'typing' && sameValue(this.#converted, this.destination.value);
    const keepsText = this.field && this.attention !== 'left' && (isTaken || focusedBelow(this.target));
    if (!keepsText) this.#finish();
  }

  /** Takes back what was written on the way to text that is refused. */
  restore(): void {
    if (!sameValue(this.found.value, this.destination.value)) this.store(this.found.value, this.state);
  }

  /** Closes the edit, and shows what the source has made of it. */
  #finish(): void {
    this.close();
    if (this.withheld !== UnsetValue) this.expression.showValue(this.withheld);
  }

  /** The user has turned to something else, so the value is written, unless its binding leaves that to code. */
  commit(attention: Attention = 'elsewhere'): void {
    if (this.attention !== 'left') this.attention = attention;
    change(() => (this.isDirty && this.expression.plan.trigger !== 'Explicit' ? this.run() : this.settle()));
  }

  leave(): void {
    this.commit('left');
  }

  /** Frees the target for another edit. */
  close(): void {
    if (this.isOpen) this.expression.extras!.edit = undefined;
    forgetEdit(this);
  }

  /**
   * The target is about to show something else. Text that has no value is unknown to the store, and is taken out here.
   */
  #clearTarget(): void {
    this.close();
    if (this.problem) (this.field as HTMLInputElement).value = '';
  }

  discard(): void {
    this.enter('discarded');
    this.#clearTarget();
  }

  /** Its record or its row is going. The value follows it, once the update that is under way has run. */
  leaveBehind(): void {
    this.#clearTarget();
    this.isLeftBehind = true;
    this.attention = 'left';
    const run = (): void => {
      this.leave();
      if (!this.isPending) return;
      rememberEdit(this, () => undefined);
      void this.answered().then(() => forgetEdit(this));
    };
    enqueue({ queued: false, target: this.target, run });
  }

  release(): void {
    const { definition, rank } = this.expression.plan;
    // A binding that is cleared writes no more. One that ends with its row, or gives way to another, does.
    if (storeOf(this.target).entryAt(definition, rank)?.isExpression) change(() => this.leaveBehind());
    else this.discard();
  }
}
