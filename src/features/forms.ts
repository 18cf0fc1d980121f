import '@xamlet/templates/install';
import '@xamlet/features/forms';

export type {
  ValidationError,
  ValidationResult,
  ValidationRule,
  ValidationRuleObject,
  ValidationStep,
  WholeNumberType,
} from '@xamlet/binding';
export { commitEdits, discardEdits, Validation, type NotifyDataErrorInfo } from '@xamlet/features';
