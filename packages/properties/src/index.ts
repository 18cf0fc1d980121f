export { BooleanBoxes, unbox, type BooleanBox } from './boolean-boxes.js';
export { PropertyDefinition, type Sink } from './definition.js';
export { DependencyObject, withPropertyMethods, type PropertyMethods } from './dependency-object.js';
export {
  createProperty,
  definitionOf,
  DependencyProperty,
  writableDefinition,
  type DependencyPropertyKey,
  type ReadOnlyDependencyProperty,
  type WritableDependencyProperty,
} from './dependency-property.js';
export { describe, messageOf } from './describe.js';
export {
  CodedError,
  diagnosticListeners,
  report,
  reportError,
  reporting,
  type Diagnostic,
  type DiagnosticCode,
} from './diagnostics.js';
export { defaultValue } from './effective-value.js';
export { cellFor, Rank, type BaseValueSource, type ValueEntry } from './entry.js';
export { inUse } from './in-use.js';
export {
  inheritedWithCallbacks,
  moveListeners,
  pushInherited,
  pushToCallbacks,
  refreshSubtree,
  refreshTree,
} from './inheritance.js';
export { inheritedValue } from './inherited-value.js';
export { entryChanged, MARK_SPACING, retype, seedEntry, setAnimatedValue, setEntry } from './layers.js';
export { addLogicalChild, hold, letGo, removeLogicalChild } from './logical-tree.js';
export type {
  Boxable,
  DependencyPropertyChange,
  MergedMetadata,
  PropertyMetadata,
  PropertyType,
  UpdateSourceTrigger,
} from './metadata.js';
export { invalidNameMessage, isValidName, NameScope, ownedScopes, scopeHost, tableOf } from './name-scope.js';
export { NameTable } from './name-table.js';
export { nearMatches, suggest } from './near-match.js';
export {
  ANY_KEY,
  isTracking,
  Notifier,
  setTracker,
  track,
  untracked,
  type Link,
  type Listener,
  type Tracker,
} from './notifier.js';
export { findAttachedProperty, findProperty, looseName, propertiesOf } from './property-lookup.js';
export { DoNothing, UnsetValue } from './sentinels.js';
export {
  checkTarget,
  existingStore,
  instanceOf,
  notifierOf,
  setInstance,
  STATE,
  stateOf,
  Store,
  StoreNotifier,
  storeOf,
  type Stateful,
  type TemplateInstance,
} from './store.js';
export { diagnostics$, observe, observeKey } from './streams.js';
export { CHANGED, collect, MOVED, parentOf, tree, type HostTree } from './tree.js';
export { findTypes, registerType, typeName, typesByName, type Class } from './type-registry.js';
export { batch, beginChange, change, endChange, enqueue, Phase, schedule, type Task } from './updates.js';
export { getValueSource, localValues, readLocalValue, type LocalValueEntry, type ValueSource } from './value-source.js';
export { clearValue, coerceValue, getValue, notifierFor, readValue, setCurrentValue, setValue } from './values.js';
export { Watch } from './watch.js';
