import { UnsetValue } from '@xamlet/reactive';
import type { PropertyDefinition } from '../registration/property-definition.js';
import { Rank } from '../store/effective-value.js';
import { existingStore, isNode, stateOf, Store } from '../store/store.js';
import type { TemplateInstance } from '../store/template-instance.js';
import { parentOf, takesCallbacks, treeVersion } from './tree.js';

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
  if (inherited === UnsetValue || !metadata.coerce || !takesCallbacks(node)) return inherited;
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
  if (definition.shortcutsVersion !== treeVersion()) {
    definition.shortcutsVersion = treeVersion();
    definition.shortcuts = undefined;
  }
  // Coercers have no say where there is no value, and that is quicker to find out.
  if (definition.coerces && climb(target, definition, true) === UnsetValue) return UnsetValue;
  return climb(target, definition, false);
}

function layShortcuts(definition: PropertyDefinition, isProbe: boolean, from: object[], to: object): void {
  definition.shortcuts ??= { reads: new WeakMap(), probes: new WeakMap() };
  for (const node of from) definition.shortcuts[isProbe ? 'probes' : 'reads'].set(node, to);
}

/**
 * Walks up to the nearest value; a probe only tells whether there may be one. Only nodes whose moves are announced use
 * what earlier walks have learnt: stamped ones and logical children. Any other may have been moved by foreign code, so
 * it always asks its parent.
 */
function climb(target: object, definition: PropertyDefinition, isProbe: boolean): unknown {
  const version = definition.version + treeVersion();
  const shortcuts = isProbe ? definition.shortcuts?.probes : definition.shortcuts?.reads;
  let value: unknown = UnsetValue;
  /** The ancestors that may change the value on its way down, nearest first. */
  let refiners: object[] | undefined;
  /** The refiners from this index on have nothing above them that can move or change unannounced. */
  let firmFrom = 0;
  /** Where the stretch began that a shortcut could skip, and the nodes along it that get one too. */
  let stretchStart: object | undefined;
  let waypoints: object[] | undefined;
  let steps = 0;
  let jumps = 0;
  let isInInstance = false;
  for (let node: object | null = target; node;) {
    const state = stateOf(node);
    const store = state instanceof Store ? state : undefined;
    let matters = false;
    if (node !== target && (store || definition.coerces)) {
      const effective = store?.effectiveValue(definition);
      const metadata = definition.metadataFor(node);
      matters = !!metadata.inherits && (!!effective?.matters || (!isProbe && !!metadata.coerce));
      const isSettled = effective && (effective.rank > Rank.inherited || effective.settledAt === version);
      if (matters && isProbe) value = null;
      else if (matters && isSettled) {
        value = effective.handedDown;
        if (value === UnsetValue) break;
      } else if (matters) (refiners ??= []).push(node);
    }
    const instance = store ? store.instance : (state as TemplateInstance | undefined);
    if (refiners && value === UnsetValue && (instance || (!store?.parent && isNode(node)))) firmFrom = refiners.length;
    if (instance && value === UnsetValue) value = instance.supply(node, definition);

    const announcesMoves = instance !== undefined || store?.parent !== undefined;
    isInInstance ||= instance !== undefined;
    const shortcut: object | undefined = announcesMoves && jumps < JUMP_LIMIT ? shortcuts?.get(node) : undefined;
    if (shortcut) jumps++;
    const next: object | null = value === UnsetValue ? (shortcut ?? parentOf(node)) : null;
    if (stretchStart && (matters || !next || !(announcesMoves || isInInstance))) {
      if (steps > SHORTCUT_SPACING) layShortcuts(definition, isProbe, [stretchStart, ...(waypoints ?? [])], node);
      stretchStart = undefined;
      waypoints = undefined;
    }
    steps++;
    if (announcesMoves && !stretchStart) {
      stretchStart = node;
      steps = 0;
    } else if (announcesMoves && steps % SHORTCUT_SPACING === 0) (waypoints ??= []).push(node);
    node = next;
  }
  while (refiners?.length) {
    const node = refiners.pop()!;
    // Without this mark, each read below a chain of coercers would climb the whole chain.
    const effective = refiners.length >= firmFrom && existingStore(node)?.effectiveValue(definition);
    if (effective && Object.is(effective.inherited, value)) effective.settledAt = version;
    value = refine(node, definition, value);
  }
  return value;
}
