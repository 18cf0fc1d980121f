import { describe, required, track } from '@xamlet/reactive';
import type { Observable } from 'rxjs';
import { changeStreamsSlot, NOTIFIER } from '../objects/data-notifier.js';
import { ObservableObject } from '../objects/observable-object.js';
import { runOnOriginal } from '../objects/run-on-original.js';
import { isObservable, type AnyObservable } from '../streams/protocols.js';
import { StreamNotifier } from '../streams/stream-notifier.js';
import { TRACKS_ITSELF, type Command } from './command.js';

/** A test of observable state, or a stream of answers. A stream means no until it has emitted. */
export type CanExecute<Parameter> = ((parameter: Parameter) => unknown) | AnyObservable<boolean>;

/** A command made of functions. */
export class RelayCommand<Parameter = void, Result = unknown> extends ObservableObject implements Command<Parameter> {
  static {
    runOnOriginal(this);
  }

  readonly #execute: (parameter: Parameter) => Result;
  readonly #canExecute: (parameter: Parameter) => unknown;
  #answers: Observable<boolean> | undefined;
  /** @internal */
  readonly [TRACKS_ITSELF] = true;

  constructor(execute: (parameter: Parameter) => Result, canExecute?: CanExecute<Parameter>) {
    super();
    const stream = isObservable(canExecute) && new StreamNotifier(canExecute, this);
    const test = stream ? (): unknown => stream.read() : (canExecute ?? ((): boolean => true));
    for (const given of [execute, test]) {
      if (typeof given !== 'function') throw new TypeError(`A command needs a function, not ${describe(given)}.`);
    }
    this.#execute = execute;
    this.#canExecute = test as (parameter: Parameter) => unknown;
  }

  /** What `canExecute` says with no parameter: now, and whenever that changes. */
  get canExecute$(): Observable<boolean> {
    const ask = (): boolean => this.canExecute(undefined as Parameter);
    return (this.#answers ??= required(changeStreamsSlot, 'canExecute$').answers(ask, this));
  }

  /** Whether the command can run now. */
  canExecute(parameter: Parameter): boolean {
    track(this[NOTIFIER], 'canExecute');
    return !!this.#canExecute(parameter);
  }

  /** Runs the command. As in WPF, it is for the caller to ask `canExecute` first. */
  execute(parameter: Parameter): Result {
    return this.#execute(parameter);
  }

  /** Has `canExecute` asked again. Only state that is not observable needs this. */
  notifyCanExecuteChanged(): void {
    this.notifyPropertyChanged('canExecute');
  }
}
