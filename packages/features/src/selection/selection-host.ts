import type { KeyOf } from '@xamlet/data';
import type { Channel } from './channels.js';

/** The `detail` of a `selection-changed` event. */
export interface SelectionChange<T = unknown> {
  /** The items that have become selected. */
  readonly addedItems: readonly T[];
  /** The items that are no longer selected. */
  readonly removedItems: readonly T[];
}

/** What a selection needs of the control that shows it. It speaks of items and indexes, never of containers. */
export interface SelectionHost {
  /** All that can be selected, drawn or not. The array never changes: other items are another array. */
  items(): readonly unknown[];
  keyOf(item: unknown): unknown;
  pathOf?: KeyOf;
  isSingle(): boolean;
  /** Shows what is selected, perhaps several times before it stands. Returns the indexes of items that refuse. */
  show(): readonly number[];
  /** The selection stands, and its sources have it. */
  settled(change: SelectionChange): void;
  /** The value of an item that has one of its own, whatever SelectedValuePath says. */
  ownValueAt?(index: number): unknown;
  /** What to write to a source for an item or a value, given what the source last held. */
  spell?(key: unknown, sample: unknown): unknown;
  /** The items that are there although they are not listed, as in a tree's closed branches; `withFiltered`, behind filters too. It tracks. */
  unlistedItems?(withFiltered: boolean): readonly unknown[] | undefined;
  /** Whether an item that is not listed has deselected itself. It tracks. */
  isDeselected?(item: unknown): boolean;
  /** The index to select when nothing is; -1 for none. */
  fallback?(): number;
  /** Takes the items that have selected or deselected themselves, by their indexes. */
  takeToggles?(): Iterable<[index: number, isSelected: boolean]>;
  /** A further way in which the selection is told, while it is in use. */
  ownChannel?(): Channel | undefined;
}

/** Sends `selection-changed`, if anything has. */
export function announceSelection(control: EventTarget, detail: SelectionChange): void {
  if (detail.addedItems.length || detail.removedItems.length)
    control.dispatchEvent(new CustomEvent('selection-changed', { detail }));
}
