import type { Lifetime } from '@xamlet/binding';
import { hearsOfMoves } from '@xamlet/properties';
import { batch } from '@xamlet/reactive';
import type { Behavior } from './behavior.js';
import { UNOWNED } from './presenter.js';
import { instanceOf } from './template-instance.js';

/** The lifetime of what an element that hears of its own moves has stamped. */
export class HostLifetime implements Lifetime {
  isPaused = false;
  /** A host that has never been in the page would not hear of being dropped. */
  isWeak = true;
  readonly behaviors = new Set<Pick<Behavior, 'suspend' | 'resume'>>();

  /** Updates stop at once. Sources are let go of a moment later, so that taking out and putting back costs nothing. */
  pause(): void {
    this.isPaused = true;
    queueMicrotask(() => {
      if (this.isPaused) for (const behavior of this.behaviors) behavior.suspend();
    });
  }

  resume(): void {
    if (!this.isPaused) return;
    this.isPaused = false;
    batch(() => this.behaviors.forEach((behavior) => behavior.resume()));
  }
}

const hostLifetimes = new WeakMap<object, HostLifetime>();

/** The lifetime of a host, if anything lives in it. */
export const existingHostLifetime = (host: object): HostLifetime | undefined => hostLifetimes.get(host);

export function hostLifetime(host: object): HostLifetime {
  if (!hostLifetimes.has(host)) hostLifetimes.set(host, new HostLifetime());
  return hostLifetimes.get(host)!;
}

/** Has a behavior suspended, resumed and released with its host, and returns the lifetime that it then has. */
export function attachBehavior(host: object, behavior: Behavior): Lifetime {
  const instance = instanceOf(host);
  if (instance) {
    instance.addBehavior(behavior);
    return instance.lifetime;
  }
  if (!hearsOfMoves(host)) return UNOWNED;
  const lifetime = hostLifetime(host);
  lifetime.behaviors.add(behavior);
  return lifetime;
}

/** Undoes `attachBehavior`. */
export function detachBehavior(host: object, behavior: Behavior): void {
  instanceOf(host)?.removeBehavior(behavior);
  hostLifetimes.get(host)?.behaviors.delete(behavior);
}
