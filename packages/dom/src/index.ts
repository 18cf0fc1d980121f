import './tree/install-tree.js';

export { AutomationProperties } from './automation-properties.js';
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
export { adoptStyles } from './elements/adopt-styles.js';
export {
  awaitsDefinition,
  defineTag,
  isCustom,
  isUndefined,
  kebabCase,
  trackMember,
} from './elements/custom-elements.js';
export { listenTo } from './elements/listen-to.js';
export { findName, findPartOrName, tryFindName } from './find-name.js';
export {
  instanceAt,
  isInstance,
  type ClaimLink,
  type OuterScope,
  type Presenter,
  type TemplateInstance,
} from './instance.js';
export { nameProbe, type NameProbe } from './name-probe.js';
export { NameScope } from './name-scope.js';
export { escapeName, keySuffix } from './name-syntax.js';
export { NameTable } from './name-table.js';
export {
  claimName,
  itemsReordered,
  LiteralName,
  nameDefinition,
  NameProperty,
  releaseNames,
  setLiteralName,
} from './names.js';
export { addBuiltIns, builtInNames, findBuiltIn, isBuiltIn, requireFeatureOf } from './places/built-ins.js';
export { DATE_FORMATS, hasFocus, inputEditor, inputType, isNumericInput } from './places/input-value.js';
export { attributePlace, defineEventPlace, definePlace, domPropertyPlace } from './places/places.js';
export { boundValueOf, isContentEditable, isTextContent } from './places/property-sinks.js';
export { dependencyPropertyNamed, resolveProperty } from './places/resolve-property.js';
export { placeOn, rewrite } from './places/rewrite.js';
export { checkFor, isTrusted, trust, unwrapTrusted, type TrustedText } from './places/safety.js';
export { acceptAll, toFlag, toText, toToken } from './places/sinks.js';
export { VisibilityProperty, type Visibility } from './places/visibility.js';
export { catchUpNames, findElement, scopeAround, tableFor } from './scopes.js';
export { elementStateSlot, formControlsSlot, namesSlot, type PropertySink } from './slots.js';
export {
  authoredTestId,
  qualifyingName,
  requalify,
  setTestIdAttribute,
  testIdAttribute,
  testIdAuthored,
  testIdOn,
} from './test-ids.js';
export { cultureOf, cultures } from './tree/culture.js';
export { catchUp, isElement, isShadowRoot, nearestManaged, refreshMoved, shadowOf } from './tree/element-tree.js';
export {
  findAncestor,
  findDescendant,
  findDescendants,
  isInPage,
  markItemsHost,
  matchesType,
  visualParent,
  type ElementType,
} from './tree/tree-helpers.js';
