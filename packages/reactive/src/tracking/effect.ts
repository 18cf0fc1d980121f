import { assertInChange } from '../updates/open-changes.js';
import { change, enqueue, type Task } from '../updates/updates.js';
import { Dependent } from './dependent.js';

export interface EffectOptions {
  /** Whether what it reads must not keep it alive. Its owner then has to. */
  readonly weak?: boolean;
  /** Whom a diagnostic names if a later run throws. */
  readonly target?: object;
  /** Whether its owner starts the first run. */
  readonly isLazy?: boolean;
}

/** Runs a function at once, and again whenever something that it read has changed. */
export class Effect extends Dependent implements Task {
  queued = false;
  readonly target: object | undefined;
  #action: (() => void) | undefined;
  #running = false;
  #stale = false;

  constructor(action: () => void, options?: EffectOptions) {
    super(options?.weak);
    this.#action = action;
    this.target = options?.target;
    if (options?.isLazy) return;
    try {
      change(() => this.run());
    } catch (error) {
      // Nobody else could stop it.
      this.stop();
      throw error;
    }
  }

  override changed(): void {
    if (this.#running) this.#stale = true;
    else enqueue(this);
  }

  run(): void {
    assertInChange();
    if (this.#running) return this.changed();
    if (!this.#action) return;
    this.#running = true;
    try {
      this.collect(this.#action);
    } finally {
      if (!this.#action) super.stop();
      else if (this.#stale) enqueue(this);
      this.#running = false;
      this.#stale = false;
    }
  }

  override stop(): void {
    this.#action = undefined;
    super.stop();
  }
}
