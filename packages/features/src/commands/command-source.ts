import { dataProperty, expressionOf, namedOwner } from '@xamlet/binding';
import { canExecuteCommand, executeCommand, type Command } from '@xamlet/data';
import {
  awaitsDefinition,
  guarded,
  isCustom,
  isElement,
  isSubmitter,
  isValidated,
  placeOn,
  submittersOf,
  tagOf,
} from '@xamlet/dom';
import { definitionOf, getValue, type DependencyProperty } from '@xamlet/properties';
import { CodedError, describe, Effect, Phase, reportError, schedule, untracked, type Task } from '@xamlet/reactive';
import { instanceOf, itemAt, type Behavior } from '@xamlet/templates';
import { disableFor } from '../user-input/disabling.js';
import { elementsBelow, isInteractive, isUsed, markUsed } from '../user-input/interactive-content.js';
import { customActivationSlot, type Activation } from './activation-slot.js';
import { commandFor, isRouted } from './routing.js';

const isCommand = (value: unknown): value is Command =>
  typeof value === 'function' || typeof (value as Command | null)?.execute === 'function';

/** A control that holds a choice runs its command once the choice has reached its source. */
const eventOf = (element: Element): string =>
  tagOf(element) === 'form'
    ? 'submit'
    : /^(checkbox|radio|select-.*)$/.test((element as HTMLInputElement).type)
      ? 'change'
      : 'click';

const activationBy = (...eventTypes: string[]): Activation => ({
  eventTypes,
  hear({ type, currentTarget }, run): boolean {
    if (type === eventOf(currentTarget as Element)) run();
    return true;
  },
});

const NATIVE: Record<string, Activation> = {
  click: activationBy('click'),
  change: activationBy('change'),
  submit: activationBy('submit'),
  // An input's type may be bound, and so change.
  input: activationBy('click', 'change'),
};

const nativeActivation = (element: Element): Activation =>
  NATIVE[tagOf(element) === 'input' ? 'input' : eventOf(element)];

const NO_ELEMENTS: readonly Element[] = [];

const BUTTON = 'a,button,[role=button]';

/** Whether a click is for a control inside an element, as that on a check box in a row is not for the row's command. */
function isForContent(event: Event, element: Element): boolean {
  const below = elementsBelow(element, event);
  const { control } = element as HTMLLabelElement;
  // A label clicks its control, and that click comes by as well.
  if (control) return guarded(element).contains(control) && !below.includes(control);
  // An element that is a button itself may be made of another: one that it has rendered, or that has no handler.
  const isOwnPart = (node: Element): boolean =>
    (isCustom(element) || element.matches(BUTTON)) &&
    (!guarded(element).contains(node) || (node.matches(BUTTON) && !placeOn(node, 'on.click')));
  const isListInRow = (node: Element): boolean => node.matches('.xaml-item') && !!itemAt(element);
  return below.some((node) => isListInRow(node) || (isInteractive(node) && !isOwnPart(node)));
}

/** Runs an element's command when it is activated, and disables it while that can't be. */
export class CommandSource implements Behavior, Task {
  queued = false;
  #effect: Effect | undefined;
  #isSuspended = false;
  #disabled = NO_ELEMENTS;
  #activation!: Activation;

  constructor(readonly target: Element) {}

