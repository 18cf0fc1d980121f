import type { Expression } from '@xamlet/binding';
import {
  awaitsDefinition,
  findDomProperty,
  isTextBox,
  isUndefined,
  kebabCase,
  listenTo,
  whenDefined,
  writeCustom,
  type Members,
} from '@xamlet/dom';
import { change, Effect, enqueue, UnsetValue, untracked, Watch, type Listener, type Task } from '@xamlet/reactive';
import { instanceOf } from '@xamlet/templates';
import { elementNotifierOf, isReactiveProperty } from '../element-state/element-notifier.js';
import { ancestorsOf } from '../forms/ancestors.js';
import { sameValue } from '../forms/same-value.js';
import { editedBindingsOn, takeEdit } from '../forms/take-edit.js';
import { isInGesture } from '../user-input/gestures.js';
import { libraryChangeEvent } from './library-events.js';
import {
  distinguish,
  fromOptionValues,
  hasOptionFor,
  isChooser,
  isLoss,
  isSpellingOf,
  optionsIn,
  toOptionValues,
} from './options.js';
import { rendersOf } from './renders.js';

/** Whether an element is being put in the page by its template. Many check their value then. */
const isEntering = (element: Element): boolean => ancestorsOf(element).some((node) => instanceOf(node)?.isNew);

/** One property of a custom element that a binding writes back. It tells the user's changes from the element's own. */
export class CustomEditor implements Listener, Task {
  queued = false;
  /** The last value other than an empty one that came from the source. */
  lastGiven: unknown;
  /** What the property should hold. */
  #wanted: unknown;
  /** What it held when it was last looked at. */
  #seen: unknown;
  #isGiving = false;
  /** While true, the store hands back the value that was just read. */
  #isTaking = false;
  /** How many waits for the options to render are under way. */
  #waits = 0;
  /** Keeps the wait for the element's class alive. */
  readonly upgrade: Effect;

  constructor(
    readonly target: Members,
    readonly name: string,
  ) {
    this.upgrade = new Effect(() => awaitsDefinition(target) || untracked(() => this.#start()), { weak: true, target });
  }

  /** The property's name in its class's own case, which markup may not have had. */
  get #key(): string {
    return this.name in this.target ? this.name : (findDomProperty(this.target, this.name) ?? this.name);
  }

  get #held(): unknown {
    return this.target[this.#key];
  }

  get #hasOptions(): boolean {
    return this.name === 'value' && !isTextBox(this.target);
  }

