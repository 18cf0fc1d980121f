export { inUse } from './in-use.js';
export { inheritedValue } from './inheritance/inherited-value.js';
export { addLogicalChild, hold, letGo, removeLogicalChild } from './inheritance/logical-tree.js';
export {
  inheritedWithCallbacks,
  moveListeners,
  pushInherited,
  pushToCallbacks,
  refreshSubtree,
  refreshTree,
} from './inheritance/pushes.js';
export { CHANGED, collect, MOVED, parentOf, tree, type HostTree } from './inheritance/tree.js';
export { invalidNameMessage, isValidName, NameScope, ownedScopes, scopeHost, tableOf } from './name-scope.js';
export { NameTable } from './name-table.js';
export {
  createProperty,
  definitionOf,
  DependencyProperty,
  writableDefinition,
  type DependencyPropertyKey,
  type ReadOnlyDependencyProperty,
  type WritableDependencyProperty,
} from './registration/dependency-property.js';
export type {
  Boxable,
  DependencyPropertyChange,
  MergedMetadata,
  PropertyMetadata,
  PropertyType,
  UpdateSourceTrigger,
} from './registration/metadata.js';
export { PropertyDefinition, type Sink } from './registration/property-definition.js';
export { findAttachedProperty, findProperty, looseName, propertiesOf } from './registration/property-lookup.js';
export { findTypes, registerType, typeName, typesByName, type Class } from './registration/type-registry.js';
export { BooleanBoxes, unbox, type BooleanBox } from './store/boolean-boxes.js';
export { DependencyObject, withPropertyMethods, type PropertyMethods } from './store/dependency-object.js';
export { cellFor, Rank, type BaseValueSource, type ValueEntry } from './store/effective-value.js';
export { entryChanged, MARK_SPACING, retype, seedEntry, setAnimatedValue, setEntry } from './store/entries.js';
export { defaultValue } from './store/evaluation.js';
export { observe } from './store/observe.js';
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
} from './store/store.js';
export {
  getValueSource,
  localValues,
  readLocalValue,
  type LocalValueEntry,
  type ValueSource,
} from './store/value-source.js';
export {
  clearValue,
  coerceValue,
  getValue,
  notifierFor,
  readValue,
  setCurrentValue,
  setValue,
} from './store/values.js';
