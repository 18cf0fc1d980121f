// Under experimental decorators, an `accessor` takes its initial value unseen. That value gives the property its type and
// its default, so it is looked for just before the first instance needs them.
import { PropertyDefinition, type MergedMetadata } from '@xamlet/properties';

/** Looks at an object that is about to use a property, and tells whether it had what was looked for. */
type Look = (target: object) => boolean;

const waiting = new WeakMap<PropertyDefinition, Set<Look>>();

/** Whatever reads, writes or binds a property asks for the metadata, so this stands in for that method meanwhile. */
function lookThenGetMetadata(this: PropertyDefinition, target: object): MergedMetadata {
  const looks = waiting.get(this)!;
  for (const look of looks) if (look(target)) looks.delete(look);
  if (!looks.size) Reflect.deleteProperty(this, 'metadataFor');
  return PropertyDefinition.prototype.metadataFor.call(this, target);
}

/** Calls `look` with each heir of `prototype` that is about to use the property, until it returns true. */
export function beforeFirstUse(
  prototype: { attributeChangedCallback?(...args: unknown[]): void },
  definition: PropertyDefinition,
  look: Look,
): void {
  const looks = waiting.get(definition) ?? new Set<Look>();
  waiting.set(
    definition,
    looks.add((target) => Object.prototype.isPrototypeOf.call(prototype, target) && look(target)),
  );
  definition.metadataFor = lookThenGetMetadata;
  // An attribute's text is converted to the property's type before any metadata is asked for.
  const { attributeChangedCallback } = prototype;
  if (!attributeChangedCallback) return;
  prototype.attributeChangedCallback = function (...args): void {
    definition.metadataFor(this);
    attributeChangedCallback.apply(this, args);
  };
}
