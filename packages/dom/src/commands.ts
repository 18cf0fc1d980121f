import { dataProperty, namedOwner } from '@xamlet/binding';
import { canExecuteCommand, Effect, executeCommand, type Command } from '@xamlet/data';
import {
  CodedError,
  describe,
  getValue,
  setAnimatedValue,
  UnsetValue,
  untracked,
  type DependencyProperty,
} from '@xamlet/properties';
import { addBuiltIns } from './built-ins.js';
import { attributeTarget, domPropertyTarget } from './dom-target.js';
import { isElement } from './element-tree.js';
import { instanceOf, type Resident } from './instance.js';

const isCommand = (value: unknown): value is Command =>
  typeof value === 'function' || typeof (value as Command | null)?.execute === 'function';

/** Runs an element's command when it is clicked, or submitted if it is a form, and disables it while that can't be. */
class CommandSource implements Resident {
  readonly #element: Element;
  #effect: Effect | undefined;

  constructor(element: Element) {
    this.#element = element;
    element.addEventListener(element.localName === 'form' ? 'submit' : 'click', this);
    instanceOf(element)?.keep(this);
  }

  handleEvent(event: Event): void {
    const element = this.#element;
    const command = getValue(element, CommandProperty);
    if (!isCommand(command)) return;
    // The command stands in for the navigation that a form or link would make.
    if (event.type === 'submit' || element.localName === 'a' || (element as HTMLButtonElement).type === 'submit') {
      event.preventDefault();
    }
    executeCommand(command, getValue(element, CommandParameterProperty), element);
  }

  resume(): void {
    const element = this.#element;
    this.suspend();
    const command = untracked(() => getValue(element, CommandProperty));
    const update = (): void => {
      const isDisabled = isCommand(command) && !canExecuteCommand(command, getValue(element, CommandParameterProperty));
      const isNative = 'disabled' in element;
      const definition = isNative ? domPropertyTarget(element, 'disabled') : attributeTarget(element, 'aria-disabled');
      // Laid over the base value, so that the element's own `disabled` is back when the command can run.
      untracked(() => setAnimatedValue(element, definition, isDisabled ? isNative || 'true' : UnsetValue));
    };
    this.#effect = new Effect(update, { weak: true, target: element });
    if (command === null || isCommand(command)) return;
    throw new CodedError(
      'invalid-command',
      `${describe(command)} is no command: it needs an execute method, or to be a function.`,
    );
  }

  suspend(): void {
    this.#effect?.stop();
  }

  moved(): void {
    // Nothing here depends on ancestors.
  }

  release(): void {
    this.suspend();
  }
}

const sources = new WeakMap<object, CommandSource>();
const owner = namedOwner('ButtonBase');

/** The command that a click on the element runs; on a form, its submission. */
export const CommandProperty: DependencyProperty<Command | ((parameter: never) => unknown) | null> = dataProperty(
  'Command',
  Object,
  owner,
  {
    changed(target) {
      if (!isElement(target)) return;
      if (!sources.has(target)) sources.set(target, new CommandSource(target));
      sources.get(target)!.resume();
    },
  },
);

/** What the element's command is called with. */
export const CommandParameterProperty: DependencyProperty = dataProperty('CommandParameter', Object, owner);

addBuiltIns(CommandProperty, CommandParameterProperty);
