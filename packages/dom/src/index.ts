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
export { adoptStyles } from './elements/adopt-styles.js';
export {
  awaitsDefinition,
  defineTag,
  isCustom,
  isUndefined,
  kebabCase,
  observes,
  PlainElement,
  trackMember,
  whenDefined,
} from './elements/custom-elements.js';
export { copyFor, documentOf, windowOf } from './elements/documents.js';
export { idOf } from './elements/element-id.js';
export { listenTo } from './elements/listen-to.js';
export { isSubmitter, isValidated, submittersOf } from './elements/submitter.js';
export {
  addBuiltIns,
  builtInNames,
  featureOfBuiltIn,
  findBuiltIn,
  findControlProperty,
  isBuiltIn,
  isControlProperty,
  requireFeatureOf,
} from './places/built-ins.js';
export { findDomProperty, isOwnProperty, writeCustom, type Members } from './places/custom-property.js';
export { HANDLER_SINK, handlerSlots, runHandler } from './places/event-sink.js';
export { featureOfPlace, featurePlace, placeSlots } from './places/feature-places.js';
export {
  hasFocus,
  inputText,
  inputType,
  isDateInput,
  isNumericInput,
  isTextBox,
  takesValue,
} from './places/input-value.js';
export { attributePlace, defineEventPlace, definePlace, domPropertyPlace, sharedPlace } from './places/places.js';
export { boundValueOf, isTextContent } from './places/property-sinks.js';
export { attachedHintSlot, dependencyPropertyNamed, resolveProperty } from './places/resolve-property.js';
export { bindingAt, placeOn, rewrite } from './places/rewrite.js';
export { checkFor, checkRefresh, isTrusted, trust, unwrapTrusted, type TrustedText } from './places/safety.js';
export { acceptAll, toFlag, toText, toToken } from './places/sinks.js';
export { cssName, setStyle, splitPriority } from './places/style-sinks.js';
export { VisibilityProperty, type Visibility } from './places/visibility.js';
export {
  choicesSlot,
  customEditorsSlot,
  dateInputsSlot,
  elementStateSlot,
  formControlsSlot,
  memberWritten,
  namesSlot,
  objectTextsSlot,
  referenceSlot,
  textListenerSlot,
  writeListenerSlots,
  type Choices,
  type CustomEditors,
  type PropertySink,
} from './slots.js';
export { cultureOf, cultures, cultureVersion } from './tree/culture.js';
export { catchUp, isElement, isShadowRoot, nearestManaged, refreshMoved, shadowOf } from './tree/element-tree.js';
export { guarded, tagOf } from './tree/guarded.js';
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
