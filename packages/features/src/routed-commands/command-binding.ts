import { expressionOf } from '@xamlet/binding';
import { canExecuteCommand, type Command } from '@xamlet/data';
import { acceptAll, definePlace, HANDLER_SINK, toFlag } from '@xamlet/dom';
import { lowerFirst, readValue, storeOf, type PropertyDefinition } from '@xamlet/properties';
import { ANY_KEY, track, untracked } from '@xamlet/reactive';
import { releasing, type TemplateInstance } from '@xamlet/templates';
import { attributeInstruction, declaredFor } from '../elements/tag-attributes.js';
import { routeFrom, routes } from './route-start.js';

/** What the handlers of a `<xaml-command-binding>` are called with. */
export interface RoutedCommandEvent<Parameter = unknown> {
  /** The RoutedCommand that is being asked or run. */
  readonly command: object;
  /** The command's parameter. */
  readonly parameter: Parameter;
  /** Where the route started. */
  readonly target: object;
  /** The element that has the command binding. */
  readonly currentTarget: Element;
  /** A CanExecute handler sets this, or returns its answer. */
  canExecute: boolean;
  /** A CanExecute handler sets this to keep the question from going further up. */
  handled: boolean;
}

/** WPF's spelling of the members, for pasted handlers. */
const WPF_SPELLING: object = Object.defineProperties(
  {},
  Object.fromEntries(
    ['Command', 'Parameter', 'CanExecute', 'Handled'].map((name) => [
      name,
      {
        get(this: object): unknown {
          return Reflect.get(this, lowerFirst(name));
        },
        set(this: object, value: unknown): void {
          Reflect.set(this, lowerFirst(name), value);
        },
      },
    ]),
  ),
);

const write = (): void => routes.notify(ANY_KEY);
const commandPlace = definePlace('Command', Object, { check: acceptAll, write });
const executedPlace = definePlace('Executed', Object, { ...HANDLER_SINK, write });
const canExecutePlace = definePlace('CanExecute', Object, { check: acceptAll, takesNames: true, write });

/** One `<xaml-command-binding>`. Its values are on the empty text that stands for the tag. */
class CommandBinding {
  constructor(
    readonly anchor: Node,
    readonly hasTest: boolean,
  ) {}

  #call(place: PropertyDefinition, event: RoutedCommandEvent): unknown {
    const value = readValue(this.anchor, place);
    if (typeof value !== 'function') return value;
    return value.call(untracked(() => expressionOf(this.anchor, place)?.resolvedSource) ?? event.currentTarget, event);
  }

  /** Sets the event's `canExecute`. */
  ask(event: RoutedCommandEvent): void {
    const executed = readValue(this.anchor, executedPlace);
    const answer = this.hasTest ? this.#call(canExecutePlace, event) : true;
    if (answer !== undefined) event.canExecute = toFlag(answer);
    event.canExecute &&= canExecuteCommand(executed, event.parameter);
  }

  execute(event: RoutedCommandEvent): unknown {
    const executed = readValue(this.anchor, executedPlace);
    return typeof executed === 'function'
      ? this.#call(executedPlace, event)
      : (executed as Command).execute(event.parameter);
  }
}

const bindings = new WeakMap<Element, Set<CommandBinding>>();

/** Acts on the empty text that stands for an `<xaml-command-binding>`. */
export function applyCommandBinding(anchor: Node, instance: TemplateInstance, tag: Element): void {
  const element = declaredFor(anchor, instance);
  const binding = new CommandBinding(anchor, tag.hasAttribute('canexecute'));
  const own = bindings.get(element) ?? new Set();
  bindings.set(element, own.add(binding));
  storeOf(anchor);
  attributeInstruction(tag, 'Command', commandPlace).apply(anchor, instance);
  attributeInstruction(tag, 'Executed', executedPlace).apply(anchor, instance);
  if (binding.hasTest) attributeInstruction(tag, 'CanExecute', canExecutePlace).apply(anchor, instance);
  instance.addBehavior(releasing(anchor, () => own.delete(binding) && write()));
}

/** What runs a command at the first binding on its routes that can, if one can. The tracker hears when that changes. */
export function findExecutor(
  command: object,
  parameter: unknown,
  starts: readonly object[],
): (() => unknown) | undefined {
  track(routes, ANY_KEY);
  const asked = new Set<CommandBinding>();
  for (const target of starts) {
    for (const currentTarget of routeFrom(target)) {
      for (const binding of bindings.get(currentTarget) ?? []) {
        if (asked.has(binding) || untracked(() => readValue(binding.anchor, commandPlace)) !== command) continue;
        asked.add(binding);
        const event = Object.assign(Object.create(WPF_SPELLING) as object, {
          command,
          parameter,
          target,
          currentTarget,
          canExecute: false,
          handled: false,
        });
        binding.ask(event);
        if (event.canExecute) return () => binding.execute(event);
        if (event.handled) return undefined;
      }
    }
  }
  return undefined;
}
