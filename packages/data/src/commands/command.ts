import { reportError, track, untracked } from '@xamlet/reactive';
import type { Subscribable } from 'rxjs';
import { manualNotifier } from '../objects/observable-object.js';
import { isObservable } from '../streams/protocols.js';
import { StreamNotifier } from '../streams/stream-notifier.js';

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

/** Marks a command whose `canExecute` tracks all that it depends on. */
export const TRACKS_ITSELF = Symbol('tracks itself');

const foreignStreams = /* @__PURE__ */ new WeakMap<object, (StreamNotifier | undefined)[]>();

/** Whether a command, or a plain function, can run. Under a tracker, it tracks all that the answer depends on. */
export function canExecuteCommand(value: unknown, parameter?: unknown): boolean {
  const command = value as Command | null | undefined;
  if (typeof command?.execute !== 'function') return typeof value === 'function';
  if (TRACKS_ITSELF in command) return command.canExecute!(parameter);
  let streams = foreignStreams.get(command);
  if (!streams) {
    streams = [command.canExecuteChanged$, command.canExecute$].map((stream) =>
      isObservable(stream) ? new StreamNotifier(stream, command) : undefined,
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
