export {
  convertFor,
  convertLiteral,
  convertTo,
  invariant,
  parseBoolean,
  typeOfValue,
} from './conversion/conversion.js';
export {
  AllConverter,
  AnyConverter,
  BooleanToVisibilityConverter,
  EqualsConverter,
  equalsLoosely,
  IndexOfConverter,
  NotConverter,
  type MultiValueConverter,
  type ValueConverter,
} from './conversion/converters.js';
export type { DomSink, Editor } from './conversion/dom-sink.js';
export { targetFormatsSlot } from './conversion/to-target.js';
export { dataContext, DataContextProperty, dataProperty, frameworkElementOwner, namedOwner } from './data-context.js';
export {
  MODES,
  OPTION_NAMES,
  optionHintSlot,
  TRIGGERS,
  type BindingMode,
  type BindingOperator,
  type BindingOptions,
  type WholeNumberType,
} from './declarations/binding-options.js';
export {
  Binding,
  BindingBase,
  childBindings,
  isDynamicResource,
  MultiBinding,
  NameBinding,
  PriorityBinding,
  TemplateBinding,
  type MultiBindingOptions,
  type PriorityBindingOptions,
} from './declarations/binding.js';
export { Deferred, DeferredResource, ItemSource } from './declarations/deferred.js';
export {
  RELATIVE_MODES,
  RelativeSource,
  type RelativeSourceMode,
  type RelativeSourceOptions,
} from './declarations/relative-source.js';
export type { PathOf } from './declarations/typed-path.js';
export type {
  ValidationResult,
  ValidationRule,
  ValidationRuleObject,
  ValidationStep,
} from './declarations/validation-rule.js';
export { BindingExpression, type BindingStatus, type ValidationError } from './expressions/binding-expression.js';
export type { BindingOwner, Lifetime } from './expressions/binding-owner.js';
export { asComposite, BindingPlan, compositePlansSlot, negationSlot } from './expressions/binding-plan.js';
export { compositeSlot, createExpression } from './expressions/create-expression.js';
export { isWriter, type Destination, type Writable, type Writer } from './expressions/destination.js';
export { editingSlot, Expression, expressionValuesSlot } from './expressions/expression.js';
export type { DeliveryListener, Errors, OpenEdit } from './expressions/extras.js';
export { findSource, outwardSlot, waitingHintSlot } from './expressions/find-source.js';
export { expressionOf, expressionsOn } from './expressions/operations.js';
export { PathExpression, streamsSlot, type Combiner, type StreamFollower } from './expressions/path-expression.js';
export { expectedFailureSlots, type Failing } from './expressions/report-failure.js';
export { EXPRESSION_CLASSES } from './expressions/row-classes.js';
export { SharedReads } from './expressions/shared-reads.js';
export { pageSlot, thePage } from './page.js';
export { MarkupError } from './paths/markup-error.js';
export {
  asIndex,
  defaultViewSlot,
  memberHintSlot,
  MissingMember,
  readMember,
  readPath,
  silentSourcesSlot,
  VIEW_STATE,
} from './paths/member-access.js';
export { PathEnd } from './paths/path-end.js';
export { parsePath, type PathStep } from './paths/path-parser.js';
export { trackItems, walk } from './paths/path-walk.js';
export { isPromise, isStream, isSubject, type Stream } from './paths/stream.js';
export { afterDelay, defaultSchedulerSlot, setScheduler } from './settings.js';
