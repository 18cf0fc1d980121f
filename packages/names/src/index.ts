export { Claim, holdClashReports, itemClaim, leadingClaim, ownClaim, renumberClashes } from './claims/claim.js';
export {
  claimName,
  itemsReordered,
  LiteralName,
  nameDefinition,
  NameProperty,
  releaseNames,
  setLiteralName,
} from './claims/name-property.js';
export { escapeName, invalidNameMessage, isValidName, keySuffix } from './claims/name-syntax.js';
export { findName, findPartOrName, INNER_SCOPE, tryFindName } from './scopes/find-name.js';
export { NameScope } from './scopes/name-scope.js';
export { NameTable } from './scopes/name-table.js';
export { catchUpNames, findElement, nearestScope, scopeAround, tableFor } from './scopes/scopes.js';
export {
  instanceAt,
  isInstance,
  type ClaimLink,
  type OuterScope,
  type Presenter,
  type TemplateInstance,
} from './scopes/template-instance.js';
export { AutomationProperties } from './test-ids/automation-properties.js';
export { nameProbe, type NameProbe } from './test-ids/name-probe.js';
export {
  authoredTestId,
  qualifierOf,
  qualifyingName,
  requalify,
  setTestIdAttribute,
  showName,
  testIdAttribute,
  testIdAuthored,
  testIdOn,
} from './test-ids/test-ids.js';
