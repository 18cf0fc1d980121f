import { ANY_KEY, enqueue, Watch, type Listener, type Task } from '@xamlet/reactive';
import { thePage } from '../page.js';
import type { BindingOwner } from './binding-owner.js';

/** What converts in the culture of its target. */
export interface CultureUser {
  readonly target: object;
  readonly isWeak: boolean;
  readonly isIdle: boolean;
  readonly owner: BindingOwner | undefined;
  cultureChanged(): void;
}

/** Tells an expression when the culture that it last converted in is no longer that of its target. */
export class CultureWatch implements Listener, Task {
  queued = false;
  readonly #user: CultureUser;
  #watch: Watch | undefined;
  #culture = '';
  /** The page's `cultureVersion` when the culture was found. */
  #version = -1;

  constructor(user: CultureUser) {
    this.#user = user;
  }

  /** The culture at the target, which it follows from now on. */
  read(): string {
    const { target, owner, isIdle, isWeak } = this.#user;
    if (!isIdle) (this.#watch ??= new Watch(this, isWeak)).start(thePage().cultures, ANY_KEY);
    const version = thePage().cultureVersion();
    // Only what a template has stamped is sure to hear of its moves at once.
    if (owner && !isIdle && version === this.#version) return this.#culture;
    this.#version = version;
    this.#culture = thePage().cultureOf(target, owner?.sharedReads);
    return this.#culture;
  }

  /** Reads the culture again, and tells whether it differs. */
  hasChanged(): boolean {
    this.#version = -1;
    return this.#culture !== this.read();
  }

  changed(): void {
    enqueue(this);
  }

  run(): void {
    if (!this.#user.isIdle && this.hasChanged()) this.#user.cultureChanged();
  }

  stop(): void {
    this.#version = -1;
    this.#watch?.stop();
  }
}
