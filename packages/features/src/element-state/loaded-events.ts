import { guarded } from '@xamlet/dom';
import { followMoves, hearsOfMoves, moveListenerSlots } from '@xamlet/properties';
import { Phase, schedule, type Task } from '@xamlet/reactive';
import { instanceOf, type Behavior } from '@xamlet/templates';

/** Sends a native element `loaded` when it is in the page and `unloaded` when it has left, always in turn. */
class LoadedEvents implements Task, Behavior {
  queued = false;
  #isLoaded = false;
  #isReleased = false;

  constructor(readonly target: Element) {}

  run(): void {
    const isLoaded = guarded(this.target).isConnected && !this.#isReleased;
    if (isLoaded === this.#isLoaded) return;
    this.#isLoaded = isLoaded;
    guarded(this.target).dispatchEvent(new Event(isLoaded ? 'loaded' : 'unloaded'));
  }

  moved(): void {
    schedule(this, Phase.afterNames);
  }

  resume(): void {
    this.moved();
  }

  suspend(): void {
    this.moved();
  }

  release(): void {
    this.#isReleased = true;
    this.run();
  }
}

const followed = new WeakMap<object, LoadedEvents>();
const moved = (node: object): void => followed.get(node)?.moved();

/** Starts the events for an element that has a handler for them. A component sends its own. */
export function followLoaded(element: Element): void {
  if (followed.has(element) || hearsOfMoves(element)) return;
  const events = new LoadedEvents(element);
  followed.set(element, events);
  instanceOf(element)?.addBehavior(events, true);
  moveListenerSlots.fill('loaded events', moved);
  followMoves(element);
  events.moved();
}
