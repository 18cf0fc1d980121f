import type { Lifetime } from '@xamlet/binding';
import { instanceOf, type Behavior } from '@xamlet/dom';
import { hearsOfMoves } from '@xamlet/properties';
import { batch } from '@xamlet/reactive';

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

export const hostLifetimes = new WeakMap<object, HostLifetime>();

export function hostLifetime(host: object): HostLifetime {
  if (!hostLifetimes.has(host)) hostLifetimes.set(host, new HostLifetime());
  return hostLifetimes.get(host)!;
}

/** Nothing will tell of such a host's end, so its sources hold it weakly. */
export const UNOWNED: Lifetime = { isWeak: true, isPaused: false };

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
