import { describe, track } from '@xamlet/reactive';
import { NOTIFIER } from '../objects/data-notifier.js';
import { runOnOriginal } from '../objects/run-on-original.js';
import { isObservable, subscribeTo, type AnyObservable } from '../streams/protocols.js';
import { RelayCommand, type CanExecute } from './relay-command.js';

/** The platform's `AbortSignal`, whichever library declares it. */
export type CommandSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } }
  ? Signal
  : { readonly aborted: boolean; addEventListener(type: 'abort', listener: () => void): void };

declare const AbortController: new () => { readonly signal: CommandSignal; abort(): void };

/** What an AsyncCommand runs. The signal tells it when it has been cancelled. */
type Work<Parameter, Result> = (
  parameter: Parameter,
  signal: CommandSignal,
) => PromiseLike<Result> | AnyObservable<Result> | Result;

/** The last value of a stream. Aborting unsubscribes. */
const lastOf = <T>(stream: AnyObservable<T>, signal: CommandSignal): Promise<T | undefined> =>
  new Promise((resolve, error) => {
    let last: T | undefined;
    const subscription = subscribeTo(stream, { next: (value) => (last = value), error, complete: () => resolve(last) });
    signal.addEventListener('abort', () => resolve(void subscription.unsubscribe()));
  });

/** A command whose work is a Promise or an Observable. It can't run again until that has ended. */
export class AsyncCommand<Parameter = void, Result = unknown> extends RelayCommand<
  Parameter,
  Promise<Result | undefined>
> {
  static {
    runOnOriginal(this);
  }

  #controller: InstanceType<typeof AbortController> | undefined;
  #run: Promise<Result | undefined> | undefined;

  constructor(execute: Work<Parameter, Result>, canExecute?: CanExecute<Parameter>) {
    if (typeof execute !== 'function') throw new TypeError(`A command needs a function, not ${describe(execute)}.`);
    super((parameter) => {
      if (!this.#controller) this.#run = this.#start(execute, parameter);
      return this.#run!;
    }, canExecute);
  }

  /** Whether the work is under way. */
  get isExecuting(): boolean {
    track(this[NOTIFIER], 'isExecuting');
    return !!this.#controller;
  }

  /** Whether the command would run now with this parameter. */
  override canExecute(parameter: Parameter): boolean {
    // Asking the base first keeps its stream subscribed during the run.
    return super.canExecute(parameter) && !this.isExecuting;
  }

  /** Aborts the signal of the running work, and unsubscribes from it. If it then fails, that is no error. */
  cancel(): void {
    this.#controller?.abort();
  }

  async #start(work: Work<Parameter, Result>, parameter: Parameter): Promise<Result | undefined> {
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    try {
      this.notifyPropertyChanged('isExecuting');
      const result = work(parameter, signal);
      if (!isObservable(result)) return await result;
      return signal.aborted ? undefined : await lastOf(result as AnyObservable<Result>, signal);
    } catch (error) {
      if (!signal.aborted) throw error;
      return undefined;
    } finally {
      this.#controller = undefined;
      this.notifyPropertyChanged('isExecuting');
    }
  }
}