  get #binding(): Expression | undefined {
    return editedBindingsOn(this.target).find(({ plan }) => plan.editor!.name === this.name);
  }

  /** How an element announces its changes is known only once it has a class. */
  #start(): void {
    const { target } = this;
    const key = this.#key;
    if (isReactiveProperty(target, key)) {
      elementNotifierOf(target).followReactiveProperties();
      new Watch(this).start(elementNotifierOf(target), key);
    }
    // Heard on the way in, an event of the element's own reaches the source first. One from inside may have to land.
    const types = ['input', 'change', 'toggle', 'close', `${kebabCase(key)}-changed`, libraryChangeEvent(target)];
    for (const capture of [true, false]) listenTo(target, types, (event) => this.#hear(event, capture), capture);
    if (this.#hasOptions) {
      const changes = { childList: true, subtree: true, attributeFilter: ['value'] };
      new MutationObserver(() => void this.#giveWhenRendered()).observe(target, changes);
    }
    this.#seen = this.#held;
    rendersOf(target).given();
    // A class that has come late may take its value in another form.
    if (this.#wanted !== undefined) change(() => this.#binding?.reread());
    if (this.#wanted !== undefined) this.write(this.#wanted);
  }

  /** The value that the property stands for. */
  read(): unknown {
    const held = this.#held;
    return this.#hasOptions && this.target.children.length
      ? fromOptionValues(held, optionsIn(this.target), this.lastGiven)
      : held;
  }

  write(value: unknown): void {
    if (this.#isTaking && Object.is(value, this.#wanted)) return;
    this.#wanted = value;
    if (([value].flat()[0] ?? '') !== '') this.lastGiven = value;
    // A chooser that is still taking the user's pick would not notice that its value has been put back.
    if (!this.#isTaking || !isChooser(this.target)) this.#give();
    this.optionsChanged();
  }

  /** Another of the element's properties has been set, which may allow a value that it has had to tidy. */
  limitsChanged(): void {
    if (
      this.#wanted !== undefined &&
      !this.#binding?.edit &&
      !isUndefined(this.target) &&
      !isSpellingOf(this.#held, this.#wanted)
    )
      this.#give();
  }

  optionsChanged(): void {
    if (this.#hasOptions) void this.#giveWhenRendered();
  }

  #give(): void {
    const { target, name } = this;
    if (isUndefined(target)) return writeCustom(target, name, this.#wanted);
    const before = this.#held;
    const options = this.#hasOptions ? optionsIn(target) : [];
    options.forEach(distinguish);
    const value = options.length ? toOptionValues(this.#wanted, options) : this.#wanted;
    // A list is made anew each time, which the element would take for a change.
    if (options.length && Array.isArray(value) && sameValue(before, value)) return;
    this.#isGiving = true;
    try {
      writeCustom(target, name, value);
      // Some pass over a value that no option has, and would go on showing the old choice.
      if (isChooser(target) && this.#held !== '' && !hasOptionFor(value, options))
        (target as { reset?(): void }).reset?.();
    } finally {
      this.#isGiving = false;
      this.#seen = this.#held;
    }
    rendersOf(target).given();
  }

  /** An element finds an option only once both have rendered, and has forgotten its value if the option was late. */
  async #giveWhenRendered(): Promise<void> {
    const options = optionsIn(this.target);
    if (isUndefined(this.target) || !(options.length || isChooser(this.target))) return;
    for (const option of new Map(options.filter(isUndefined).map((option) => [option.localName, option])).values())
      whenDefined(option, () => void this.#giveWhenRendered());
    this.#waits++;
    await Promise.allSettled([this.target, ...options].map((element) => (element as Members).updateComplete));
    this.#waits--;
    if (this.#wanted !== undefined && this.#binding) this.#give();
    this.#seen = this.#held;
  }

  changed(): void {
    if (!this.#isGiving) enqueue(this);
  }

  /** The element has set its reactive property. */
  run(): void {
    const { target } = this;
    const isUsers = isInGesture(target) && !this.#waits;
    this.#look(isChooser(target) && !isUsers && isLoss(this.#seen, this.#held));
  }

  #hear(event: Event, isOnWayIn: boolean): void {
    // A chooser's own event says that the user has chosen, even if that is to have nothing.
    if (isChooser(this.target) && event.composedPath()[0] === this.target && !this.#waits) this.#seen = UnsetValue;
    // The element has not yet taken up an event from inside, and asking for its validity now could undo the key.
    const isEarly = isOnWayIn && sameValue(this.#held, this.#seen);
    if (!this.#isGiving && !isEarly) this.#look(false);
  }

  /** Offers the binding a new value, unless the element has only tidied the one that it was given. */
  #look(hasLostOption: boolean): void {
    const binding = this.#binding;
    const held = this.#held;
    const isNew = !sameValue(held, this.#seen);
    this.#seen = held;
    if (!binding || binding.plan.options.changeEvent) return;
    const isTidied =
      hasLostOption || isEntering(this.target) || rendersOf(this.target).isTidying || isSpellingOf(held, this.#wanted);
    if (isNew && !(isTidied && binding.plan.mode === 'TwoWay')) this.take(binding);
    // Text that has no value, such as a lone minus sign in a number box, changes nothing but the field's validity.
    else if (held === '' && isInGesture(this.target) && isTextBox(this.target)) this.take(binding);
  }

  take(binding: Expression): void {
    this.#wanted = this.read();
    this.#isTaking = true;
    try {
      takeEdit(binding);
    } finally {
      this.#isTaking = false;
    }
  }
}
