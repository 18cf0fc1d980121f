import '@xamlet/templates/install';
import '@xamlet/features/multi-bindings';

export {
  MultiBinding,
  PriorityBinding,
  type MultiBindingOptions,
  type MultiValueConverter,
  type PriorityBindingOptions,
} from '@xamlet/binding';
