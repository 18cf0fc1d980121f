import './tree/install-tree.js';

export {
  bindingsBelow,
  bindingsOn,
  clearBinding,
  definitionFor,
  getBinding,
  getBindingExpression,
  isDataBound,
  pendingBindings,
  setBinding,
  type BindingTarget,
  type PendingBinding,
} from './binding-operations.js';
export { Claim, holdClashReports, itemClaim, leadingClaim, ownClaim, renumberClashes } from './claim.js';
export { CommandParameterProperty, CommandProperty } from './commands.js';
export { configure, type Configuration } from './configure.js';
export { awaitsDefinition, isCustom, kebabCase, trackMember } from './element-source.js';
export { environment } from './environment.js';
export {
  instanceAt,
  instanceOf,
  isInstance,
  itemsHosts,
  nodesOf,
  type Behavior,
  type Instance,
  type Presenter,
} from './instance.js';
export { ItemIndexProperty, itemsControlOwner } from './item-index.js';
export { nameProbe, type NameProbe } from './name-probe.js';
export {
  claimName,
  escapeName,
  findName,
  findPartOrName,
  itemsReordered,
  keySuffix,
  LiteralName,
  nameDefinition,
  NameProperty,
  releaseNames,
  tryFindName,
} from './names.js';
export { addBuiltIns, builtInNames, findBuiltIn } from './places/built-ins.js';
export {
  AutomationProperties,
  DesignerProperties,
  VisibilityProperty,
  type Visibility,
} from './places/element-properties.js';
export { definePlace, dependencyPropertyNamed, domPropertyPlace, resolveProperty } from './places/resolve-property.js';
export { checkFor, isTrusted, trust, type TrustedText } from './places/safety.js';
export { acceptAll, eventSink, toFlag, toText, toToken } from './places/sinks.js';
export {
  ActualHeightProperty,
  ActualWidthProperty,
  IsFocusedProperty,
  IsKeyboardFocusWithinProperty,
  IsMouseOverProperty,
} from './platform-properties.js';
export { findElement, scopeAround, scopeOf } from './scopes.js';
export { optionsChanged } from './select-value.js';
export { nameSettings, qualifyingName, requalify, testIdOn } from './test-ids.js';
export { catchUp, isElement, isShadowRoot, nearestManaged, refreshMoved, shadowOf } from './tree/element-tree.js';
export {
  findAncestor,
  findDescendant,
  findDescendants,
  findItem,
  itemAt,
  matchesType,
  templatedParentAt,
  type ElementType,
  type FoundItem,
} from './tree/tree-helpers.js';
