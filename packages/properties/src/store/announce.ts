import { assertInChange, reportError, unsettled } from '@xamlet/reactive';
import { CHANGED, takesCallbacks } from '../inheritance/tree.js';
import type { MergedMetadata } from '../registration/metadata.js';
import type { PropertyDefinition } from '../registration/property-definition.js';
import type { Store } from './store.js';

interface HearsOfChanges {
  /** Returns true if it has run the metadata's callbacks itself. */
  [CHANGED]?(definition: PropertyDefinition, oldValue: unknown, newValue: unknown, metadata: MergedMetadata): boolean;
}

const CALLBACK_DEPTH_LIMIT = 300;
let callbackDepth = 0;
/** Once callbacks have run away, none is called until they have all returned: each might start several more. */
let isRunaway = false;

/** Tells the sink, the object itself, the metadata's callbacks and triggers of a change. A throw stops none of them. */
export function announce(store: Store, definition: PropertyDefinition, oldValue: unknown, newValue: unknown): void {
  assertInChange();
  const { target } = store;
  callbackDepth++;
  if (callbackDepth > CALLBACK_DEPTH_LIMIT && !isRunaway) {
    isRunaway = true;
    reportError(unsettled(), definition, target);
  }
  const metadata = definition.metadataFor(target);
  try {
    definition.sink?.write(target, newValue);
  } catch (error) {
    reportError(error, definition, target);
  }
  let haveRun: boolean | undefined;
  try {
    if (!isRunaway) haveRun = (target as HearsOfChanges)[CHANGED]?.(definition, oldValue, newValue, metadata);
  } catch (error) {
    reportError(error, definition, target);
  }
  if (metadata.callbacks.length && !haveRun) runCallbacks(target, definition, metadata.callbacks, oldValue, newValue);
  callbackDepth--;
  if (!callbackDepth) isRunaway = false;
  if (definition.triggerKey) store.notifier?.notify(definition.triggerKey);
}

/** Calls some of a property's `changed` callbacks. A throw stops none of them. */
export function runCallbacks(
  target: object,
  definition: PropertyDefinition,
  callbacks: MergedMetadata['callbacks'],
  oldValue: unknown,
  newValue: unknown,
): void {
  if (!takesCallbacks(target)) return;
  for (const callback of callbacks) {
    if (isRunaway) return;
    try {
      callback(target as never, { property: definition.property, oldValue, newValue } as never);
    } catch (error) {
      reportError(error, definition, target);
    }
  }
}
