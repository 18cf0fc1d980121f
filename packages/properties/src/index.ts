export { inheritedValue } from './inheritance/inherited-value.js';
export { addLogicalChild, hold, letGo, removeLogicalChild } from './inheritance/logical-tree.js';
export {
  hasInheritedCallbacks,
  moveListenerSlots,
  pushInherited,
  pushToCallbacks,
  refreshSubtree,
  refreshTree,
} from './inheritance/pushes.js';
export {
  CHANGED,
  followMoves,
  hearsOfMoves,
  MOVED,
  parentOf,
  setHolder,
  subtreeOf,
  treeChanged,
  treeSlot,
  treeVersion,
  type HostTree,
} from './inheritance/tree.js';
export { checkedList } from './registration/checked-list.js';
export {
  createProperty,
  definitionOf,
  DependencyProperty,
  propertyOf,
  writableDefinition,
  type DependencyPropertyChange,
  type DependencyPropertyKey,
  type PropertyMetadata,
  type ReadOnlyDependencyProperty,
  type WritableDependencyProperty,
} from './registration/dependency-property.js';
export {
  lowerFirst,
  type Boxable,
  type MergedMetadata,
  type PropertyType,
  type UpdateSourceTrigger,
} from './registration/metadata.js';
export { PropertyDefinition, type Sink } from './registration/property-definition.js';
export { findAttachedProperty, findProperty, looseName, propertiesOf } from './registration/property-lookup.js';
export {
  findTypes,
  knownTypeNames,
  registerType,
  typeName,
  type Class,
  type Owner,
} from './registration/type-registry.js';
export { BooleanBoxes, unbox, type BooleanBox } from './store/boolean-boxes.js';
export {
  addPropertyMethods,
  DependencyObject,
  withPropertyMethods,
  type PropertyMethods,
} from './store/dependency-object.js';
export { cellFor, Rank, type BaseValueSource, type ValueEntry } from './store/effective-value.js';
export { entryChanged, MARK_SPACING, retype, seedEntry, setAnimatedValue, setEntry } from './store/entries.js';
export { defaultValue } from './store/evaluation.js';
export { observe } from './store/observe.js';
export {
  checkTarget,
  existingStore,
  instanceOf,
  isNode,
  notifierOf,
  setInstance,
  STATE,
  stateOf,
  Store,
  StoreNotifier,
  storeOf,
  type Stateful,
} from './store/store.js';
export { TemplateInstance } from './store/template-instance.js';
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
