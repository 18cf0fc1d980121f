import '@xamlet/templates/install';
import '@xamlet/features/forms';

export type {
  ValidationError,
  ValidationResult,
  ValidationRule,
  ValidationRuleObject,
  ValidationStep,
} from '@xamlet/binding';
export { Validation, type NotifyDataErrorInfo } from '@xamlet/features';
