import type { Definition } from './definition.js';
import { Rank } from './entry.js';
import { inUse, takesShortcuts } from './in-use.js';
import { UnsetValue } from './sentinels.js';
import { existingStore, Store, stateOf, type Stamp } from './store.js';
import { parentOf, tree } from './tree.js';

/** A walk of more steps than this leaves shortcuts behind, this far apart. */
const SHORTCUT_SPACING = 6;
/** A walk that has taken this many may be in a loop, which only `parentOf` can cut. */
const JUMP_LIMIT = 1000;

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

/** What the ancestors hand down to `target`, or `UnsetValue`. */
export function inheritedValue(target: object, definition: Definition): unknown {
  if (takesShortcuts()) {
    if (definition.shortcutsVersion !== tree.version) {
      definition.shortcutsVersion = tree.version;
      definition.shortcuts = undefined;
    }
    // Coercers have no say where there is no value, and that is quicker to find out.
    if (definition.coerces && climb(target, definition, true) === UnsetValue) return UnsetValue;
  }
  return climb(target, definition, false);
}

/**
 * Walks up to the nearest value; a probe only tells whether there may be one. Only nodes whose moves are announced use
 * what earlier walks have learnt: stamped ones and logical children. Any other may have been moved by foreign code, so
 * it always asks its parent.
 */
function climb(target: object, definition: Definition, isProbe: boolean): unknown {
  const version = inUse.logicalChildren ? definition.version + tree.version : 0;
  let value: unknown = UnsetValue;
  let refiners: object[] | undefined;
  /** The refiners from this index on have nothing above them that can move or change unannounced. */
  let firmFrom = 0;
  let first: object | undefined;
  let waypoints: object[] | undefined;
  let steps = 0;
  let jumps = 0;
  let inStamped = false;
  for (let node: object | null = target; node;) {
    const state = stateOf(node);
    const store = state instanceof Store ? state : undefined;
    let matters = false;
    if (node !== target && (store || definition.coerces)) {
      const entry = store?.entry(definition);
      const metadata = definition.metadataFor(node);
      matters = !!metadata.inherits && (!!entry?.matters || (!isProbe && !!metadata.coerce));
      if (matters && isProbe) value = null;
      else if (
        matters &&
        entry &&
        (entry.rank > Rank.inherited || (inUse.logicalChildren && entry.settledAt === version))
      ) {
        value = entry.handedDown;
        if (value === UnsetValue) break;
      } else if (matters) (refiners ??= []).push(node);
    }
    if (!takesShortcuts()) {
      node = value === UnsetValue ? parentOf(node) : null;
      continue;
    }
    const stamp = store ? store.stamp : (state as Stamp | undefined);
    if (refiners && value === UnsetValue && (stamp || (!store?.parent && 'nodeType' in node)))
      firmFrom = refiners.length;
    if (stamp && value === UnsetValue) value = stamp.supply(node, definition);
    const trusted = stamp !== undefined || store?.parent !== undefined;
    inStamped ||= stamp !== undefined;
    const shortcut: object | undefined =
      trusted && jumps < JUMP_LIMIT ? definition.shortcuts?.[+isProbe]?.get(node) : undefined;
    if (shortcut) jumps++;
    const next: object | null = value === UnsetValue ? (shortcut ?? parentOf(node)) : null;
    if (first && (matters || !next || !(trusted || inStamped))) {
      if (steps > SHORTCUT_SPACING) {
        const shortcuts = ((definition.shortcuts ??= [])[+isProbe] ??= new WeakMap());
        for (const from of [first, ...(waypoints ?? [])]) shortcuts.set(from, node);
      }
      first = waypoints = undefined;
    }
    if (trusted && !first) {
      first = node;
      steps = 0;
    } else if (++steps % SHORTCUT_SPACING === 0 && trusted) (waypoints ??= []).push(node);
    node = next;
  }
  while (refiners?.length) {
    const node = refiners.pop()!;
    // Without this mark, each read below a chain of coercers would climb the whole chain.
    const entry = inUse.logicalChildren && refiners.length >= firmFrom && existingStore(node)?.entry(definition);
    if (entry && Object.is(entry.inherited, value)) entry.settledAt = version;
    value = refine(node, definition, value);
  }
  return value;
}
