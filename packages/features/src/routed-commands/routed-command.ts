import type { Command } from '@xamlet/data';
import { ANY_KEY } from '@xamlet/reactive';
import { FOR_SOURCE } from '../commands/routing.js';
import { focusedBelow } from '../user-input/focused.js';
import { findExecutor } from './command-binding.js';
import { routes, routeStarts } from './route-start.js';

const focusedOrBody = (): object => focusedBelow(document.documentElement) ?? document.body;

/**
 * A command that does nothing itself. It goes up from an element to the first `<xaml-command-binding>` for it that can
 * run, so one button can act on whichever part of the page is in use.
 */
export class RoutedCommand<Parameter = unknown> implements Command<Parameter> {
  constructor(
    /** What it is called, for people. */
    readonly name = '',
  ) {}

  /** Whether a command binding at or above `target`, by default the focused element, can run it. */
  canExecute(parameter?: Parameter, target: object = focusedOrBody()): boolean {
    return !!findExecutor(this, parameter, [target]);
  }

  /** Runs it at the first such binding, if there is one. */
  execute(parameter?: Parameter, target: object = focusedOrBody()): unknown {
    return findExecutor(this, parameter, [target])?.();
  }

  /** Has `canExecute` asked again. Only state that is not observable needs this. */
  notifyCanExecuteChanged(): void {
    routes.notify(ANY_KEY);
  }

  /** @internal */
  [FOR_SOURCE](source: Element, event?: Event): Command {
    const find = (parameter: unknown): (() => unknown) | undefined =>
      findExecutor(this, parameter, routeStarts(source, event));
    return { canExecute: (parameter) => !!find(parameter), execute: (parameter) => find(parameter)?.() };
  }
}
