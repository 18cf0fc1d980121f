import { describe, reportError, required, track, untracked } from '@xamlet/reactive';
import type { Observable, Subscribable } from 'rxjs';
import { changeStreamsSlot, NOTIFIER } from '../objects/data-notifier.js';
import { manualNotifier, ObservableObject } from '../objects/observable-object.js';
import { isSubscribable, StreamNotifier } from '../streams/stream-notifier.js';

/** Something that a button can do: WPF's `ICommand`. */
export interface Command<Parameter = unknown> {
  /** Does it. */
  execute(parameter: Parameter): unknown;
  /** Whether it can be done now. It is asked again when observable state that it read changes. */
  canExecute?(parameter: Parameter): boolean;
  /** Emits when `canExecute` should be asked again. */
  readonly canExecuteChanged$?: Subscribable<unknown>;
  /** Whether it can be done, for a command that has no `canExecute`. */
  readonly canExecute$?: Subscribable<boolean>;
}

/** A test of observable state, or a stream of answers. A stream means no until it has emitted. */
export type CanExecute<Parameter> = ((parameter: Parameter) => unknown) | Subscribable<boolean>;

/** A command made of functions. */
export class RelayCommand<Parameter = void, Result = unknown> extends ObservableObject implements Command<Parameter> {
  readonly #execute: (parameter: Parameter) => Result;
  readonly #canExecute: (parameter: Parameter) => unknown;
  #answers: Observable<boolean> | undefined;

  constructor(execute: (parameter: Parameter) => Result, canExecute?: CanExecute<Parameter>) {
    super();
    const stream = isSubscribable(canExecute) && new StreamNotifier(canExecute, this);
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

const foreignStreams = /* @__PURE__ */ new WeakMap<object, (StreamNotifier | undefined)[]>();

/** Whether a command, or a plain function, can run. Under a tracker, it tracks all that the answer depends on. */
export function canExecuteCommand(value: unknown, parameter?: unknown): boolean {
  const command = value as Command | null | undefined;
  if (typeof command?.execute !== 'function') return typeof value === 'function';
  if (command instanceof RelayCommand) return command.canExecute(parameter);
  let streams = foreignStreams.get(command);
  if (!streams) {
    streams = [command.canExecuteChanged$, command.canExecute$].map((stream) =>
      isSubscribable(stream) ? new StreamNotifier(stream, command) : undefined,
    );
    foreignStreams.set(command, streams);
  }
  const [changes, answers] = streams;
  for (const notifier of [changes, manualNotifier(command)]) if (notifier) track(notifier, '');
  const answer = answers ? answers.read() : true;
  // A view model may well have a flag by that name.
  const { canExecute = answer } = command as { canExecute?: unknown };
  return !!(typeof canExecute === 'function' ? canExecute.call(command, parameter) : canExecute);
}

/** Runs a command if it can run, for an event: what it throws or rejects with becomes a diagnostic about `target`. */
export function executeCommand(command: unknown, parameter?: unknown, target: object | null = null): void {
  const fail = (error: unknown): void => reportError(error, 'Command', target);
  try {
    const result = untracked((): unknown => {
      if (!canExecuteCommand(command, parameter)) return undefined;
      return (command as Partial<Command>).execute
        ? (command as Command).execute(parameter)
        : (command as Command['execute'])(parameter);
    });
    (result as Partial<PromiseLike<unknown>> | null | undefined)?.then?.(undefined, fail);
  } catch (error) {
    fail(error);
  }
}
