export {
  AllConverter, AnyConverter, Binding, BindingBase, BindingExpression, BooleanToVisibilityConverter, DataContextProperty,
  EqualsConverter, IndexOfConverter, MultiBinding, NotConverter, PriorityBinding, RelativeSource, TemplateBinding, Validation,
} from '@xamlet/binding';
export type {
  BindingMode, BindingOptions, BindingStatus, MultiBindingOptions, MultiValueConverter, NotifyDataErrorInfo,
  PriorityBindingOptions, RelativeSourceMode, RelativeSourceOptions, ValidationError, ValidationResult, ValidationRule,
  ValidationRuleObject, ValidationStep, ValueConverter,
} from '@xamlet/binding';
