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
export { dataContext, DataContextProperty, dataProperty, frameworkElementOwner, namedOwner } from './data-context.js';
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
} from './declarations/binding.js';
export {
  RELATIVE_MODES,
  RelativeSource,
  type RelativeSourceMode,
  type RelativeSourceOptions,
} from './declarations/relative-source.js';
export type { PathOf } from './declarations/typed-path.js';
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
export { BindingExpression, type BindingStatus, type ValidationError } from './expressions/binding-expression.js';
export { asComposite, BindingPlan } from './expressions/binding-plan.js';
export { Expression } from './expressions/expression.js';
export {
  attachFromCode,
  createExpression,
  expressionOf,
  expressionsOn,
  watchBinding,
} from './expressions/operations.js';
export { MarkupError } from './paths/markup-error.js';
export { readPath } from './paths/member-access.js';
export { parsePath, type PathStep } from './paths/path-parser.js';
export {
  Validation,
  type NotifyDataErrorInfo,
  type ValidationResult,
  type ValidationRule,
  type ValidationRuleObject,
  type ValidationStep,
} from './validation.js';
