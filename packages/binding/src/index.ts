export { BindingExpression, type BindingStatus, type ValidationError } from './binding-expression.js';
export {
  Binding,
  BindingBase,
  MODES,
  MultiBinding,
  OPTION_NAMES,
  PriorityBinding,
  TemplateBinding,
  TRIGGERS,
  type BindingMode,
  type BindingOptions,
  type MultiBindingOptions,
  type PriorityBindingOptions,
} from './binding.js';
export { convertFor, convertLiteral, convertTo, invariant, parseBoolean, typeOfValue } from './conversion.js';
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
} from './converters.js';
export { dataContext, DataContextProperty, dataProperty, frameworkElementOwner, namedOwner } from './data-context.js';
export {
  bindingSettings,
  CULTURE,
  Deferred,
  optionalTargets,
  type BindingOwner,
  type DomSink,
  type EditEvents,
  type Editor,
  type Environment,
  type Lifetime,
} from './environment.js';
export { Expression } from './expression.js';
export { MarkupError } from './markup-error.js';
export { readPath } from './member-access.js';
export { attachFromCode, createExpression, expressionOf, expressionsOn, watchBinding } from './operations.js';
export { parsePath, type PathStep } from './path-parser.js';
export { asComposite, BindingPlan } from './plan.js';
export {
  RELATIVE_MODES,
  RelativeSource,
  type RelativeSourceMode,
  type RelativeSourceOptions,
} from './relative-source.js';
export type { PathOf } from './typed-path.js';
export {
  Validation,
  type NotifyDataErrorInfo,
  type ValidationResult,
  type ValidationRule,
  type ValidationRuleObject,
  type ValidationStep,
} from './validation.js';
