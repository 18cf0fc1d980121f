import { ANY_KEY, enqueue, Watch, type Listener, type Task } from '@xamlet/reactive';
import { thePage } from '../page.js';

/** What converts in the culture of its target. */
export interface CultureUser {
  readonly target: object;
  readonly isWeak: boolean;
  readonly isIdle: boolean;
  cultureChanged(): void;
}

/** Tells an expression when the culture that it last converted in is no longer that of its target. */
export class CultureWatch implements Listener, Task {
  queued = false;
  readonly #user: CultureUser;
  readonly #watch: Watch;
  #culture = '';

  constructor(user: CultureUser) {
    this.#user = user;
    this.#watch = new Watch(this, user.isWeak);
  }

  /** The culture at the target, which it follows from now on. */
  read(): string {
    if (!this.#user.isIdle) this.#watch.start(thePage().cultures, ANY_KEY);
    this.#culture = thePage().cultureOf(this.#user.target);
    return this.#culture;
  }

  /** Reads the culture again, and tells whether it differs. */
  hasChanged(): boolean {
    return this.#culture !== this.read();
  }

  changed(): void {
    enqueue(this);
  }

  run(): void {
    if (!this.#user.isIdle && this.hasChanged()) this.#user.cultureChanged();
  }

  stop(): void {
    this.#watch.stop();
  }
}
