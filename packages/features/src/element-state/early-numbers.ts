import { guarded, writeListenerSlots, type Members } from '@xamlet/dom';
import { moveListenerSlots, parentOf } from '@xamlet/properties';
import { Phase, schedule, type Task } from '@xamlet/reactive';
import { rowListenerSlots } from '@xamlet/templates';

/**
 * A number that an element has refused, or has cut down, because of what else it held at the time: a `minLength` above
 * the old `maxLength`, or a `scrollTop` before there are rows.
 */
class EarlyNumber implements Task {
  queued = false;
  /** What the element held after the last try. If it holds something else now, the user has had a say. */
  #held: unknown;

  constructor(
    readonly target: Element,
    readonly name: string,
    readonly wanted: number,
    readonly write: () => void,
  ) {
    this.#held = this.#read();
  }

  #read(): unknown {
    return guarded(this.target as Members)[this.name];
  }

  run(): void {
    const numbers = early.get(this.target)!;
    if (numbers.get(this.name) !== this) return;
    numbers.delete(this.name);
    if (this.#read() !== this.#held) return;
    this.write();
    this.#held = this.#read();
    if (!isTaken(this.#held, this.wanted)) numbers.set(this.name, this);
  }

  toString(): string {
    return this.name;
  }
}

const early = new WeakMap<object, Map<string, EarlyNumber>>();

/** A scroll position is rounded to the screen's pixels. */
const isTaken = (held: unknown, wanted: number): boolean => Math.abs(Number(held) - wanted) < 1;

function retryOn(node: object): void {
  for (const number of early.get(node)?.values() ?? []) schedule(number, Phase.afterNames);
}

function retryAround(host: Element): void {
  for (let node: object | null = host; node; node = parentOf(node)) retryOn(node);
}

/**
 * Writes a number. If the element does not take it, that is tried again when all else has been set, and then whenever
 * rows come into the element, it is moved, or something else is written on it.
 * Only a later try reports an error.
 */
export function writeNumber(element: Element, name: string, value: unknown, write: () => void): void {
  const wanted = Number(value ?? NaN);
  early.get(element)?.delete(name);
  if (Number.isNaN(wanted)) return write();
  try {
    write();
    if (isTaken(guarded(element as Members)[name], wanted)) return;
  } catch {
    // The next try throws it again, if it still stands.
  }
  const number = new EarlyNumber(element, name, wanted, write);
  early.set(element, (early.get(element) ?? new Map<string, EarlyNumber>()).set(name, number));
  rowListenerSlots.fill('early numbers', retryAround);
  moveListenerSlots.fill('early numbers', retryOn);
  writeListenerSlots.fill('early numbers', retryOn);
  schedule(number, Phase.afterNames);
}
