import { asUnlisted, type Choice, type SelectionModel } from '@xamlet/data';
import { IndexChannel, type Channel } from './channels.js';

/** Makes a model select what its channels ask for, now or when the items come. */
export class Requests {
  readonly #model: SelectionModel;
  readonly #hiddenItems: () => readonly unknown[];

  /** `hiddenItems` gives those that can be selected although they are not listed. */
  constructor(model: SelectionModel, hiddenItems: () => readonly unknown[]) {
    this.#model = model;
    this.#hiddenItems = hiddenItems;
  }

  /** Grants what has been asked for in one change. `all` are the channels that are in use. */
  grant(asking: readonly Channel[], all: readonly Channel[]): void {
    const model = this.#model;
    this.overrule(all, true);
    const naming = asking.filter(({ seen }) => seen.length);
    // An index says least about an item, so it does not stand in for one that has not come yet.
    const tried = naming.filter((channel) => !(channel instanceof IndexChannel) || channel === naming[0]);
    if (!tried.some((channel) => this.#meet(channel, channel.seen, []))) {
      model.choices = [];
      for (const channel of naming) channel.unmet ??= [];
      return;
    }
    this.overrule(all, false);
    // Of several selected items, a source may name another than the first.
    for (const channel of model.choices.length > 1 ? naming.filter(({ isPlural }) => !isPlural) : []) {
      const [found] = channel.find(channel.seen, model.choices, model.source.keyOf);
      if (found.length) channel.met = channel.keysFor(model.choices);
    }
  }

  /** Tries again what could not be found before. Returns whether anything was. */
  retry(all: readonly Channel[]): boolean {
    const isMet = all.some(
      (channel) =>
        channel.unmet?.length && this.#meet(channel, channel.unmet, channel.isPlural ? this.#model.choices : []),
    );
    if (isMet) this.overrule(all, false);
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

  /** Something has been chosen. What a list of items waits for is dropped only by a choice that `replaces` all others. */
  overrule(all: readonly Channel[], replaces: boolean): void {
    for (const channel of all) if (replaces || !channel.isPlural) channel.unmet = undefined;
  }

  /** Selects what some keys name, after the `kept` choices. Returns whether they name anything. */
  #meet(channel: Channel, keys: readonly unknown[], kept: readonly Choice[]): boolean {
    const model = this.#model;
    const { keyOf } = model.source;
    const [listed, missing] = channel.find(keys, model.candidates(), keyOf);
    const [hidden, unmet] = missing.length
      ? channel.find(missing, this.#hiddenItems().map(asUnlisted), keyOf)
      : [[], []];
    channel.unmet = unmet.length ? unmet : undefined;
    if (!listed.length && !hidden.length) return false;
    model.choices = [...new Set([...kept, ...listed, ...hidden])];
    // A kept choice that the channel does not know of must still reach it.
    const says = channel.keysFor(model.choices);
    if (says.length === channel.seen.length) channel.met = says;
    return true;
  }
}