  /** Listens to its element, for as long as that lives. */
  attach(): this {
    const { target } = this;
    this.#activation = (isCustom(target) && customActivationSlot.value?.(target)) || nativeActivation(target);
    for (const type of this.#activation.eventTypes) guarded(target).addEventListener(type, this);
    instanceOf(target)?.addBehavior(this);
    return this;
  }

  handleEvent(event: Event): void {
    if (!isCommand(getValue(this.target, CommandProperty)) || isUsed(event)) return;
    if (event.type === 'click' && isForContent(event, this.target)) return;
    if (this.#activation.hear(event, () => this.#execute(event))) markUsed(event);
  }

  #execute(event: Event): void {
    const { target } = this;
    const command = getValue(target, CommandProperty);
    if (!isCommand(command)) return;
    // Some libraries' fields stop an invalid form only in a later listener.
    if (event.type === 'submit' && isValidated(event) && !guarded(target as HTMLFormElement).checkValidity())
      return event.preventDefault();
    // The command stands in for the navigation that a form or link would make.
    if (event.type === 'submit' || target.localName === 'a' || isSubmitter(target)) event.preventDefault();
    const isMethod = typeof command === 'function' && !('execute' in command);
    const object = isMethod && expressionOf(target, definitionOf(CommandProperty))?.resolvedSource;
    const bound = object ? (command as unknown as () => unknown).bind(object) : commandFor(command, target);
    executeCommand(bound, getValue(target, CommandParameterProperty), target);
  }

  run(isLastCall?: boolean): void {
    if (this.#isSuspended) return;
    const { target } = this;
    // The parameter may come from an element whose name is not settled yet.
    if (!isLastCall && expressionOf(target, definitionOf(CommandParameterProperty))?.isWaiting)
      return schedule({ queued: false, target, run: () => this.run(true) }, Phase.afterNames);
    const instance = instanceOf(target);
    const old = this.#effect;
    const command = untracked(() => getValue(target, CommandProperty));
    this.#effect = new Effect(() => this.#update(command), {
      weak: !instance?.presenter || instance.lifetime.isWeak,
      target,
    });
    old?.stop();
  }

  #update(command: unknown): void {
    const { target } = this;
    let canRun = false;
    try {
      canRun =
        !isCommand(command) ||
        canExecuteCommand(commandFor(command, target), getValue(target, CommandParameterProperty));
    } catch (error) {
      untracked(() => reportError(error, 'canExecute', target));
    }
    // Its class may bring a `disabled` of its own.
    awaitsDefinition(target);
    if (canRun && this.#disabled === NO_ELEMENTS) return;
    // A form stays open for editing: it is its buttons that can't be used.
    const wanted = canRun
      ? NO_ELEMENTS
      : tagOf(target) === 'form'
        ? submittersOf(target as HTMLFormElement).filter((control) => !(SOURCE in control))
        : [target];
    untracked(() => {
      for (const element of this.#disabled) if (!wanted.includes(element)) disableFor('command', element, false);
      this.#disabled = wanted;
      for (const element of wanted) disableFor('command', element, true);
    });
  }

  /** Asks by the end of the change, when the parameter that goes with a new command has arrived too. */
  resume(): void {
    this.#isSuspended = false;
    schedule(this, Phase.afterBindings);
  }

  suspend(): void {
    this.#isSuspended = true;
    this.#effect?.stop();
  }

  moved(): void {
    if (!this.#isSuspended && isRouted(untracked(() => getValue(this.target, CommandProperty)))) this.resume();
  }

  release(): void {
    this.suspend();
  }
}

const SOURCE = Symbol('command source');
type Commanding = { [SOURCE]?: CommandSource };

const owner = namedOwner('ButtonBase');

/** The command that a click on the element runs; on a form, its submission; on a check box or select, a change. */
export const CommandProperty: DependencyProperty<Command | ((parameter: never) => unknown) | null> = dataProperty(
  'Command',
  Object,
  owner,
  {
    changed(target, { newValue }) {
      if (!isElement(target)) return;
      const element = target as Commanding;
      element[SOURCE] ??= new CommandSource(target).attach();
      element[SOURCE].resume();
      if (newValue === null || isCommand(newValue)) return;
      throw new CodedError(
        'invalid-command',
        `${describe(newValue)} is no command: it needs an execute method, or to be a function.`,
      );
    },
  },
);

/** What the element's command is called with. */
export const CommandParameterProperty: DependencyProperty = dataProperty('CommandParameter', Object, owner);

/** Runs a command that is the handler of an event, and returns whether it could run. */
export function runAsHandler(handler: Command, target: Element, event: Event): boolean {
  const command = commandFor(handler, target, event);
  const parameter = getValue(target, CommandParameterProperty);
  // The command stands in for the navigation that a form would make, whether or not it can run.
  if (event.type === 'submit') event.preventDefault();
  if (!canExecuteCommand(command, parameter)) return false;
  executeCommand(command, parameter, target);
  return true;
}
