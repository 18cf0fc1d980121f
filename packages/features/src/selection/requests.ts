import type { Choice, SelectionModel } from '@xamlet/data';
import { IndexChannel, type Channel } from './channels.js';

/** Makes a model select what its channels ask for, now or when the items come. */
export class Requests {
  readonly #model: SelectionModel;

  constructor(model: SelectionModel) {
    this.#model = model;
  }

  /** Grants what has been asked for in one change. `all` are the channels that are in use. */
  grant(asking: readonly Channel[], all: readonly Channel[]): void {
    for (const channel of all) channel.unmet = undefined;
    const naming = asking.filter(({ seen }) => seen.length);
    // An index says least about an item, so it does not stand in for one that has not come yet.
    const tried = naming.filter((channel) => !(channel instanceof IndexChannel) || channel === naming[0]);
    if (tried.some((channel) => this.#meet(channel, channel.seen, [])))
      return this.#stopWaiting(all, (channel) => !channel.isPlural);
    this.#model.choices = [];
    for (const channel of naming) channel.unmet ??= [];
  }

  /** Tries again what could not be found before. Returns whether anything was. */
  retry(all: readonly Channel[]): boolean {
    const isMet = all.some(
      (channel) =>
        channel.unmet?.length && this.#meet(channel, channel.unmet, channel.isPlural ? this.#model.choices : []),
    );
    if (isMet) this.#stopWaiting(all, (channel) => !channel.isPlural);
    return isMet;
  }

  /** Has the bound channels go on naming items that are absent, as if they had just asked for them. */
  keep(absent: readonly Choice[], all: readonly Channel[]): void {
    const bound = all.filter(({ expression, seen }) => expression && seen.length);
    for (const channel of bound) {
      if (channel.isPlural) channel.unmet = channel.keysFor(absent);
      else if (!this.#model.choices.length)
        channel.unmet = channel instanceof IndexChannel && bound.length > 1 ? [] : channel.seen;
    }
  }

  /** The user has chosen. What a list of items waits for is dropped only by a choice that `replaces` all others. */
  overrule(all: readonly Channel[], replaces: boolean): void {
    this.#stopWaiting(all, (channel) => replaces || !channel.isPlural);
  }

  #stopWaiting(all: readonly Channel[], test: (channel: Channel) => boolean): void {
    for (const channel of all.filter(test)) channel.unmet = undefined;
  }

  /** Selects what some keys name, after the `kept` choices. Returns whether they name anything. */
  #meet(channel: Channel, keys: readonly unknown[], kept: readonly Choice[]): boolean {
    const model = this.#model;
    const [found, unmet] = channel.find(keys, model, model.source.keyOf);
    channel.unmet = unmet.length ? unmet : undefined;
    if (!found.length) return false;
    model.choices = [...new Set([...kept, ...found])];
    // A kept choice that the channel does not know of must still reach it.
    const says = channel.keysFor(model.choices);
    if (says.length === channel.seen.length) channel.met = says;
    return true;
  }
}
