import type { Definition } from './definition.js';
import { Rank } from './entry.js';
import { UnsetValue } from './sentinels.js';
import { existingStore, Store, stateOf, type Stamp } from './store.js';
import { parentOf, tree } from './tree.js';

/** A walk of more steps than this leaves shortcuts behind, this far apart. */
const SHORTCUT_SPACING = 6;

/** What `node` hands down, given what it inherits. It changes nothing, so it is right even if a push is still due. */
export function refine(node: object, definition: Definition, inherited: unknown): unknown {
  const metadata = definition.metadataFor(node);
  if (!metadata.inherits) return inherited;
  const entry = existingStore(node)?.entry(definition);
  if (
    entry &&
    (entry.rank > Rank.inherited || entry.animated !== UnsetValue || Object.is(entry.inherited, inherited))
  ) {
    return entry.handedDown;
  }
  if (inherited === UnsetValue || !metadata.coerce || tree.host?.takesCallbacks(node) === false) return inherited;
  try {
    const coerced = metadata.coerce(node, inherited);
    if (coerced !== UnsetValue) {
      definition.check(coerced);
      return coerced;
    }
  } catch {
    // The push reports it. Here, as there, the previous value stands.
  }
  return entry ? entry.handedDown : UnsetValue;
}

/**
 * What the ancestors hand down to `target`, or `UnsetValue`. Only nodes whose moves are announced take shortcuts:
 * stamped ones and logical children. Any other may have been moved by foreign code, so it always asks its parent.
 */
export function inheritedValue(target: object, definition: Definition): unknown {
  if (definition.shortcutsVersion !== tree.version) {
    definition.shortcutsVersion = tree.version;
    definition.shortcuts = undefined;
  }
  let value: unknown = UnsetValue;
  let refiners: object[] | undefined;
  let first: object | undefined;
  let waypoints: object[] | undefined;
  let steps = 0;
  let inStamped = false;
  for (let node: object | null = target; node;) {
    const state = stateOf(node);
    const store = state instanceof Store ? state : undefined;
    const stamp = store ? store.stamp : (state as Stamp | undefined);
    let matters = false;
    if (node !== target && (store || definition.coerces)) {
      const entry = store?.entry(definition);
      const metadata = definition.metadataFor(node);
      matters = !!metadata.inherits && (!!entry?.matters || !!metadata.coerce);
      if (matters && entry && entry.rank > Rank.inherited) value = entry.value;
      else if (matters) (refiners ??= []).push(node);
    }
    if (stamp && value === UnsetValue) value = stamp.supply(node, definition);
    const trusted = stamp !== undefined || store?.parent !== undefined;
    inStamped ||= stamp !== undefined;
    const next: object | null =
      value === UnsetValue ? ((trusted ? definition.shortcuts?.get(node) : undefined) ?? parentOf(node)) : null;
    if (first && (matters || !next || !(trusted || inStamped))) {
      if (steps > SHORTCUT_SPACING) {
        for (const from of [first, ...(waypoints ?? [])]) (definition.shortcuts ??= new WeakMap()).set(from, node);
      }
      first = waypoints = undefined;
    }
    if (trusted && !first) {
      first = node;
      steps = 0;
    } else if (++steps % SHORTCUT_SPACING === 0 && trusted) (waypoints ??= []).push(node);
    node = next;
  }
  while (refiners?.length) value = refine(refiners.pop()!, definition, value);
  return value;
}
