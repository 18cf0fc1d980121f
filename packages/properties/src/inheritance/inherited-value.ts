import { UnsetValue } from '@xamlet/reactive';
import { inUse, takesShortcuts } from '../in-use.js';
import type { PropertyDefinition } from '../registration/property-definition.js';
import { Rank } from '../store/effective-value.js';
import { existingStore, stateOf, Store, type TemplateInstance } from '../store/store.js';
import { parentOf, tree } from './tree.js';

/** A walk of more steps than this leaves shortcuts behind, this far apart. */
const SHORTCUT_SPACING = 6;
/** A walk that has taken this many may be in a loop, which only `parentOf` can cut. */
const JUMP_LIMIT = 1000;

/** What `node` hands down, given what it inherits. It changes nothing, so it is right even if a push is still due. */
export function refine(node: object, definition: PropertyDefinition, inherited: unknown): unknown {
  const metadata = definition.metadataFor(node);
  if (!metadata.inherits) return inherited;
  const effective = existingStore(node)?.effectiveValue(definition);
  if (
    effective &&
    (effective.rank > Rank.inherited || effective.animated !== UnsetValue || Object.is(effective.inherited, inherited))
  ) {
    return effective.handedDown;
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
  return effective ? effective.handedDown : UnsetValue;
}

/** What the ancestors hand down to `target`, or `UnsetValue`. */
export function inheritedValue(target: object, definition: PropertyDefinition): unknown {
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
function climb(target: object, definition: PropertyDefinition, isProbe: boolean): unknown {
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
      const effective = store?.effectiveValue(definition);
      const metadata = definition.metadataFor(node);
      matters = !!metadata.inherits && (!!effective?.matters || (!isProbe && !!metadata.coerce));
      if (matters && isProbe) value = null;
      else if (
        matters &&
        effective &&
        (effective.rank > Rank.inherited || (inUse.logicalChildren && effective.settledAt === version))
      ) {
        value = effective.handedDown;
        if (value === UnsetValue) break;
      } else if (matters) (refiners ??= []).push(node);
    }
    if (!takesShortcuts()) {
      node = value === UnsetValue ? parentOf(node) : null;
      continue;
    }
    const instance = store ? store.instance : (state as TemplateInstance | undefined);
    if (refiners && value === UnsetValue && (instance || (!store?.parent && 'nodeType' in node)))
      firmFrom = refiners.length;
    if (instance && value === UnsetValue) value = instance.supply(node, definition);
    const trusted = instance !== undefined || store?.parent !== undefined;
    inStamped ||= instance !== undefined;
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
    const effective =
      inUse.logicalChildren && refiners.length >= firmFrom && existingStore(node)?.effectiveValue(definition);
    if (effective && Object.is(effective.inherited, value)) effective.settledAt = version;
    value = refine(node, definition, value);
  }
  return value;
}
