import type { Binding, BindingBase } from '@xamlet/binding';

/** The same binding, with other options. */
export const variantOf = (binding: BindingBase, options: object): BindingBase =>
  new (binding.constructor as typeof Binding)({ ...binding, ...options });

/** The same binding, for text that only shows its value. */
export function readingOnly(binding: BindingBase): BindingBase {
  const { mode, validationRules, changeEvent } = binding as Binding;
  const writes = mode === 'TwoWay' || mode === 'OneWayToSource' || validationRules || changeEvent;
  return writes ? variantOf(binding, { mode: 'OneWay', validationRules: undefined, changeEvent: undefined }) : binding;
}
