export { CommandParameterProperty, CommandProperty } from './commands/command-source.js';
export {
  ActualHeightProperty,
  ActualWidthProperty,
  IsFocusedProperty,
  IsKeyboardFocusWithinProperty,
  IsMouseOverProperty,
} from './element-state/platform-properties.js';
export { formatString } from './formats/format-string.js';
export { Validation, type NotifyDataErrorInfo } from './forms/validation.js';
