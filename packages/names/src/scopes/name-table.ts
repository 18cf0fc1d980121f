import { Notifier, Phase, schedule, track, type Task } from '@xamlet/reactive';

/** The names of one scope. Listeners hear once all the renames of a change are done, so a swap is one step. */
export class NameTable extends Notifier implements Task {
  queued = false;
  readonly objects = new Map<string, object>();
  #changed: Set<string> | undefined;

  find(name: string): object | undefined {
    track(this, name);
    return this.objects.get(name);
  }

  /** Gives the name to an object, or to none. */
  put(name: string, object: object | undefined): void {
    if (object) this.objects.set(name, object);
    else this.objects.delete(name);
    if (!this.isWatched) return;
    (this.#changed ??= new Set()).add(name);
    schedule(this, Phase.afterValues);
  }

  run(): void {
    const names = this.#changed!;
    this.#changed = undefined;
    for (const name of names) this.signal(name);
  }
}
